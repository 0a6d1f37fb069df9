import { CancellationScope } from '@temporalio/workflow';
import type { NewReminder, Reminder } from '../../domain/reminder.js';
import type { JobInput } from '../../domain/workflow.js';
import { type Run, runJob } from '../run.js';
import { approvedIds, type Picked } from './approved.js';

/** What the reply must add: how the time was chosen, and what could not be seen. */
interface Remarks {
  note?: string;
  warnings?: string[];
}

/** A cancellation between the two steps would leave a reminder with no timer. */
function withTimer(run: Run, change: () => Promise<Reminder>): Promise<Reminder> {
  return CancellationScope.nonCancellable(async () => {
    const reminder = await change();
    await run.quick('wakeReminderTimer', { id: reminder.id }, { quiet: true });
    return reminder;
  });
}

export function createReminder({ job, reminder, ...remarks }: JobInput<{ reminder: NewReminder } & Remarks>) {
  return runJob(job, async (run) => ({
    reminder: await withTimer(run, () => run.quick('createReminder', reminder)),
    ...remarks,
  }));
}

export function snoozeReminder({ job, id, due_at, ...remarks }: JobInput<{ id: string; due_at: string } & Remarks>) {
  return runJob(job, async (run) => ({
    reminder: await withTimer(run, () => run.quick('snoozeReminder', { id, due_at })),
    ...remarks,
  }));
}

export function cancelReminders({ job, ...picked }: JobInput<Picked>) {
  return runJob(job, async (run) => {
    const reminders: Reminder[] = [];
    for (const id of await approvedIds(run, picked, ['Cancel', 'reminder', 'cancelled'])) {
      reminders.push(await withTimer(run, () => run.quick('cancelReminder', { id })));
    }
    return { reminders };
  });
}
