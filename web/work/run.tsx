import { useEffect, useState } from 'preact/hooks';
import { count } from '../../domain/words.js';
import { hasEnded, type Task, tasksFrom, type WorkflowEvent } from '../../domain/workflow.js';
import { act, change } from '../lib/actions.js';
import { noticeSignOut, piper, refresh } from '../lib/api.js';
import { humanize } from '../lib/format.js';
import { linkTo } from '../lib/router.js';
import type { Receipt, Workflow } from '../lib/types.js';
import { Button } from '../ui/button.js';
import { Icon } from '../ui/icon.js';
import { Preview } from './preview.js';
import { Reply } from './reply.js';

const TASK_ICONS = { running: 'spinner', completed: 'check', failed: 'alert', cancelled: 'close' } as const;

/** Steps come from the socket. Any other event changes the record, so the record is read again. */
function useTasks({ id, status, tasks }: Workflow): Task[] {
  const [events, setEvents] = useState<WorkflowEvent[]>([]);
  const ended = hasEnded(status);
  useEffect(() => {
    if (ended) return;
    setEvents([]);
    const onEvent = (event: WorkflowEvent) => ('task_id' in event ? setEvents((seen) => [...seen, event]) : refresh());
    return piper.watch(id, onEvent, { onError: noticeSignOut });
  }, [id, ended]);
  const live = tasksFrom(events, status);
  return ended || live.length < tasks.length ? tasks : live;
}

function Steps({ tasks }: { tasks: Task[] }) {
  return (
    <ol class="steps" aria-label="Steps">
      {tasks.map(({ id, type, status, error, progress }) => (
        <li key={id}>
          <Icon name={TASK_ICONS[status]} label={status} />
          {humanize(type)}
          {status === 'running' && progress && (
            <small>{[progress.done, progress.total ?? []].flat().join(' of ')}</small>
          )}
          {error && <small>{status === 'running' ? `Retrying. ${error}` : error}</small>}
        </li>
      ))}
    </ol>
  );
}

function Receipts({ id, receipts: all = [] }: Workflow) {
  const receipts = all.filter(({ can_undo, undone_at }) => can_undo || undone_at);
  const standing = receipts.filter(({ can_undo }) => can_undo);
  const undo = (change: string, text: string, label?: string) => (
    <Button icon="undo" label={label} onClick={() => act('undo', { change })}>
      {text}
    </Button>
  );
  const undoOne = ({ id, summary, undone_at }: Receipt) =>
    undone_at ? <span class="tag">Undone</span> : undo(id, 'Undo', `Undo: ${summary}`);
  const [first, second] = receipts;
  if (!first) return null;
  if (!second) return <div>{undoOne(first)}</div>;
  return (
    <div class="folds">
      {standing.length > 0 ? undo(id, `Undo ${count(standing.length, 'change')}`) : <span class="tag">Undone</span>}
      <details class="fold">
        <summary>{count(receipts.length, 'receipt')}</summary>
        <div class="card">
          {receipts.map((receipt) => (
            <div class="row" key={receipt.id}>
              <span class="grow">{receipt.summary}</span>
              {undoOne(receipt)}
            </div>
          ))}
        </div>
      </details>
    </div>
  );
}

/** One request's workflow as it happens: its steps, its preview, its reply and its receipts. */
export function Run({ workflow }: { workflow: Workflow }) {
  const { id, status, approval, response, data, temporal_url } = workflow;
  const tasks = useTasks(workflow);
  const temporal = temporal_url && (
    <a class="aside" {...linkTo(temporal_url)}>
      Open in Temporal <Icon name="external" />
    </a>
  );

  if (status === 'waiting' && approval) return <Preview approval={approval} open />;
  if (!hasEnded(status)) {
    return (
      <>
        <Reply text={response} />
        <Steps tasks={tasks} />
        <div class="inline">
          {!tasks.some((task) => task.status === 'running') && <Icon name="spinner" label="Working" />}
          <Button tone="quiet" onClick={() => change('POST', `/workflows/${id}/cancel`)}>
            Cancel
          </Button>
          {temporal}
        </div>
      </>
    );
  }
  return (
    <>
      <div class="folds">
        {approval && <Preview approval={approval} open={false} />}
        <details class={`fold ${status}`}>
          <summary>
            {humanize(status)}
            {tasks.length > 0 && ` · ${count(tasks.length, 'step')}`}
          </summary>
          <Steps tasks={tasks} />
          {temporal}
        </details>
      </div>
      <Reply text={response} data={data} />
      <Receipts {...workflow} />
    </>
  );
}
