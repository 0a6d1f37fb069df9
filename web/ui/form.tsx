import type { ComponentChildren } from 'preact';
import { useId, useState } from 'preact/hooks';
import { messageOf } from '../../domain/errors.js';
import { toast } from '../lib/toasts.js';
import { Button } from './button.js';
import { Problem } from './states.js';

interface FormProps {
  submit: string;
  tone?: 'primary' | 'danger';
  /** What it throws is shown, and what was typed stays. */
  onSubmit(values: Record<string, string>, form: HTMLFormElement): unknown;
  beside?: ComponentChildren;
  children: ComponentChildren;
}

export function Form({ submit, tone = 'primary', onSubmit, beside, children }: FormProps) {
  const [{ busy, error }, setState] = useState<{ busy?: boolean; error?: string }>({});
  async function send(form: HTMLFormElement) {
    if (busy) return;
    setState({ busy: true });
    try {
      await onSubmit(Object.fromEntries([...new FormData(form)].map(([name, value]) => [name, String(value)])), form);
      setState({});
    } catch (failure) {
      setState({ error: messageOf(failure) });
    }
  }
  return (
    <form
      class="stack"
      onSubmit={(event) => {
        event.preventDefault();
        void send(event.currentTarget);
      }}
      onKeyDown={({ key, metaKey, ctrlKey, currentTarget }) =>
        key === 'Enter' && (metaKey || ctrlKey) && currentTarget.requestSubmit()
      }
    >
      {children}
      {error && <Problem message={error} />}
      <div class="actions">
        {beside}
        <Button tone={tone} busy={busy} icon={busy ? 'spinner' : undefined}>
          {submit}
        </Button>
      </div>
    </form>
  );
}

interface FieldProps {
  label: string;
  hint?: string;
  /** Gives the control, with the attributes that tie it to its label and hint. */
  children(attributes: { id: string; 'aria-describedby'?: string }): ComponentChildren;
}

export function Field({ label, hint, children }: FieldProps) {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{label}</label>
      {children({ id, 'aria-describedby': hint && `${id}-hint` })}
      {hint && <small id={`${id}-hint`}>{hint}</small>}
    </div>
  );
}

export async function copy(text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    toast({ text: 'Copied.' });
  } catch {
    toast({ text: 'This browser would not let Piper copy. Select the text and copy it.', failed: true });
  }
}

/** A key or a link that is shown only once. */
export function Secret({ label, hint, value }: { label: string; hint: string; value: string }) {
  return (
    <Field label={label} hint={hint}>
      {(attributes) => (
        <div class="inline">
          <input
            {...attributes}
            class="mono"
            readOnly
            value={value}
            onFocus={(event) => event.currentTarget.select()}
          />
          <Button icon="copy" onClick={() => copy(value)}>
            Copy
          </Button>
        </div>
      )}
    </Field>
  );
}
