import { useState } from 'preact/hooks';
import { describeValue, isRecord } from '../../domain/preview.js';
import { shorten } from '../../domain/words.js';
import type { Approval, Decision } from '../../domain/workflow.js';
import { focusComposer } from '../chat/composer.js';
import { change } from '../lib/actions.js';
import { humanize } from '../lib/format.js';
import { linkTo } from '../lib/router.js';
import { Button } from '../ui/button.js';

function Difference({ field, before, after }: { field?: string; before: unknown; after: unknown }) {
  const isNew = before === null || before === undefined;
  if (isNew && !field) return <span>{describeValue(after)}</span>;
  return (
    <span>
      {field && `${humanize(field)} `}
      {!isNew && (
        <>
          <del>
            <span class="unseen">from </span>
            {describeValue(before)}
          </del>
          <span aria-hidden="true"> → </span>
        </>
      )}
      <ins>
        <span class="unseen">to </span>
        {describeValue(after)}
      </ins>
    </span>
  );
}

function BeforeAfter({ before, after }: { before: unknown; after: unknown }) {
  const earlier = before ?? {};
  return (
    <div class="diff">
      {isRecord(earlier) && isRecord(after) ? (
        Object.keys({ ...earlier, ...after }).map((field) => (
          <Difference key={field} field={field} before={earlier[field]} after={after[field]} />
        ))
      ) : (
        <Difference before={before} after={after} />
      )}
    </div>
  );
}

/** Exactly what will change. While it is open, single changes can be left out. */
export function Preview({ approval, open }: { approval: Approval; open: boolean }) {
  const { id, summary, changes } = approval;
  const [drop, setDrop] = useState<number[]>([]);
  const decide = (decision: Decision) => change('POST', `/approvals/${id}`, decision).then(focusComposer);
  const toggle = (position: number) =>
    setDrop(drop.includes(position) ? drop.filter((other) => other !== position) : [...drop, position]);
  const kept = changes.length - drop.length;
  const rows = changes.map(({ item, url, before, after }, at) => (
    <div class={`row ${drop.includes(at + 1) ? 'left-out' : ''}`} key={at}>
      {open && changes.length > 1 && (
        <input
          type="checkbox"
          aria-label={`Include ${shorten(item, 100)}`}
          checked={!drop.includes(at + 1)}
          onChange={() => toggle(at + 1)}
        />
      )}
      <span class="position">{at + 1}</span>
      <div class="grow">
        <a class="title" {...linkTo(url)}>
          {item}
        </a>
        <BeforeAfter before={before} after={after} />
      </div>
    </div>
  ));

  if (!open) {
    return (
      <details class="fold">
        <summary>
          {approval.decision
            ? `Preview ${approval.decision === 'approve' ? 'approved' : 'rejected'}`
            : 'Preview closed'}
        </summary>
        <div class="card">
          <div class="row title">{summary}</div>
          {rows}
        </div>
      </details>
    );
  }
  return (
    <fieldset class="card preview" aria-label="Preview">
      <div class="row">
        <span class="grow title">{summary}</span>
        <span class="tag warn">Needs approval</span>
      </div>
      <div class="changes">{rows}</div>
      <div class="row">
        <small class="grow">Nothing has changed yet.</small>
        <Button onClick={() => decide({ decision: 'reject' })}>Reject</Button>
        {kept > 0 && (
          <Button tone="primary" icon="check" onClick={() => decide({ decision: 'approve', drop })}>
            {drop.length > 0 ? `Approve ${kept} of ${changes.length}` : 'Approve'}
          </Button>
        )}
      </div>
    </fieldset>
  );
}
