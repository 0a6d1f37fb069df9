import {
  ActivityCancellationType,
  type ActivityOptions,
  ApplicationFailure,
  CancellationScope,
  ContinueAsNew,
  condition,
  defineSignal,
  isCancellation,
  rootCause,
  scheduleActivity,
  scheduleLocalActivity,
  setHandler,
  TemporalFailure,
  uuid4,
  workflowInfo,
} from '@temporalio/workflow';
import type { Activities } from '../activities/index.js';
import type { JobContext } from '../domain/context.js';
import { DECISION_SIGNAL, type Decision, type Outcome, type Preview, type Step } from '../domain/workflow.js';

type Name = keyof Activities;
type Input<N extends Name> = Parameters<Activities[N]>[1];
type Output<N extends Name> = Awaited<ReturnType<Activities[N]>>;

interface StepOptions {
  /** Not shown as a task. */
  quiet?: boolean;
}

type TaskOptions = StepOptions & { timeout?: ActivityOptions['startToCloseTimeout']; attempts?: number };

/** What a workflow is written with. A step shows as a task named after its activity, in snake case. */
export interface Run {
  job: JobContext;
  /** A local activity: for short work inside Piper that is harmless to repeat. */
  quick<N extends Name>(name: N, input: Input<N>, options?: StepOptions): Promise<Output<N>>;
  /** An ordinary activity: for anything that is slow or calls outside. */
  task<N extends Name>(name: N, input: Input<N>, options?: TaskOptions): Promise<Output<N>>;
  /** The job to pass to another workflow, called directly or as a child, that does one part of this request. */
  part(): JobContext;
  /** Shows the preview and waits. Gives the indexes of the approved changes; a refusal cancels the workflow. */
  approve(preview: Preview): Promise<number[]>;
}

const PREVIEW_LIFE_MS = 24 * 60 * 60 * 1000;
const DECLINED = 'declined';
const decisionSignal = defineSignal<[Decision]>(DECISION_SIGNAL);

// A step that has begun is waited for, so that a cancelled workflow knows whether it happened.
const cancellationType = ActivityCancellationType.WAIT_CANCELLATION_COMPLETED;
// Some eight hours of tries. They are counted, not timed, so a workflow outlives any downtime of Piper's own.
const retry = { initialInterval: '500ms', maximumInterval: '1m', maximumAttempts: 500 } as const;

function createRun(job: JobContext, workflowId: string): Run {
  let steps = 0;
  const nextId = () => (job.part ? `${job.part.step_id}/${++steps}` : String(++steps));
  function nextStep(name: string, { quiet }: StepOptions): Step {
    const task = quiet ? undefined : name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
    return { job, workflow_id: workflowId, id: nextId(), task };
  }

  const run: Run = {
    job,
    part: () => ({ ...job, part: { workflow_id: workflowId, step_id: nextId() } }),

    quick: (name, input, options = {}) =>
      scheduleLocalActivity(name, [nextStep(name, options), input], {
        startToCloseTimeout: '30s',
        retry: { ...retry, initialInterval: '200ms' },
        cancellationType,
      }),

    task: (name, input, options = {}) =>
      scheduleActivity(name, [nextStep(name, options), input], {
        startToCloseTimeout: options.timeout ?? '5m',
        heartbeatTimeout: '6s',
        retry: { ...retry, maximumAttempts: options.attempts ?? retry.maximumAttempts },
        cancellationType,
      }),

    async approve(preview) {
      const expires_at = new Date(Date.now() + PREVIEW_LIFE_MS).toISOString();
      await run.quick('showPreview', { ...preview, id: workflowId, expires_at }, { quiet: true });
      const decisions: Decision[] = [];
      setHandler(decisionSignal, (decision) => void decisions.push(decision));
      await condition(() => decisions.length > 0, PREVIEW_LIFE_MS);
      const [first] = decisions;
      if (!first) throw ApplicationFailure.nonRetryable('The preview expired after a day with no answer.', DECLINED);
      await run.quick('recordDecision', first, { quiet: true });
      if (first.decision === 'reject') throw ApplicationFailure.nonRetryable('Rejected.', DECLINED);
      return [...preview.changes.keys()].filter((index) => !first.drop?.includes(index + 1));
    },
  };
  return run;
}

/** Why a step failed, in words for the user. Activities' failures are worded before they get here. */
export function reasonOf(error: unknown): string {
  for (let cause = error; cause instanceof TemporalFailure; cause = cause.cause) {
    if (cause instanceof ApplicationFailure) return cause.message;
  }
  return `A step did not finish (${rootCause(error) ?? 'unknown cause'}). Try again.`;
}

/** Whether a step failed for good, as opposed to the workflow being cancelled. Only then may a workflow go on. */
export function stepFailed(error: unknown): error is TemporalFailure {
  return error instanceof TemporalFailure && !isCancellation(error) && !CancellationScope.current().consideredCancelled;
}

/** For a workflow that outlives its request, or has none. It has no record, and each run's steps are its own. */
export function backgroundRun({ part, ...job }: JobContext): Run {
  return createRun(job, uuid4());
}

/** Runs a request's workflow and records how it ended, whichever way that is. A part leaves that to its request. */
export async function runJob<Result>(job: JobContext, body: (run: Run) => Promise<Result>): Promise<Result> {
  if (job.part) return body(createRun(job, job.part.workflow_id));
  const run = createRun(job, workflowInfo().workflowId);
  const finish = (outcome: Outcome) =>
    CancellationScope.nonCancellable(() => run.quick('finishWorkflow', outcome, { quiet: true }));

  let result: Result;
  try {
    result = await body(run);
  } catch (error) {
    // Anything but a Temporal failure is a bug. Temporal then holds the workflow until a fixed worker runs it.
    if (error instanceof ContinueAsNew || !(error instanceof TemporalFailure)) throw error;
    const declined = error instanceof ApplicationFailure && error.type === DECLINED;
    const status = declined ? 'cancelled' : 'failed';
    await finish(
      stepFailed(error) ? { status, reason: reasonOf(error) } : { status: 'cancelled', reason: 'Cancelled.' },
    );
    throw error;
  }
  await finish({ status: 'completed', result });
  return result;
}
