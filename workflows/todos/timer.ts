import { condition, continueAsNew, defineSignal, setHandler } from '@temporalio/workflow';
import type { Finding } from '../../activities/todos/follow-ups.js';
import { type Occasion, WAKE_SIGNAL } from '../../domain/reminder.js';
import type { JobInput } from '../../domain/workflow.js';
import { backgroundRun, type Run, reasonOf, stepFailed } from '../run.js';

const quiet = { quiet: true };
// About five minutes of a tracker's outage, after which the user had better be told.
const CHECK_ATTEMPTS = 12;
const TRY_AGAIN_MS = 60_000;

async function followUp(run: Run, occasion: Occasion): Promise<void> {
  let action: 'comment' | 'remind' | null = null;
  let finding: Finding;
  try {
    action = await run.task('checkFollowUp', occasion, { ...quiet, attempts: CHECK_ATTEMPTS });
    if (!action) return;
    if (action === 'comment') await run.task('postFollowUpComment', occasion, quiet);
    finding = { is: action === 'comment' ? 'commented' : 'stalled' };
  } catch (error) {
    if (!stepFailed(error)) throw error;
    finding = { is: action ? 'uncommented' : 'unchecked', reason: reasonOf(error) };
  }
  await run.task('reportFollowUp', { ...occasion, finding }, quiet);
}

/**
 * One reminder's timer. Its row in Postgres says when it is due. Each run waits once and hands over to a new run,
 * which reads the row again, so the history stays short and a signal that arrives meanwhile is not needed.
 */
export async function reminderTimer(input: JobInput<{ id: string }>): Promise<void> {
  const { job, id } = input;
  const run = backgroundRun(job);
  let woken = false;
  setHandler(defineSignal(WAKE_SIGNAL), () => {
    woken = true;
  });
  try {
    // The signal that started this run asks for no more than the read below.
    woken = false;
    const timer = await run.quick('readReminderTimer', { id }, quiet);
    if (!timer && !woken) return;
    if (timer && !(await condition(() => woken, Math.max(Date.parse(timer.due_at) - Date.now(), 1)))) {
      const occasion = { id, revision: timer.revision };
      await (timer.follows_up ? followUp(run, occasion) : run.task('deliverReminder', occasion, quiet));
    }
  } catch (error) {
    // The reminder is still pending, and a timer that failed would lose it.
    if (!stepFailed(error)) throw error;
    await condition(() => woken, TRY_AGAIN_MS);
  }
  await continueAsNew<typeof reminderTimer>(input);
}
