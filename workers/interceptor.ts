import type { Context } from '@temporalio/activity';
import { ApplicationFailure, CancelledFailure } from '@temporalio/common';
import type { ActivityInterceptors } from '@temporalio/worker';
import { recordTaskEvent } from '../activities/progress.js';
import { isOutage } from '../db/database.js';
import { PiperError } from '../domain/errors.js';
import type { Step } from '../domain/workflow.js';
import type { Services } from '../runtime/services.js';

const HEARTBEAT_MS = 1000;
const ATTEMPTS_AT_A_BUG = 4;
// A third of a worker's slots, so that one user's stalled provider cannot fill them all.
const RUNNING_PER_USER = 32;
const FEW_ATTEMPTS = 100;

/** Only a PiperError's words reach a history or a user: any other error may quote a secret. */
function toFailure(error: unknown, attempt: number): ApplicationFailure {
  if (error instanceof PiperError) {
    const { message, kind: type, retryable, retryAfterMs } = error;
    return ApplicationFailure.create({
      message,
      type,
      nonRetryable: !retryable,
      nextRetryDelay: retryAfterMs || undefined,
    });
  }
  if (isOutage(error)) return ApplicationFailure.retryable('The database is not answering.', 'unavailable');
  const message = "Something went wrong inside Piper. The worker's log has the details under this workflow's id.";
  return ApplicationFailure.create({ message, type: 'internal', nonRetryable: attempt >= ATTEMPTS_AT_A_BUG });
}

/** Heartbeats, task events, logs, metrics, spans and error mapping for every activity, so that the activities stay plain. */
export function activityInterceptor(services: Services) {
  const running = new Map<string, number>();

  function takeSlot(userId: string, attempt: number): () => void {
    const count = running.get(userId) ?? 0;
    if (count >= RUNNING_PER_USER) {
      throw ApplicationFailure.create({
        message: 'Waiting for your other requests.',
        type: 'rate_limited',
        nextRetryDelay: Math.min(attempt, 60) * 1000,
      });
    }
    running.set(userId, count + 1);
    return () => {
      const left = (running.get(userId) ?? 1) - 1;
      if (left > 0) running.set(userId, left);
      else running.delete(userId);
    };
  }

  return (context: Context): ActivityInterceptors => ({
    inbound: {
      async execute(input, next) {
        const { attempt, isLocal, activityType, retryPolicy } = context.info;
        // workflows/run.ts puts the step first in every call.
        const step = input.args[0] as Step;
        // Being turned away costs an attempt, which a step that has only a few cannot spare.
        const exempt = isLocal || (retryPolicy?.maximumAttempts ?? 0) < FEW_ATTEMPTS;
        const freeSlot = exempt ? undefined : takeSlot(step.job.userId, attempt);
        const startedAt = performance.now();
        const span = services.tracing?.start('CONSUMER', step.job.traceparent);
        let outcome: 'ok' | 'failed' = 'failed';
        const beat = isLocal ? undefined : setInterval(() => context.heartbeat(), HEARTBEAT_MS);
        try {
          await recordTaskEvent(services, step, { type: 'workflow.task_started' });
          const output_data = await next(input);
          await recordTaskEvent(services, step, { type: 'workflow.task_completed', result: { output_data } });
          outcome = 'ok';
          return output_data;
        } catch (err) {
          if (err instanceof CancelledFailure) throw err;
          const failure = toFailure(err, attempt);
          const where = {
            request_id: step.job.requestId,
            workflow_id: step.workflow_id,
            activity: activityType,
            attempt,
          };
          services.log[failure.type === 'internal' ? 'error' : 'warn']({ ...where, err }, 'an activity failed');
          const retry_after_ms = err instanceof PiperError ? err.retryAfterMs : undefined;
          const event =
            failure.nonRetryable || attempt === retryPolicy?.maximumAttempts
              ? ({ type: 'workflow.task_failed', error: failure.message } as const)
              : ({ type: 'workflow.task_retrying', error: failure.message, attempt, retry_after_ms } as const);
          // The failure itself matters more than its event, and Postgres may be its cause.
          await recordTaskEvent(services, step, event, attempt).catch(() => {});
          throw failure;
        } finally {
          clearInterval(beat);
          freeSlot?.();
          services.metrics.observeActivity({ activity: activityType, outcome }, performance.now() - startedAt);
          span?.end(
            activityType,
            { 'piper.workflow_id': step.workflow_id, 'piper.attempt': attempt },
            outcome === 'failed',
          );
        }
      },
    },
  });
}
