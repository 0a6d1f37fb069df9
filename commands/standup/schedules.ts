import { z } from 'zod';
import { scheduleStore } from '../../db/schedules.js';
import type { Clock } from '../../domain/dates/clock.js';
import { parseRepetition } from '../../domain/dates/repetition.js';
import { localTimeText } from '../../domain/dates/wording.js';
import { PiperError } from '../../domain/errors.js';
import { type Entity, Question } from '../../domain/reply.js';
import { WORKING_DAYS } from '../../domain/standup.js';
import { describeTiming, nextRun, type Schedule, sameTiming, type Timing } from '../../domain/standup-schedule.js';
import { clockOf } from '../../runtime/clock.js';
import { paging, text } from '../arguments.js';
import { readCommand, writeCommand } from '../command.js';
import { examples } from './examples.js';

type Shown = Schedule & { next_run: string | null };

const NONE = 'You have nothing scheduled. Say "send me my standup every weekday at 9".';

const scheduleData = (schedule: Shown) => ({ ...schedule, command: 'standup' });

function scheduleEntity(schedule: Schedule): Entity {
  const title = `standup ${describeTiming(schedule)}`;
  return { kind: 'schedule', id: schedule.id, label: `the ${title}`, title, created_at: schedule.created_at };
}

function scheduleText(schedule: Shown, now: string): string {
  const { timezone, next_run } = schedule;
  const next = next_run ? ` The next one is ${localTimeText(next_run, { now, timezone })}.` : '';
  return `${describeTiming(schedule)} (${timezone}).${next}`;
}

/** What the words leave out stays as it is now, so "move my standup to 8" keeps its days. */
function timingOf(words: string, clock: Clock, current: Timing | undefined): Timing {
  const own = parseRepetition(words, clock);
  const said = own ?? parseRepetition(`every weekday ${words.replace(/^(?:(?:for|to|by|at) )?(?=\d)/i, 'at ')}`, clock);
  if (!said || said.unit === 'minute' || said.unit === 'month' || said.every > 1) {
    throw new PiperError(
      'invalid',
      'A standup repeats on days of the week. Try "every weekday at 9" or "Mondays at 8:30".',
    );
  }
  const days = own ? (said.weekdays ?? [1, 2, 3, 4, 5, 6, 7]) : (current?.days ?? WORKING_DAYS);
  const time = said.time_given ? said.time : current?.time;
  if (!time) throw new Question('At what time?', { argument: 'time' });
  return { time, days };
}

export const listSchedules = readCommand({
  name: 'list_schedules',
  title: 'List schedules',
  description: 'Shows when your standup is sent, and when the next one is due.',
  group: 'standup',
  category: 'status',
  keywords: ['recurring', 'automatic'],
  args: z.object(paging),
  examples: examples.list_schedules,
  async read({ services, ctx }, { offset }) {
    const found = await scheduleStore(services.db, ctx).get();
    const schedule = found && { ...found, next_run: nextRun(found, Date.now()) };
    const shown = schedule && offset === 0 ? [schedule] : [];
    return {
      text: schedule ? `Your standup comes ${scheduleText(schedule, new Date().toISOString())}` : NONE,
      data: { schedules: shown.map(scheduleData), total_count: schedule ? 1 : 0 },
      entities: shown.map(scheduleEntity),
    };
  },
});

export const scheduleStandup = writeCommand({
  name: 'schedule_standup',
  title: 'Schedule the standup',
  description: 'Sends your standup to your inbox at a time of day, or moves it.',
  group: 'standup',
  keywords: ['daily', 'recurring', 'morning'],
  args: z.object({
    when: text(200)
      .optional()
      .describe('"Every weekday at 9", "Mondays and Thursdays at 8:30"; weekdays unless you say'),
    time: text(50).optional().describe('The time of day, when `when` gives none: "09:00"'),
  }),
  examples: examples.schedule_standup,
  parse(said) {
    // In "my daily standup" the word names the report, not its days.
    said.take(/\b(?:daily|morning)(?= (?:stand-?up|update|briefing|report))/i);
    return { when: said.when() };
  },
  workflow: 'setStandupSchedule',
  async prepare({ services, ctx }, { when, time }) {
    if (!when && !time)
      throw new Question('When should it come? For example "every weekday at 9".', { argument: 'when' });
    const [clock, current] = await Promise.all([clockOf(services.db, ctx), scheduleStore(services.db, ctx).get()]);
    const timing = timingOf([when, time?.replace(/^(?=\d)/, 'at ')].join(' ').trim(), clock, current);
    return { input: { timing }, text: `Scheduling your standup ${describeTiming(timing)}.` };
  },
  done({ before, schedule }, { createdAt }) {
    if (!schedule) return { text: 'Your standup was cancelled again before it was set up.', data: { schedule } };
    const verb = !before ? 'will come to your inbox' : sameTiming(before, schedule) ? 'already comes' : 'now comes';
    return {
      text: `Your standup ${verb} ${scheduleText(schedule, createdAt)}`,
      data: { schedule: scheduleData(schedule) },
      entities: [scheduleEntity(schedule)],
    };
  },
});

export const cancelSchedule = writeCommand({
  name: 'cancel_schedule',
  title: 'Cancel a schedule',
  description: 'Stops your scheduled standup.',
  group: 'standup',
  keywords: ['stop', 'unsubscribe'],
  args: z.object({ schedule: text(100).optional().describe("The schedule's id; you have one at most") }),
  examples: examples.cancel_schedule,
  workflow: 'setStandupSchedule',
  prepare({ services, ctx }, { schedule }) {
    if (schedule && schedule !== scheduleStore(services.db, ctx).id) {
      throw new PiperError('not_found', 'You have no schedule with that id. List your schedules to find it.');
    }
    return { input: { timing: null }, text: 'Stopping your scheduled standup.' };
  },
  done: ({ before }) => ({
    text: before
      ? `Stopped the standup that came ${describeTiming(before)}. Say "undo" to bring it back.`
      : 'You have no scheduled standup, so there was nothing to stop.',
    data: { cancelled: before !== null },
  }),
});
