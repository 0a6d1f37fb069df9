import { z } from 'zod';
import type { CalendarEvent } from '../../domain/calendar.js';
import { conflicts, freeSlots, meetingLoad, type Slot, type WorkingHours } from '../../domain/calendar-rules.js';
import { eventsDuring, type Window } from '../../domain/calendar-window.js';
import {
  datedHours,
  eventData,
  eventEntity,
  eventLine,
  hoursText,
  lengthText,
  shortDay,
  windowText,
} from '../../domain/calendar-wording.js';
import { type Clock, todayOf } from '../../domain/dates/clock.js';
import { parseDays } from '../../domain/dates/days.js';
import { bullets, md, numbered, paragraphs } from '../../domain/markdown.js';
import type { Reply } from '../../domain/reply.js';
import { WORKING_DAYS } from '../../domain/standup.js';
import { count } from '../../domain/words.js';
import { clockOf } from '../../runtime/clock.js';
import { readCommand } from '../command.js';
import { days, daysAhead, daysIn, fromAgenda, windowOf } from './agenda-args.js';
import { examples } from './examples.js';

const EVERY_DAY = [1, 2, 3, 4, 5, 6, 7];
const MOST_LISTED = 20;

export const minutes = z.int().min(5).max(1440);

const workingHours = ({ timezone, work_start: start, work_end: end }: Clock): WorkingHours => ({
  timezone,
  start,
  end,
  days: WORKING_DAYS,
});

/** Working hours, narrowed to the window's. Someone who asks about a Saturday or an evening means it. */
function hoursFor({ from, to, hours }: Window, clock: Clock): WorkingHours {
  const usual = workingHours(clock);
  const [first, last] = hours ?? [usual.start, usual.end];
  const [, start = first] = [first, usual.start].sort();
  const [end = last] = [last, usual.end].sort();
  const short = Date.parse(to) - Date.parse(from) <= 86_400_000;
  return {
    ...usual,
    ...(start < end ? { start, end } : { start: first, end: last }),
    days: short ? EVERY_DAY : usual.days,
  };
}

export function slotsIn(events: CalendarEvent[], window: Window, clock: Clock, minMinutes?: number): Slot[] {
  const over = window.to < todayOf(clock);
  return freeSlots(events, window, hoursFor(window, clock), { minMinutes, notBefore: over ? undefined : clock.now });
}

function firstOf(lines: string[], noun: string): string[] {
  const more = lines.length - MOST_LISTED;
  return more > 0 ? [...lines.slice(0, MOST_LISTED), `and ${count(more, `more ${noun}`)}`] : lines;
}

function availability(busy: CalendarEvent[], whole: boolean, scope: string): Reply {
  if (busy.length === 0) {
    const text = whole ? `You are free ${scope}.` : `I cannot tell whether you are free ${scope}.`;
    return { text, data: { free: whole || null, events: [] } };
  }
  return {
    text: paragraphs(`You are busy ${scope}:`, numbered(busy.map((event) => eventLine(event, true)))),
    data: { free: false, events: busy.map(eventData) },
    entities: busy.map(eventEntity),
  };
}

