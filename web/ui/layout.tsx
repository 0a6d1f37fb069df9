import type { ComponentChildren } from 'preact';
import { useEffect, useId, useState } from 'preact/hooks';
import { overlay } from '../lib/actions.js';
import { session } from '../lib/api.js';
import { humanize } from '../lib/format.js';
import { createStore } from '../lib/store.js';
import { Button } from './button.js';
import { Icon } from './icon.js';

/** Whether the sidebar is open over a narrow screen. */
export const drawer = createStore(false);

interface PageProps {
  title: string;
  parents?: { title: string; href: string }[];
  actions?: ComponentChildren;
  /** The children lay themselves out, and do their own scrolling. */
  bare?: boolean;
  children: ComponentChildren;
}

export function Page({ title, parents = [], actions, bare, children }: PageProps) {
  useEffect(() => {
    document.title = `${title} · Piper`;
  }, [title]);
  return (
    <>
      <header class="bar">
        <span class="phone-only">
          <Button icon="menu" label="Menu" tone="quiet" onClick={() => drawer.set(true)} />
        </span>
        {parents.map(({ title, href }) => (
          <a class="crumb" href={href} key={href}>
            <span class="clip">{title}</span>
            <Icon name="chevron" />
          </a>
        ))}
        <h1 class="clip">{title}</h1>
        {session.get()?.demo && <span class="tag warn">Sample data</span>}
        <div class="actions">
          {actions}
          <span class="phone-only">
            <Button icon="search" label="Commands" tone="quiet" onClick={() => overlay.set({ kind: 'palette' })} />
          </span>
        </div>
      </header>
      {bare ? (
        children
      ) : (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it
        <div class="scroller" tabIndex={0}>
          <div class="page">{children}</div>
        </div>
      )}
    </>
  );
}

export function Panel(props: {
  title: string;
  note?: string;
  actions?: ComponentChildren;
  children: ComponentChildren;
}) {
  const id = useId();
  return (
    <section class="panel" aria-labelledby={id}>
      <header>
        <h2 id={id}>{props.title}</h2>
        {props.note && <span class="muted clip">{props.note}</span>}
        <div class="actions">{props.actions}</div>
      </header>
      {props.children}
    </section>
  );
}

export function Segments<T extends string>(props: {
  label: string;
  options: readonly T[];
  value: T;
  onChange(value: NoInfer<T>): void;
}) {
  return (
    <fieldset class="segments" aria-label={props.label}>
      {props.options.map((option) => (
        <button type="button" key={option} aria-pressed={option === props.value} onClick={() => props.onChange(option)}>
          {humanize(option)}
        </button>
      ))}
    </fieldset>
  );
}

export function SearchBox({ label, value, onChange }: { label: string; value: string; onChange(value: string): void }) {
  return (
    <label class="search">
      <Icon name="search" />
      <input
        type="search"
        data-main-input
        aria-label={label}
        placeholder={label}
        maxLength={500}
        value={value}
        onInput={(event) => onChange(event.currentTarget.value)}
      />
    </label>
  );
}

export function Figures({ figures }: { figures: [label: string, value: string | number | null][] }) {
  return (
    <dl class="figures">
      {figures.map(([label, value]) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>{value?.toLocaleString() ?? '–'}</dd>
        </div>
      ))}
    </dl>
  );
}

/** The paging arguments of a list, which go back to its start when `subject` changes. */
export function usePaging(subject = '', limit = 50) {
  const [at, setAt] = useState({ subject, offset: 0 });
  const offset = at.subject === subject ? at.offset : 0;
  return { args: { limit, offset }, moveTo: (next: number) => setAt({ subject, offset: next }) };
}

export function Pager({ paging, total }: { paging: ReturnType<typeof usePaging>; total: number }) {
  const { limit, offset } = paging.args;
  if (offset === 0 && total <= limit) return null;
  return (
    <div class="row">
      <span class="muted grow">
        {Math.min(offset + 1, total)}–{Math.min(offset + limit, total)} of {total.toLocaleString()}
      </span>
      {offset > 0 && <Button onClick={() => paging.moveTo(offset - limit)}>Previous</Button>}
      {offset + limit < total && <Button onClick={() => paging.moveTo(offset + limit)}>Next</Button>}
    </div>
  );
}

export const Keys = ({ keys }: { keys: string }) => (
  <span class="keys">
    {keys.split(' ').map((key) => (
      <kbd key={key}>{key}</kbd>
    ))}
  </span>
);
