import { z } from 'zod';
import type { CalendarEvent } from '../../domain/calendar.js';
import { nextMeeting } from '../../domain/calendar-rules.js';
import { eventsDuring } from '../../domain/calendar-window.js';
import {
  clockTime,
  datedHours,
  eventData,
  eventEntity,
  eventId,
  eventLine,
  eventsCalled,
  windowText,
} from '../../domain/calendar-wording.js';
import { isAfter, todayOf } from '../../domain/dates/clock.js';
import { PiperError } from '../../domain/errors.js';
import { bullets, md, paragraphs } from '../../domain/markdown.js';
import { Question } from '../../domain/reply.js';
import { count } from '../../domain/words.js';
import { DAYS_AHEAD, readAgenda } from '../../runtime/calendars.js';
import { clockOf } from '../../runtime/clock.js';
import { text } from '../arguments.js';
import { type Call, writeCommand } from '../command.js';
import { daysAhead, failures, IN_CALENDAR, windowOf } from './agenda-args.js';
import { examples } from './examples.js';
import { writableCalendars } from './schedule.js';

const MOST_AT_ONCE = 50;
const MOST_OFFERED = 6;
const SEARCH_DAYS = 60;

const args = z.object({
  events: z
    .array(text(2000))
    .max(MOST_AT_ONCE)
    .optional()
    .meta({ description: "The events' ids, as calendar reads give them", refers: 'event' }),
  title: text(200).optional().describe('Words in its title, or someone who is in it'),
  when: text(200).optional().describe('Its day or time: "Friday", "tomorrow at 3pm"'),
  which: z.enum(['next', 'all']).optional().describe('Of several that fit, the next one or all of them'),
});
type Args = z.output<typeof args>;

const readOnly = (what: string) =>
  new PiperError('unsupported', `${what} in a feed or file, which is read-only. Cancel it in your calendar app.`);

async function described({ services, ctx }: Call, { title, when, which }: Args): Promise<CalendarEvent[]> {
  const clock = await clockOf(services.db, ctx);
  if (which === 'all' && !when && !title) throw new Question('Which day should I clear?', { argument: 'when' });
  const window = windowOf({ when }, clock) ?? daysAhead(clock, title ? SEARCH_DAYS : DAYS_AHEAD);
  const agenda = await readAgenda(services, ctx, window, { fresh: true });
  // With a calendar missing, the only match here may not be the one that was meant.
  if (agenda?.failed.length) throw new PiperError('unavailable', failures(agenda).join(' '));
  const found = eventsCalled(eventsDuring(agenda?.events ?? [], window, clock.timezone), title ?? '').filter(
    ({ all_day, start, end }) => {
      if (window.at) return !all_day && clockTime(start) === window.at;
      if (all_day) return !window.hours;
      return window.to < todayOf(clock) || isAfter(end, clock.now);
    },
  );
  const next = nextMeeting(found, clock.now);
  const chosen = which === 'next' ? found.filter((event) => event === next) : found;
  const scope = `${title ? `matching "${title}" ` : ''}${windowText(window, todayOf(clock))}`;
  if (chosen.length === 0) throw new PiperError('not_found', `You have no meeting ${scope}. Check your agenda.`);
  if (chosen.length === 1 || which === 'all') return chosen;
  const offered = chosen.slice(0, MOST_OFFERED);
  const more = chosen.length > offered.length ? ` These are the first ${offered.length}; name a day for another.` : '';
  throw new Question(md`You have ${count(chosen.length, 'meeting')} ${scope}. Which should I cancel?${more}`, {
    argument: 'when',
    entities: offered.map(eventEntity),
    options: offered.map((event) => ({
      label: `${datedHours(event)} ${event.title}`,
      words: [event.title],
      args: { events: [eventId(event)] },
    })),
  });
}

async function targetsOf(call: Call, given: Args): Promise<CalendarEvent[]> {
  const calendars = await writableCalendars(call);
  async function named(name: string): Promise<CalendarEvent[]> {
    const calendar = calendars.find(({ id }) => name.startsWith(`${id}:`));
    if (!calendar && /^[a-z][a-z-]+:\S|^[\da-f-]{36}:/.test(name)) throw readOnly('That meeting is');
    if (!calendar && /^\d+$/.test(name)) {
      throw new PiperError('not_found', `I have shown you no meeting ${name}. Ask for your agenda first.`);
    }
    if (!calendar) return described(call, { ...given, title: name });
    const event = await calendar.get(name.slice(calendar.id.length + 1));
    if (event) return [event];
    throw new PiperError('not_found', 'That meeting is not in your calendar. It may have been cancelled already.');
  }
  const found = given.events?.length ? await Promise.all(given.events.map(named)) : [await described(call, given)];
  const events = [...new Map(found.flat().map((event) => [eventId(event), event])).values()];
  const fixed = events.find((event) => !calendars.some(({ id }) => id === event.calendar));
  if (fixed) throw readOnly(`"${fixed.title}" is`);
  if (events.length <= MOST_AT_ONCE) return events;
  throw new PiperError('invalid', `That is ${events.length} meetings. Cancel at most ${MOST_AT_ONCE} at a time.`);
}

export const cancelMeeting = writeCommand({
  name: 'cancel_meeting',
  title: 'Cancel a meeting',
  description: 'Removes a meeting, or one occurrence of a series, after showing you which.',
  group: 'calendar',
  effect: 'destructive',
  needs: 'calendar',
  keywords: ['delete', 'remove', 'event', 'appointment'],
  args,
  examples: examples.cancel_meeting,
  parse(said) {
    said.take(IN_CALENDAR);
    const which = said.take(/\bnext (?=meeting|call|event|appointment|one\b)/i)
      ? ('next' as const)
      : said.oneOf({ all: ['all', 'clear', 'everything'] });
    const when = said.when();
    const people = said.people() ?? [];
    const reference = which || when || people.length > 0 ? undefined : said.reference('event');
    const events = reference ? [reference] : said.numbers().map(String);
    if (events.length > 0) return { events };
    // The empty list keeps "my meetings" from being taken for ones that were shown.
    return { events, which, when, title: [said.subject() ?? [], people].flat().join(' ') || undefined };
  },
  workflow: 'cancelMeeting',
  async prepare(call, given) {
    const events = await targetsOf(call, given);
    return { input: { events }, text: `Getting ready to cancel ${count(events.length, 'meeting')}.` };
  },
  done: ({ cancelled, gone }, { timezone }) => ({
    text: paragraphs(
      cancelled.length > 0 &&
        `Cancelled (${timezone}):\n${bullets(cancelled.map((event) => eventLine({ ...event, url: undefined, join_url: undefined }, true)))}`,
      ...gone.map(({ title }) => md`"${title}" was gone already.`),
      cancelled.length + gone.length === 0 && 'I cancelled nothing.',
    ),
    data: { cancelled: cancelled.map(eventData) },
  }),
});
