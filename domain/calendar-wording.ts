import type { CalendarEvent } from './calendar.js';
import type { Window } from './calendar-window.js';
import { dateOf } from './dates/clock.js';
import { link, md } from './markdown.js';
import type { Entity } from './reply.js';
import { listOf, wordsOf } from './words.js';

const MOST_NAMED = 3;
const NOT_NAMES = new Set('the my a an our with meeting meetings call event appointment calendar entry'.split(' '));

/** "Thu 27 Aug", for a date or for a time that has the user's offset. */
export const shortDay = (time: string): string => dateOf(time.slice(0, 10)).toFormat('ccc d LLL');

export const clockTime = (time: string): string => time.slice(11, 16);

/** "1 h 30 min" */
export function lengthText(minutes: number): string {
  const [hours, rest] = [Math.floor(minutes / 60), minutes % 60];
  return [hours > 0 && `${hours} h`, (rest > 0 || hours === 0) && `${rest} min`].filter(Boolean).join(' ');
}

/** "09:00–09:30", or "All day". */
export function hoursText({ start, end, all_day }: { start: string; end: string; all_day?: boolean }): string {
  const oneDay = start.slice(0, 10) === end.slice(0, 10);
  if (all_day) return oneDay ? 'All day' : `All day until ${shortDay(end)}`;
  return oneDay
    ? `${clockTime(start)}–${clockTime(end)}`
    : `${clockTime(start)} until ${shortDay(end)} ${clockTime(end)}`;
}

/** "Thu 27 Aug 09:00–09:30" */
export const datedHours = (event: Parameters<typeof hoursText>[0]): string =>
  `${shortDay(event.start)} ${hoursText(event).replace('All', 'all')}`;

/** "today", "on Fri 28 Aug after 15:00", "from Mon 31 Aug to Sun 6 Sep" */
export function windowText({ from, to, hours, at }: Window, today: string): string {
  const day = (date: string) =>
    `${shortDay(date)}${date.slice(0, 4) === today.slice(0, 4) ? '' : ` ${date.slice(0, 4)}`}`;
  const near = ['yesterday', 'today', 'tomorrow'][dateOf(from).diff(dateOf(today), 'days').days + 1];
  const days = from === to ? (near ?? `on ${day(from)}`) : `from ${day(from)} to ${day(to)}`;
  if (!hours) return at ? `${days} at ${at}` : days;
  const [start, end] = hours;
  if (start === '00:00') return `${days} before ${end}`;
  return end === '24:00' ? `${days} after ${start}` : `${days} between ${start} and ${end}`;
}

/** One line of Markdown. `dated` adds the day. */
export function eventLine(event: CalendarEvent, dated = false): string {
  const { title, url, attendees, location, join_url, declined, busy, all_day } = event;
  const more = attendees.length - MOST_NAMED;
  const people = more > 1 ? [...attendees.slice(0, MOST_NAMED), `${more} others`] : attendees;
  const notes = [
    declined ? 'declined' : !busy && !all_day && 'marked free',
    people.length > 0 && md`with ${listOf(people)}`,
    location && location !== join_url && md`${location}`,
    join_url && link('join', join_url),
  ].filter(Boolean);
  return `${dated ? datedHours(event) : hoursText(event)} ${link(title, url)}${notes.length > 0 ? ` (${notes.join('; ')})` : ''}`;
}

/** An event's id is its calendar's own, so the one that users see names the calendar too. */
export const eventId = ({ calendar, id }: CalendarEvent): string => `${calendar}:${id}`;

/** An event as a reply's `data` gives it. */
export const eventData = (event: CalendarEvent): CalendarEvent => ({ ...event, id: eventId(event) });

export function eventEntity(event: CalendarEvent): Entity {
  const { title, attendees: tags } = event;
  return { kind: 'event', id: eventId(event), label: `meeting "${title}" on ${datedHours(event)}`, title, tags };
}

/** The events whose title or attendees have all of these words, or words that begin with them. */
export function eventsCalled(events: CalendarEvent[], text: string): CalendarEvent[] {
  const wanted = wordsOf(text).filter((word) => !NOT_NAMES.has(word));
  return events.filter(({ title, attendees }) => {
    const own = wordsOf([title, ...attendees.map((address) => address.split('@')[0])].join(' '));
    const domains = attendees.flatMap(wordsOf);
    return wanted.every((word) => own.some((known) => known.startsWith(word)) || domains.includes(word));
  });
}
