import { useEffect, useState } from 'preact/hooks';
import { count } from '../../domain/words.js';
import { hasEnded, type Task, tasksFrom, type WorkflowEvent } from '../../domain/workflow.js';
import { act, change } from '../lib/actions.js';
import { noticeSignOut, piper, refresh } from '../lib/api.js';
import { humanize } from '../lib/format.js';
import { linkTo } from '../lib/router.js';
import type { Workflow } from '../lib/types.js';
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

function Receipts({ id, receipts = [] }: Workflow) {
  const rows = receipts
    .filter(({ can_undo, undone_at }) => can_undo || undone_at)
    .map(({ id: receiptId, summary, undone_at }) => (
      <div class="receipt" key={receiptId}>
        <span class="clip">{summary}</span>
        {undone_at ? (
          <span class="tag">Undone</span>
        ) : (
          <Button
            icon="undo"
            tone="quiet"
            label={`Undo: ${summary}`}
            onClick={() => act('undo', { change: receiptId })}
          >
            Undo
          </Button>
        )}
      </div>
    ));
  const standing = receipts.filter(({ can_undo }) => can_undo).length;
  return (
    <>
      {rows.length > 3 ? (
        <details class="fold">
          <summary>{count(rows.length, 'receipt')}</summary>
          {rows}
        </details>
      ) : (
        rows
      )}
      {standing > 1 && (
        <div>
          <Button icon="undo" onClick={() => act('undo', { change: id })}>
            Undo all {standing}
          </Button>
        </div>
      )}
    </>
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
      {approval && <Preview approval={approval} open={false} />}
      <details class={`fold ${status}`}>
        <summary>
          {humanize(status)}
          {tasks.length > 0 && ` · ${count(tasks.length, 'step')}`}
        </summary>
        <Steps tasks={tasks} />
        {temporal}
      </details>
      <Reply text={response} data={data} />
      <Receipts {...workflow} />
    </>
  );
}
