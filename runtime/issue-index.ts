import { type IndexState, indexStore, openIndex, type Walk } from '../db/issue-index.js';
import type { JobContext, Owner } from '../domain/context.js';
import type { Issue } from '../domain/issue.js';
import type { Services } from './services.js';
import type { Place } from './trackers.js';

/** A sweep overlaps the one before by as much as the tracker may lag, so in a burst of filing most looks are glances. */
const SWEEP_EVERY_MS = 60_000;
const GLANCE_OVERLAP_MS = 1000;
/** So many issues without a vector are left to the next check. More are work for the background. */
export const FEW_UNEMBEDDED = 30;

/** Two projects on one repository share its index. */
export function indexOf({ db }: Services, owner: Owner, { tracker, target, project }: Place): Promise<IndexState> {
  const repository = [tracker.site, target.pinned.repository ?? project.id].filter(Boolean).join('/');
  return openIndex(db, owner, `${tracker.provider}:${repository.toLowerCase()}`);
}

export const isCurrent = ({ since, walk }: IndexState): boolean => since !== null && walk === null;

function nextWalk({ since, swept_at, looked_at }: IndexState, everything = false): Walk {
  const start = { cursor: null, started_at: new Date().toISOString(), read: 0 };
  if (everything || !since || !swept_at || !looked_at) return { kind: 'all', ...start };
  if (Date.now() - Date.parse(swept_at) > SWEEP_EVERY_MS) return { kind: 'sweep', since, ...start };
  return { kind: 'glance', since: new Date(Date.parse(looked_at) - GLANCE_OVERLAP_MS).toISOString(), ...start };
}

interface RefreshOptions {
  /** Where the index stands, when the caller has just read that. */
  from?: IndexState;
  /** Called between pages with how many issues the walk has read. False stops there; the next refresh goes on. */
  goOn?(read: number): boolean | Promise<boolean>;
}

/** Reads what has changed in a project's tracker into its index: everything, the first time. Safe to run at once. */
export async function refreshIndex(services: Services, owner: Owner, place: Place, options: RefreshOptions = {}) {
  let state = options.from ?? (await indexOf(services, owner, place));
  const store = indexStore(services.db, owner, state.id);
  // A walk left by someone else began too long ago to have seen the latest changes, so another follows it.
  let inherited = state.walk !== null;
  for (;;) {
    const walk = state.walk ?? nextWalk(state);
    const { issues, cursor, next_since } = await place.tracker.scan(walk);
    await store.save(issues, { seen: walk.kind === 'all' });
    const read = walk.read + issues.length;
    if (cursor) state = await store.advance(state, { ...walk, cursor, read });
    else {
      // No scan reports a deleted issue: it shows only by its absence from a whole one.
      if (walk.kind === 'all' && state.since) await store.forgetUnseen(walk.started_at);
      const swept = walk.kind === 'glance' ? {} : { since: next_since, swept_at: walk.started_at };
      state = await store.advance(state, null, { ...swept, looked_at: walk.started_at });
    }
    if (state.walk) {
      if ((await options.goOn?.(read)) === false) return state;
    } else if (inherited) inherited = false;
    else return state;
  }
}

/** Has the next refresh read every issue again, unless one that does so is under way. */
export async function rereadIndex(services: Services, owner: Owner, place: Place): Promise<void> {
  const state = await indexOf(services, owner, place);
  if (state.walk?.kind !== 'all') await indexStore(services.db, owner, state.id).advance(state, nextWalk(state, true));
}

/**
 * For a write to call: adds the issues that it made, which a tracker's lists may not show yet, and starts the
 * workflow that builds the index if there is much to do. It never fails the write.
 */
export async function tendIndex(services: Services, job: JobContext, place: Place, made: Issue[] = []): Promise<void> {
  const { db, embedder, temporal, settings, log } = services;
  try {
    const { id } = await indexOf(services, job, place);
    const store = indexStore(db, job, id);
    const [, claimed] = await Promise.all([store.save(made), store.claimBuild(embedder && FEW_UNEMBEDDED)]);
    if (!claimed) return;
    await temporal.call((client) =>
      client.workflow.start('buildIssueIndex', {
        workflowId: `issue-index-${id}`,
        args: [{ job, target: place.target }],
        taskQueue: settings.PIPER_TASK_QUEUE,
        workflowIdConflictPolicy: 'USE_EXISTING',
        staticSummary: 'Index issues for the duplicate check',
      }),
    );
  } catch (err) {
    log.warn({ err, request_id: job.requestId }, 'could not update the issue index');
  }
}
