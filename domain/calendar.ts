import { DateTime } from 'luxon';
import { PiperError } from './errors.js';

const MAX_RANGE_DAYS = 366;

/** One event, or one occurrence of a series. Cancelled events are never given. */
export interface CalendarEvent {
  /** Names this occurrence within its calendar. */
  id: string;
  /** The id of the calendar that it came from. */
  calendar: string;
  /** The iCalendar UID, which copies of one meeting share. */
  uid?: string;
  title: string;
  /** A time with the offset of the user's zone, or a plain date when all-day. */
  start: string;
  /** When all-day, the last day that it covers: an event of one day ends on the date it starts. */
  end: string;
  all_day: boolean;
  /** False when it is declined or marked free. */
  busy: boolean;
  declined: boolean;
  /** Time that is set aside, such as focus time or an absence, and so is no meeting. */
  time_block: boolean;
  recurring: boolean;
  /** The e-mail addresses of the other people in it. */
  attendees: string[];
  location?: string;
  /** Its page at the provider. */
  url?: string;
  /** The video call. */
  join_url?: string;
}

export interface NewMeeting {
  title: string;
  /** ISO times; one without an offset is in the user's zone. */
  start: string;
  end: string;
  /** E-mail addresses to invite. */
  attendees?: string[];
  description?: string;
  location?: string;
}

/** Plain dates in the user's zone, both included. */
export interface DayRange {
  from: string;
  to: string;
}

/** What all of a user's calendars hold. While `failed` has an entry, a gap between events may not be free. */
export interface Agenda {
  events: CalendarEvent[];
  warnings: string[];
  failed: { calendar: string; title: string; code: string; message: string; retryable: boolean }[];
}

/** Epoch milliseconds, the end excluded. */
export interface Span {
  startMs: number;
  endMs: number;
}

export function localTime(epochMs: number, timezone: string): string {
  const time = DateTime.fromMillis(epochMs, { zone: timezone }).toISO({ suppressMilliseconds: true });
  if (!time) throw new PiperError('invalid', `That time cannot be shown in the zone ${timezone}.`);
  return time;
}

function daysSpan(from: string, to: string, zone: string): Span {
  const end = DateTime.fromISO(to, { zone }).plus({ days: 1 }).startOf('day');
  return { startMs: DateTime.fromISO(from, { zone }).toMillis(), endMs: end.toMillis() };
}

export function rangeSpan({ from, to }: DayRange, timezone: string): Span {
  for (const date of [from, to]) {
    if (DateTime.fromFormat(date, 'yyyy-MM-dd').isValid) continue;
    throw new PiperError('invalid', `"${date}" is not a date. Write it like 2026-08-27.`);
  }
  if (to < from) throw new PiperError('invalid', `The range ends on ${to}, before it starts on ${from}.`);
  if (Date.parse(to) - Date.parse(from) >= MAX_RANGE_DAYS * 86_400_000) {
    throw new PiperError('invalid', `Ask for at most ${MAX_RANGE_DAYS} days at a time.`);
  }
  return daysSpan(from, to, timezone);
}

export function eventSpan(event: CalendarEvent, timezone: string): Span {
  if (event.all_day) return daysSpan(event.start, event.end, timezone);
  return { startMs: Date.parse(event.start), endMs: Date.parse(event.end) };
}

/** The events that touch a span, earliest first, and all-day ones before others that start with them. */
export function eventsIn(events: CalendarEvent[], { startMs, endMs }: Span, timezone: string): CalendarEvent[] {
  return events
    .map((event) => ({ event, ...eventSpan(event, timezone) }))
    .filter((span) => span.startMs < endMs && (span.endMs > startMs || span.startMs === startMs))
    .sort((a, b) => a.startMs - b.startMs || Number(b.event.all_day) - Number(a.event.all_day) || a.endMs - b.endMs)
    .map(({ event }) => event);
}

/** Checks a meeting before it is sent anywhere, and gives its time. */
export function meetingSpan(meeting: NewMeeting, zone: string): Span {
  const toMs = (time: string) => DateTime.fromISO(time, { zone }).startOf('second').toMillis();
  const span = { startMs: toMs(meeting.start), endMs: toMs(meeting.end) };
  if (!(span.startMs < span.endMs)) throw new PiperError('invalid', 'A meeting needs a start, and an end after it.');
  const bad = meeting.attendees?.find((address) => !/^[^\s@,;:<>"]+@[^\s@,;:<>"]+$/.test(address));
  if (bad !== undefined) throw new PiperError('invalid', `"${bad}" is not an e-mail address.`);
  return span;
}
