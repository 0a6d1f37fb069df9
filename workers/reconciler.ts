import { setTimeout as sleep } from 'node:timers/promises';
import { WorkflowNotFoundError } from '@temporalio/client';
import { quietWorkflows } from '../db/workflows.js';
import type { Services } from '../runtime/services.js';
import { recordStop } from '../runtime/workflow-ending.js';

const SWEEP_MS = 2000;
const PAGE = 10;
// A start that timed out can still land, but not this much later.
const START_SETTLES_MS = 60_000;

const stops: Record<string, { status: 'failed' | 'cancelled'; reason: string }> = {
  TERMINATED: { status: 'cancelled', reason: 'An operator terminated this workflow in Temporal.' },
  CANCELLED: { status: 'cancelled', reason: 'Cancelled.' },
  TIMED_OUT: { status: 'failed', reason: 'This workflow ran out of time.' },
  FAILED: {
    status: 'failed',
    reason: 'This workflow failed before it could say why. Its history in Temporal has the cause.',
  },
};

type Quiet = Awaited<ReturnType<typeof quietWorkflows>>[number];

async function reconcile(services: Services, { id, status, updated_at, ...owner }: Quiet): Promise<void> {
  const state = await services.temporal.call(async (client) => {
    try {
      return (await client.workflow.getHandle(id).describe()).status.name;
    } catch (error) {
      if (error instanceof WorkflowNotFoundError) return 'NOT_FOUND';
      throw error;
    }
  });
  const stop = stops[state];
  if (stop) return recordStop(services, owner, id, stop);
  if (state !== 'NOT_FOUND' || Date.now() - Date.parse(updated_at) < START_SETTLES_MS) return;
  const neverStarted = status === 'pending';
  const reason = neverStarted
    ? 'This request never reached Temporal. Send it again.'
    : 'Temporal has lost this workflow.';
  await recordStop(services, owner, id, { status: 'failed', reason, unconfirmed: neverStarted });
}

/**
 * Ends the records of workflows that Temporal no longer runs, since a terminated one cannot say so itself.
 * It checks one page a sweep, so its load on Temporal is bounded. Gives the function that stops it.
 */
export function startReconciler(services: Services): () => Promise<void> {
  const stopped = new AbortController();
  async function sweepForever() {
    let afterId: string | undefined;
    while (await sleep(SWEEP_MS, true, { signal: stopped.signal }).catch(() => false)) {
      try {
        const page = await quietWorkflows(services.db, SWEEP_MS, { afterId, limit: PAGE });
        afterId = page.length === PAGE ? page.at(-1)?.id : undefined;
        for (const workflow of page) if (!stopped.signal.aborted) await reconcile(services, workflow);
      } catch (err) {
        services.log.debug({ err }, 'could not check open workflows');
      }
    }
  }
  const sweeping = sweepForever();
  return () => {
    stopped.abort();
    return sweeping;
  };
}