export const findFreeTime = readCommand({
  name: 'find_free_time',
  title: 'Find free time',
  description: 'Finds the gaps in your working hours, or says whether you are free at a time.',
  group: 'calendar',
  category: 'temporal',
  needs: 'calendar',
  keywords: ['available', 'availability', 'slot', 'gap'],
  args: z.object({ ...days, minutes: minutes.optional().describe('The shortest gap that will do; 15 unless given') }),
  examples: examples.find_free_time,
  parse: (said) => ({ minutes: said.minutes(), when: daysIn(said) }),
  async read(call, args) {
    const clock = await clockOf(call.services.db, call.ctx);
    const window = windowOf(args, clock) ?? daysAhead(clock, 4);
    const scope = `${windowText(window, todayOf(clock))} (${clock.timezone})`;
    return fromAgenda(call, window, ({ events, whole }) => {
      if (window.at) {
        const during = eventsDuring(events, window, clock.timezone, args.minutes ?? 30);
        return availability(
          during.filter(({ busy }) => busy),
          whole,
          scope,
        );
      }
      if (!whole) return { text: `I cannot tell when you are free ${scope}.`, data: { slots: null } };
      const slots = slotsIn(events, window, clock, args.minutes);
      const byDay = [...new Set(slots.map(({ start }) => start.slice(0, 10)))].map((day) => {
        const own = slots.filter(({ start }) => start.startsWith(day));
        const times = own.map((slot) => `${hoursText(slot)} (${lengthText(slot.minutes)})`);
        return window.from === window.to ? times : [`${shortDay(day)}: ${times.join(', ')}`];
      });
      const { start, end } = hoursFor(window, clock);
      const length = args.minutes ? ` of ${lengthText(args.minutes)} or more` : '';
      return {
        text:
          slots.length > 0
            ? paragraphs(`Free time${length} ${scope}:`, bullets(firstOf(byDay.flat(), 'day')))
            : `You have no free time${length} left ${scope}. I looked between ${start} and ${end}.`,
        data: { slots, total_count: slots.length, working_hours: { start, end } },
      };
    });
  },
});

export const meetingLoadCommand = readCommand({
  name: 'meeting_load',
  title: 'Meeting load',
  description: 'Adds up your time in meetings, day by day, and lists conflicts; this week unless you say.',
  group: 'calendar',
  category: 'temporal',
  needs: 'calendar',
  keywords: ['conflicts', 'busy', 'overlap', 'double-booked'],
  args: z.object(days),
  examples: examples.meeting_load,
  parse: (said) => ({ when: daysIn(said) }),
  async read(call, args) {
    const clock = await clockOf(call.services.db, call.ctx);
    const { from, to } = windowOf(args, clock) ?? parseDays('this week', clock);
    const scope = windowText({ from, to }, todayOf(clock));
    return fromAgenda(call, { from, to }, ({ events, whole }) => {
      const load = meetingLoad(events, { from, to }, workingHours(clock));
      if (!whole && load.meetings === 0) return { text: `I cannot tell how many meetings you have ${scope}.` };
      const clashes = conflicts(events);
      const share = load.working_minutes > 0 ? Math.round((100 * load.meeting_minutes) / load.working_minutes) : null;
      const busyDays = load.days.filter(({ meetings }) => meetings > 0);
      const most = Math.max(...busyDays.map((day) => day.meeting_minutes));
      const dayLines = busyDays.map(
        ({ date, meetings, meeting_minutes: spent }) =>
          `${shortDay(date)}: ${count(meetings, 'meeting')}, ${lengthText(spent)}${spent === most ? ' (the most)' : ''}`,
      );
      const clashLines = clashes.map(
        ({ first, second, minutes }) =>
          md`${datedHours(first)} ${first.title} overlaps ${hoursText(second)} ${second.title} by ${lengthText(minutes)}`,
      );
      const total = `${whole ? '' : 'At least '}${count(load.meetings, 'meeting')} ${scope}: ${lengthText(load.meeting_minutes)}`;
      const listed = clashes.slice(0, MOST_LISTED).flatMap(({ first, second }) => [first, second]);
      const unknown = { free_minutes: null };
      return {
        text: paragraphs(
          load.meetings === 0
            ? `No meetings ${scope}.`
            : `${total}${share === null ? '' : `, ${share}% of your working hours`}.`,
          busyDays.length > 1 && bullets(firstOf(dayLines, 'day')),
          clashes.length > 0
            ? `${count(clashes.length, 'conflict')} (${clock.timezone}):\n${bullets(firstOf(clashLines, 'conflict'))}`
            : whole && load.meetings > 0 && 'No conflicts.',
        ),
        data: {
          ...(whole ? load : { ...load, ...unknown, days: load.days.map((day) => ({ ...day, ...unknown })) }),
          meeting_percent: share,
          conflicts: clashes.map((clash) => ({
            ...clash,
            first: eventData(clash.first),
            second: eventData(clash.second),
          })),
        },
        entities: [...new Set(listed)].map(eventEntity),
      };
    });
  },
});
