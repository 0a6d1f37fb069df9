import { z } from 'zod';
import type { Page } from '../../db/schema.js';
import { todoStore } from '../../db/todos.js';
import { conflicts, nextMeeting } from '../../domain/calendar-rules.js';
import { eventsDuring, type Window } from '../../domain/calendar-window.js';
import {
  eventData,
  eventEntity,
  eventLine,
  eventsCalled,
  lengthText,
  windowText,
} from '../../domain/calendar-wording.js';
import { type Clock, isAfter, todayOf } from '../../domain/dates/clock.js';
import { md, numbered, paragraphs } from '../../domain/markdown.js';
import { count } from '../../domain/words.js';
import { DAYS_AHEAD } from '../../runtime/calendars.js';
import { clockOf } from '../../runtime/clock.js';
import { pageCount, paging, text } from '../arguments.js';
import { type Call, readCommand } from '../command.js';
import { days, daysAhead, daysIn, fromAgenda, windowOf } from './agenda-args.js';
import { examples } from './examples.js';

const MOST_TODOS = 5;
const SEARCH_DAYS = 90;
const eventPaging = { ...paging, limit: paging.limit.unwrap().default(100).describe('How many to show') };

function listEvents(call: Call, clock: Clock, window: Window, { limit, offset, query }: Page & { query?: string }) {
  return fromAgenda(call, window, ({ events: all, whole }) => {
    const found = eventsCalled(eventsDuring(all, window, clock.timezone), query ?? '');
    const shown = found.slice(offset, offset + limit);
    const scope = `${query ? md`matching "${query}" ` : ''}${windowText(window, todayOf(clock))}`;
    const none = whole ? `Nothing on your calendar ${scope}.` : `I cannot tell what is on your calendar ${scope}.`;
    const heading = `${pageCount(shown.length, found.length, offset, 'event')} ${scope} (${clock.timezone})`;
    const clashes = conflicts(shown);
    const [clash] = clashes;
    const others =
      clashes.length > 1
        ? `, and there ${clashes.length > 2 ? 'are' : 'is'} ${count(clashes.length - 1, 'other conflict')}`
        : '';
    return {
      text: paragraphs(
        found.length > 0 ? `${heading}${whole ? '' : ', and there may be more'}:` : none,
        numbered(
          shown.map((event) => eventLine(event, !event.start.startsWith(window.from) || window.from !== window.to)),
        ),
        clash && md`"${clash.first.title}" overlaps "${clash.second.title}"${others}.`,
      ),
      data: { events: shown.map(eventData), total_count: found.length },
      entities: shown.map(eventEntity),
    };
  });
}

export const calendarToday = readCommand({
  name: 'calendar_today',
  title: "Today's calendar",
  description: 'Shows what is on your calendars today.',
  group: 'calendar',
  category: 'temporal',
  needs: 'calendar',
  path: '/calendar/today',
  keywords: ['meetings', 'schedule', 'events'],
  args: z.object({ ...days, ...eventPaging }),
  examples: examples.calendar_today,
  parse: (said) => ({ when: daysIn(said) }),
  async read(call, args) {
    const clock = await clockOf(call.services.db, call.ctx);
    const asked = windowOf(args, clock);
    const today = todayOf(clock);
    const [reply, due] = await Promise.all([
      listEvents(call, clock, asked ?? daysAhead(clock, 0), args),
      asked && asked.from !== today ? [] : todoStore(call.services.db, call.ctx).all({ status: 'open', due_by: today }),
    ]);
    // "What's my day?" is more than meetings.
    const titles = due.slice(0, MOST_TODOS).map(({ title }) => title);
    const more = due.length > titles.length ? [`${due.length - titles.length} more`] : [];
    return {
      ...reply,
      text: paragraphs(reply.text, due.length > 0 && md`Todos due by today: ${[...titles, ...more].join('; ')}.`),
    };
  },
});

export const calendarAgenda = readCommand({
  name: 'calendar_agenda',
  title: 'Agenda',
  description: 'Shows the events of any day or range of days; the next seven unless you say.',
  group: 'calendar',
  category: 'temporal',
  needs: 'calendar',
  keywords: ['meetings', 'schedule', 'events', 'week'],
  args: z.object({
    ...days,
    query: text(200).optional().describe('Only events with these words in their title or attendees'),
    ...eventPaging,
  }),
  examples: examples.calendar_agenda,
  parse: (said) => ({ when: daysIn(said), query: said.people()?.join(' ') ?? said.subject() }),
  async read(call, args) {
    const clock = await clockOf(call.services.db, call.ctx);
    return listEvents(call, clock, windowOf(args, clock) ?? daysAhead(clock, args.query ? SEARCH_DAYS : 6), args);
  },
});

export const nextMeetingCommand = readCommand({
  name: 'next_meeting',
  title: 'Next meeting',
  description: 'Shows your next meeting, how long until it starts, and any that is under way.',
  group: 'calendar',
  category: 'temporal',
  needs: 'calendar',
  keywords: ['upcoming', 'call'],
  args: z.object({ ...days, query: text(200).optional().describe('Words in its title, or someone who is in it') }),
  examples: examples.next_meeting,
  parse: (said) => ({ query: said.people()?.join(' ') }),
  async read(call, args) {
    const clock = await clockOf(call.services.db, call.ctx);
    const window = windowOf(args, clock) ?? daysAhead(clock, DAYS_AHEAD);
    return fromAgenda(call, window, ({ events: all, whole }) => {
      const { now, timezone } = clock;
      const events = eventsCalled(eventsDuring(all, window, timezone), args.query ?? '');
      const next = nextMeeting(events, now);
      const current = events.filter(
        ({ busy, all_day, start, end }) => busy && !all_day && isAfter(now, start) && isAfter(end, now),
      );
      const minutes_until = next ? Math.ceil((Date.parse(next.start) - Date.parse(now)) / 60_000) : null;
      const soon = minutes_until !== null && minutes_until < 24 * 60 ? `, in ${lengthText(minutes_until)}` : '';
      const which = `meeting${args.query ? md` matching "${args.query}"` : ''}`;
      const none = `You have no ${which} to come ${windowText(window, todayOf(clock))}.`;
      const shown = next ? [...current, next] : current;
      return {
        text: paragraphs(
          ...current.map((event) => `Now: ${eventLine(event)}`),
          next
            ? `${whole ? `Your next ${which}` : `The next ${which} that I can see`}${soon} (${timezone}): ${eventLine(next, !next.start.startsWith(todayOf(clock)))}`
            : whole
              ? none
              : 'I cannot tell when your next meeting is.',
        ),
        data: {
          event: next ? eventData(next) : null,
          minutes_until,
          current: current.map(eventData),
          events: next ? [eventData(next)] : [],
        },
        entities: shown.map(eventEntity),
      };
    });
  },
});
