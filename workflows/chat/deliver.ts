import { condition, continueAsNew, defineSignal, setHandler, workflowInfo } from '@temporalio/workflow';
import { LOOK_AGAIN_SIGNAL } from '../../domain/chat.js';
import type { JobInput } from '../../domain/workflow.js';
import { backgroundRun } from '../run.js';

const SHORTEST_WAIT_MS = 250;
// A decision made in chat signals this workflow. One made elsewhere shows within the longest wait.
const LONGEST_WAIT_MS = { running: 15_000, waiting: 300_000, missing: 15_000 };
const GIVE_UP_MS = 60_000;

/** Posts a reply once, and keeps that one message in step with its request until the request ends. */
export async function deliverChatReply({ job, id }: JobInput<{ id: string }>): Promise<void> {
  const run = backgroundRun(job);
  let nudged = false;
  let quietSince = Date.now();
  setHandler(defineSignal(LOOK_AGAIN_SIGNAL), () => {
    nudged = true;
    quietSince = Date.now();
  });

  while (!workflowInfo().continueAsNewSuggested) {
    nudged = false;
    const state = await run.task('showChatReply', { id }, { quiet: true });
    const quietMs = Date.now() - quietSince;
    // A reply stays missing when the transaction that was to store it rolled back.
    if (state === 'ended' || (state === 'missing' && quietMs > GIVE_UP_MS)) return;
    await condition(() => nudged, Math.min(SHORTEST_WAIT_MS + Math.round(quietMs / 4), LONGEST_WAIT_MS[state]));
  }
  await continueAsNew<typeof deliverChatReply>({ job, id });
}
