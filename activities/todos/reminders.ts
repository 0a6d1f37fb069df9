import { reminderStore } from '../../db/reminders.js';
import { isAfter } from '../../domain/dates/clock.js';
import { nextOccurrence } from '../../domain/dates/repetition.js';
import { PiperError } from '../../domain/errors.js';
import { type NewReminder, type Reminder, reminderName, type Timing } from '../../domain/reminder.js';
import type { Step } from '../../domain/workflow.js';
import type { Services } from '../../runtime/services.js';
import { defineInverse } from '../inverse.js';
import { changeOnce } from '../once.js';
import { wakeTimer } from './timer.js';

const timingOf = ({ status, due_at, timezone, snoozed }: Timing): Timing => ({ status, due_at, timezone, snoozed });

const same = (a: Timing, b: Timing) => a.status === b.status && a.due_at === b.due_at;

/** Without `before`, the reminder did not exist. */
const restoreTiming = defineInverse<{ id: string; before?: Timing; after: Timing }>(
  'reminder.timing',
  async (services, { job }, { id, before, after }) => {
    await services.db.transaction().execute(async (trx) => {
      const store = reminderStore(trx, job);
      const reminder = await store.lock(id);
      if (!reminder || (before ? same(reminder, before) : reminder.status === 'cancelled')) return;
      if (after.status === 'cancelled' && reminder.status !== 'cancelled') return;
      if (reminder.status === 'done') throw new PiperError('conflict', 'It has already gone off.');
      if (!before) return store.retime(id, { status: 'cancelled' });
      if (!same(reminder, after)) throw new PiperError('conflict', 'It has changed again since.');
      const now = new Date().toISOString();
      const { repetition } = reminder;
      if (!repetition || isAfter(before.due_at, now)) return store.retime(id, before);
      return store.retime(id, { ...before, snoozed: false, due_at: nextOccurrence(repetition, now, before.timezone) });
    });
    await wakeTimer(services, job, id);
  },
);

function receiptOf(verb: string, earlier: Reminder | undefined, reminder: Reminder) {
  const [before, after] = [earlier && timingOf(earlier), timingOf(reminder)];
  return {
    summary: `${verb} ${reminderName(reminder)}`,
    before,
    after,
    inverse: restoreTiming({ id: reminder.id, before, after }),
  };
}

export function reminderActivities(services: Services) {
  return {
    createReminder: (step: Step, wanted: NewReminder) =>
      changeOnce(services, step, async (trx) => {
        const reminder = await reminderStore(trx, step.job).add(wanted);
        return { result: reminder, receipt: receiptOf('Set', undefined, reminder) };
      }),

    snoozeReminder: (step: Step, { id, due_at }: { id: string; due_at: string }) =>
      changeOnce(services, step, async (trx) => {
        const store = reminderStore(trx, step.job);
        const earlier = await store.lock(id);
        if (!earlier || earlier.status === 'cancelled') {
          throw new PiperError('conflict', 'That reminder has been cancelled. Set a new one.');
        }
        const reminder = await store.retime(id, { status: 'pending', due_at, snoozed: true });
        return { result: reminder, receipt: receiptOf('Snoozed', earlier, reminder) };
      }),

    /** A reminder that went off first is given back as `done`. */
    cancelReminder: (step: Step, { id }: { id: string }) =>
      changeOnce(services, step, async (trx) => {
        const store = reminderStore(trx, step.job);
        const earlier = await store.lock(id);
        if (!earlier) throw new PiperError('not_found', 'That reminder no longer exists.');
        if (earlier.status !== 'pending') return { result: earlier };
        const reminder = await store.retime(id, { status: 'cancelled' });
        return { result: reminder, receipt: receiptOf('Cancelled', earlier, reminder) };
      }),
  };
}
