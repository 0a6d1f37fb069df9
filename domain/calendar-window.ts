import { type CalendarEvent, type DayRange, eventSpan, type Span } from './calendar.js';
import { atTime, type Clock, dateOf, localTo, todayOf } from './dates/clock.js';
import { parseDays } from './dates/days.js';
import { exactTime } from './dates/moment.js';
import type { Direction } from './dates/named-days.js';
import { plainWords, refuse } from './dates/phrase.js';
import { takeTimeOfDay } from './dates/time-of-day.js';

/** Some days, and perhaps only some hours of each. */
export interface Window extends DayRange {
  /** As `HH:mm`, the end excluded. */
  hours?: [start: string, end: string];
  /** A time that was named by itself, as in "at 3pm". */
  at?: string;
}

const CLOCK = String.raw`\d\d?(?::\d\d)? ?(?:[ap]m)?|noon`;
const STRETCH = new RegExp(
  String.raw`(?<![\w:/.-])(from |between |at )?(${CLOCK}) ?(?:[-–]|to|until|till|and) ?(${CLOCK})(?![\w:/-])`,
  'i',
);
const MONTH = /\b(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)/i;
const PARTS: [RegExp, Window['hours']][] = [
  [/\bmorning/i, ['00:00', '12:00']],
  [/\bafternoon/i, ['12:00', '18:00']],
  [/\bevening|night\b/i, ['17:00', '24:00']],
];

/** Takes "from 2 to 3:30pm" out of some words. "From 3 to 7 August" is days, and stays. */
export function takeStretch(text: string, clock: Clock): { hours?: Window['hours']; rest: string } {
  const [said, lead, first = '', last = ''] = STRETCH.exec(text) ?? [];
  if (!said || !(/:|[ap]m|noon/i.test(said) || (lead && !MONTH.test(text)))) return { rest: text };
  const read = (time: string) => takeTimeOfDay(plainWords(`at ${time}`), clock);
  const [{ time: early = '', evening: late }, until] = [read(first), read(last)];
  const end = until.time && until.time > early ? until.time : (until.evening ?? '');
  if (end <= early) throw refuse(said, 'ends before it starts. Try "2pm to 3:30pm".');
  return { hours: [late && late < end ? late : early, end], rest: text.replace(said, ' ').trim() };
}

/** "Next week", "Thursday afternoon", "tomorrow after 3", "Friday at noon". */
export function parseWindow(text: string, clock: Clock, direction: Direction = 1): Window {
  const exact = exactTime(text, clock.timezone);
  if (exact) return { ...parseDays(text, clock), at: localTo(exact, clock.timezone).toFormat('HH:mm') };
  const { hours, rest } = takeStretch(text, clock);
  if (hours) return { ...parseDays(rest || todayOf(clock), clock, direction), hours };

  const bound = /\b(after|before) (?=noon|lunch|\d\d?(?::\d\d)? ?(?:[ap]m|$))/i.exec(text);
  const words = bound ? text.replace(bound[0], 'at ') : text;
  const days = parseDays(words, clock, direction);
  const { time } = takeTimeOfDay(plainWords(words), clock);
  if (!time) return days;
  if (bound) return { ...days, hours: /after/i.test(bound[0]) ? [time, '24:00'] : ['00:00', time] };
  const part = PARTS.find(([pattern]) => pattern.test(text))?.[1];
  const named = takeTimeOfDay(
    plainWords(text.replace(/(?:this )?(?:morning|afternoon|evening|(?:to)?night)/gi, '')),
    clock,
  );
  return part && !named.time ? { ...days, hours: part } : { ...days, at: time };
}

/** The window's time on each of its days. A time named by itself lasts `minutes`. */
function spansOf({ from, to, hours, at }: Window, zone: string, minutes = 1): Span[] {
  const spans = [];
  for (let day = dateOf(from); day <= dateOf(to); day = day.plus({ days: 1 })) {
    const ms = (time: string) => Date.parse(atTime(day.toISODate(), time, zone));
    const startMs = ms(at ?? hours?.[0] ?? '00:00');
    spans.push({ startMs, endMs: at ? startMs + minutes * 60_000 : ms(hours?.[1] ?? '24:00') });
  }
  return spans;
}

/** The events of a window's days that touch its hours. */
export function eventsDuring(events: CalendarEvent[], window: Window, zone: string, minutes?: number): CalendarEvent[] {
  if (!window.hours && !window.at) return events;
  const spans = spansOf(window, zone, minutes);
  return events.filter((event) => {
    const { startMs, endMs } = eventSpan(event, zone);
    return spans.some((span) => startMs < span.endMs && Math.max(endMs, startMs + 1) > span.startMs);
  });
}
