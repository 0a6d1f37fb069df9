import { reminderStore, repeatingReminders } from '../../db/reminders.js';
import type { Database } from '../../db/schema.js';
import type { JobContext } from '../../domain/context.js';
import { isAfter } from '../../domain/dates/clock.js';
import { nextOccurrence } from '../../domain/dates/repetition.js';
import { timeText } from '../../domain/dates/wording.js';
import { md } from '../../domain/markdown.js';
import { type Occasion, type Reminder, WAKE_SIGNAL } from '../../domain/reminder.js';
import type { Step } from '../../domain/workflow.js';
import { clockOf } from '../../runtime/clock.js';
import type { Services } from '../../runtime/services.js';
import { isLate, notify } from '../notify.js';

/** Call it after every change to a reminder. Its timer reads the row again, and is started if it is not running. */
export async function wakeTimer(
  { temporal, settings }: Services,
  { part, ...job }: JobContext,
  id: string,
): Promise<void> {
  await temporal.call((client) =>
    client.workflow.signalWithStart('reminderTimer', {
      workflowId: `reminder-${id}`,
      taskQueue: settings.PIPER_TASK_QUEUE,
      args: [{ job: { ...job, source: 'schedule' }, id }],
      signal: WAKE_SIGNAL,
    }),
  );
}

/** A repeating reminder keeps its time on the wall clock. One that is snoozed or already due keeps its instant. */
function inUsersZone(db: Database, job: JobContext, id: string): Promise<Reminder | undefined> {
  return db.transaction().execute(async (trx) => {
    const store = reminderStore(trx, job);
    const reminder = await store.lock(id);
    if (reminder?.status !== 'pending' || !reminder.repetition || reminder.snoozed) return reminder;
    const { now, timezone } = await clockOf(trx, job);
    if (timezone === reminder.timezone || !isAfter(reminder.due_at, now)) return reminder;
    return store.retime(id, { timezone, due_at: nextOccurrence(reminder.repetition, now, timezone) });
  });
}

/** Call it once the user's time zone has changed. It is harmless to repeat. */
export async function moveRemindersToZone(services: Services, job: JobContext): Promise<void> {
  for (const { id, workspace_id } of await repeatingReminders(services.db, job)) {
    const there = { ...job, workspaceId: workspace_id };
    await inUsersZone(services.db, there, id);
    await wakeTimer(services, there, id);
  }
}

/** The reminder, unless it has been cancelled or moved since its timer was set. */
export async function stillDue(db: Database, job: JobContext, { id, revision }: Occasion) {
  const reminder = await reminderStore(db, job).lock(id);
  return reminder?.revision === revision ? reminder : undefined;
}

/** The notification of one occasion. `text` is Markdown. */
export async function noticeOf(db: Database, job: JobContext, reminder: Reminder, text: string) {
  const { id, revision, due_at, follow_up } = reminder;
  const late = isLate(due_at);
  return {
    key: `reminder:${id}:${revision}`,
    kind: follow_up ? 'follow_up' : 'reminder',
    text: late ? `${text}\n\nThis is late: it was due ${timeText(due_at, await clockOf(db, job))}.` : text,
    late,
    about: { kind: 'reminder', id },
  } as const;
}

export function timerActivities(services: Services) {
  const { db } = services;
  return {
    wakeReminderTimer: (step: Step, { id }: { id: string }) => wakeTimer(services, step.job, id),

    async readReminderTimer({ job }: Step, { id }: { id: string }) {
      const reminder = await inUsersZone(db, job, id);
      if (reminder?.status !== 'pending') return null;
      return { revision: reminder.revision, due_at: reminder.due_at, follows_up: reminder.follow_up !== null };
    },

    async deliverReminder(step: Step, occasion: Occasion): Promise<void> {
      const { job } = step;
      const reminder = await stillDue(db, job, occasion);
      if (!reminder) return;
      const { id, title, due_at, repetition } = reminder;
      await notify(services, step, await noticeOf(db, job, reminder, md`Reminder: ${title}`), async (trx) => {
        if (!(await stillDue(trx, job, occasion))) return false;
        const store = reminderStore(trx, job);
        await store.endOccasion(id, true);
        if (!repetition) return true;
        // Counted from now, so that however many occurrences downtime swallowed, they are this one delivery.
        const { now, timezone } = await clockOf(trx, job);
        const next = nextOccurrence(repetition, isAfter(now, due_at) ? now : due_at, timezone);
        await store.retime(id, { status: 'pending', due_at: next, timezone, snoozed: false });
        return true;
      });
    },
  };
}
