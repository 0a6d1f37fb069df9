import { scheduleStore } from '../../db/schedules.js';
import { shortDay } from '../../domain/calendar-wording.js';
import { localTo } from '../../domain/dates/clock.js';
import { PiperError } from '../../domain/errors.js';
import { md, paragraphs } from '../../domain/markdown.js';
import { fullText } from '../../domain/reply.js';
import { lastWorkingDay } from '../../domain/standup.js';
import { describeTiming, dueAt, nextRun, sameTiming, type Timing } from '../../domain/standup-schedule.js';
import { count, listOf } from '../../domain/words.js';
import type { Step } from '../../domain/workflow.js';
import { syncSchedule } from '../../runtime/schedules.js';
import type { Services } from '../../runtime/services.js';
import type { RunRead } from '../handed.js';
import { defineInverse } from '../inverse.js';
import { isLate, notify } from '../notify.js';
import { changeOnce } from '../once.js';

type Store = ReturnType<typeof scheduleStore>;

const MOST_NAMED = 5;

async function timingIn(store: Store): Promise<Timing | null> {
  const schedule = await store.get();
  return schedule ? { time: schedule.time, days: schedule.days } : null;
}

const restoreSchedule = defineInverse<{ before: Timing | null; after: Timing | null }>(
  'schedule',
  async (services, { job }, { before, after }) => {
    const store = scheduleStore(services.db, job);
    const now = await timingIn(store);
    if (!sameTiming(now, before)) {
      if (!sameTiming(now, after)) throw new PiperError('conflict', 'Your standup schedule has changed again since.');
      await store.set(before);
    }
    await syncSchedule(services, job);
  },
);

function missedNote(missed: string[]): string | false {
  const days = missed.length > MOST_NAMED ? count(missed.length, 'earlier day') : listOf(missed.map(shortDay));
  return missed.length > 0 && `No standup went out on ${days}; this one takes their place.`;
}

export function standupActivities(services: Services, runRead: RunRead) {
  return {
    saveSchedule: (step: Step, { timing: after }: { timing: Timing | null }) =>
      changeOnce(services, step, async (trx) => {
        const store = scheduleStore(trx, step.job);
        const before = await timingIn(store);
        const result = { before };
        if (sameTiming(before, after)) return { result };
        await store.set(after);
        const summary = after ? `Scheduled your standup ${describeTiming(after)}` : 'Stopped your scheduled standup';
        return { result, receipt: { summary, before, after, inverse: restoreSchedule({ before, after }) } };
      }),

    async applySchedule({ job }: Step, _input: null) {
      const schedule = await syncSchedule(services, job);
      return schedule ? { ...schedule, next_run: nextRun(schedule, Date.now()) } : null;
    },

    /** With a `failure`, says that the standup could not be made, since silence would look like a quiet day. */
    async sendStandup(step: Step, { fired_at, failure }: { fired_at: string; failure?: string }): Promise<void> {
      const store = scheduleStore(services.db, step.job);
      const schedule = await store.get();
      if (!schedule) return void (await syncSchedule(services, step.job));
      const due = dueAt(schedule, Date.parse(fired_at), Date.now());
      if (!due) return;

      // After a gap it reaches back to the last one, so that no finished work goes unreported.
      const usual = lastWorkingDay(localTo(new Date().toISOString(), schedule.timezone)).toFormat('yyyy-MM-dd');
      const since = [due.previous ?? due.missed[0] ?? usual, usual].sort()[0];
      const report = failure
        ? md`I could not put your standup together. ${failure} Say "standup" to try again.`
        : fullText(await runRead(step.job, { command: 'standup', args: { since } }));
      const text = paragraphs(report, missedNote(due.missed));
      const key = `standup:${schedule.id}:${due.date}`;
      await notify(services, step, { key, kind: 'standup', text, late: isLate(fired_at) });
      await store.markSent(due.date);
    },
  };
}
