import { Fragment } from 'preact';
import { OPEN_STATUSES } from '../../domain/workflow.js';
import { act, openCommand } from '../lib/actions.js';
import { piper } from '../lib/api.js';
import { clockTime, dateOf, nearDay } from '../lib/format.js';
import { useQuery, useRead } from '../lib/query.js';
import { linkTo } from '../lib/router.js';
import type { Receipt } from '../lib/types.js';
import { Button } from '../ui/button.js';
import { Page, Pager, Panel, usePaging } from '../ui/layout.js';
import { Answered, Empty } from '../ui/states.js';
import { Run } from '../work/run.js';

type Entry = Receipt & { url: string | null; source: string; created_at: string };

const loadOpen = async () =>
  (await Promise.all(OPEN_STATUSES.map((status) => piper.workflows({ status, limit: 10 })))).flatMap(
    ({ workflows }) => workflows,
  );

/** Requests from every surface that are still running or wait for approval. */
function UnderWay() {
  // One that moves on between the three reads is in two of them.
  const open = new Map(useQuery('open workflows', loadOpen).value?.map((workflow) => [workflow.id, workflow]));
  if (open.size === 0) return null;
  return (
    <Panel title="Under way">
      {[...open.values()].map((workflow) => (
        <div class="stack padded" key={workflow.id}>
          <Run workflow={workflow} />
        </div>
      ))}
    </Panel>
  );
}

function EntryRow({ entry: { id, summary, url, source, created_at, can_undo, undone_at } }: { entry: Entry }) {
  return (
    <div class={`row ${undone_at ? 'past' : ''}`}>
      <span class="when time">{clockTime(created_at)}</span>
      <span class="grow">
        <a {...linkTo(url)}>{summary}</a>{' '}
        {source !== 'web' && <small>via {source === 'http' ? 'the API' : source}</small>}
      </span>
      {undone_at && <span class="tag">Undone</span>}
      {can_undo && (
        <Button icon="undo" tone="quiet" label={`Undo: ${summary}`} onClick={() => act('undo', { change: id })}>
          Undo
        </Button>
      )}
    </div>
  );
}

export function Activity() {
  const paging = usePaging();
  return (
    <Page title="Activity">
      <UnderWay />
      <Panel title="Receipts" note="Every change Piper has made for you">
        <Answered query={useRead<{ activity: Entry[]; total_count: number }>('list_activity', paging.args)}>
          {({ activity, total_count }) => (
            <>
              {total_count === 0 && (
                <Empty
                  icon="activity"
                  title="No changes yet"
                  hint="Each change leaves a receipt here, and most can be undone."
                >
                  <Button onClick={() => openCommand('create_issue')}>File an issue</Button>
                </Empty>
              )}
              {activity.map((entry, at) => {
                const newer = activity[at - 1];
                const sameDay = newer && dateOf(newer.created_at) === dateOf(entry.created_at);
                return (
                  <Fragment key={entry.id}>
                    {!sameDay && <h3 class="group">{nearDay(entry.created_at)}</h3>}
                    <EntryRow entry={entry} />
                  </Fragment>
                );
              })}
              <Pager paging={paging} total={total_count} />
            </>
          )}
        </Answered>
      </Panel>
    </Page>
  );
}
