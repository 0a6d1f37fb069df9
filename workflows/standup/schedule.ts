import { defineSearchAttributeKey } from '@temporalio/common';
import { CancellationScope, workflowInfo } from '@temporalio/workflow';
import type { Timing } from '../../domain/standup-schedule.js';
import type { JobInput } from '../../domain/workflow.js';
import { backgroundRun, reasonOf, runJob, stepFailed } from '../run.js';

const STANDUP_ATTEMPTS = 8;
const firedAt = defineSearchAttributeKey('TemporalScheduledStartTime', 'DATETIME');

/** Sets the standup's schedule, or cancels it when `timing` is null. */
export function setStandupSchedule({ job, timing }: JobInput<{ timing: Timing | null }>) {
  // Once the row has changed, Temporal must follow.
  return runJob(job, (run) =>
    CancellationScope.nonCancellable(async () => {
      const { before } = await run.quick('saveSchedule', { timing });
      return { before, schedule: await run.task('applySchedule', null) };
    }),
  );
}

/** One firing of the schedule. */
export async function scheduledStandup({ job }: JobInput<unknown>): Promise<void> {
  const run = backgroundRun(job);
  const { typedSearchAttributes, startTime } = workflowInfo();
  const fired_at = (typedSearchAttributes.get(firedAt) ?? startTime).toISOString();
  try {
    await run.task('sendStandup', { fired_at }, { quiet: true, attempts: STANDUP_ATTEMPTS });
  } catch (error) {
    if (!stepFailed(error)) throw error;
    await run.task('sendStandup', { fired_at, failure: reasonOf(error) }, { quiet: true });
  }
}
