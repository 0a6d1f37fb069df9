import type { DayRange } from '../calendar.js';
import { atTime, type Clock, dateOf, isAfter, isoOf, localTo, todayOf } from './clock.js';
import { exactTime, secondsIn } from './moment.js';
import { type Days, type Direction, namedDays } from './named-days.js';
import { plainWords, refuse } from './phrase.js';
import { takeTimeOfDay } from './time-of-day.js';

/** Two instants, the end excluded. */
export interface Period {
  from: string;
  to: string;
}

const RANGE =
  /^(?:from |between )?(.+?)(?: (?:to|until|till|through|thru|and|-) |(?<=^[a-z ]+\d{0,2})-|(?<=^\d\d?)-(?=\d\d? [a-z]))(.+)$/;

function rangeIn(words: string, clock: Clock, direction: Direction): Days | undefined {
  const today = dateOf(todayOf(clock));
  const [, first, last] = RANGE.exec(words) ?? [];
  if (!first || !last) return namedDays(words.replace(/^from /, ''), today, direction);
  // In "Aug 3 to 7" and "3 to 7 August" one end lends the other its month.
  const lend = (end: string, other: string) =>
    /^\d\d?(st|nd|rd|th)?$/.test(end) ? other.replace(/\b\d\d?(st|nd|rd|th)?\b/, end) : end;
  const [from, to] = [lend(first, last), lend(last, first)];
  const start = namedDays(from, today, direction)?.[0];
  const end = namedDays(to, today, direction)?.[1];
  if (!start || !end) return undefined;
  const dated = /\d/.test(from);
  if (start <= end || (dated && start.hasSame(end, 'month'))) return [start, end];
  // A range that is under way is meant, rather than the same one a year on.
  if (dated) return [namedDays(from, end, -1)?.[0] ?? start, end];
  if (direction < 0) return [start, today];
  return [start, /^(today|tomorrow)$/.test(to) ? end : (namedDays(to, start, 1)?.[1] ?? end)];
}

/** "This week", "next Tuesday" or "Aug 3 to Aug 7". With `direction` -1, "Monday" is the latest one. */
export function parseDays(text: string, clock: Clock, direction: Direction = 1): DayRange {
  const exact = exactTime(text, clock.timezone);
  const { time, rest } = takeTimeOfDay(exact ? todayOf({ ...clock, now: exact }) : plainWords(text), clock);
  const days = rangeIn(rest || (time ? 'today' : ''), clock, direction);
  if (!days) throw refuse(text, 'is not a day I can read. Try "Friday", "next week" or "2026-08-27".');
  if (days[1] < days[0]) throw refuse(text, 'ends before it starts. Give the earlier day first.');
  return { from: days[0].toISODate(), to: days[1].toISODate() };
}

/** From the first midnight of the days to the last, in a zone. */
export const periodOf = ({ from, to }: DayRange, zone: string): Period => ({
  from: atTime(from, '00:00', zone),
  to: atTime(to, '24:00', zone),
});

function periodIn(text: string, clock: Clock): Period {
  const { now, timezone } = clock;
  const since = /^\s*(?:since|after)\s+(.*)$/is.exec(text)?.[1];
  const exact = exactTime(since ?? text, timezone);
  if (exact) return { from: exact, to: now };
  const words = plainWords(since ?? text).replace(/ so far$|^so far /, '');
  const length = words.replace(
    /^(?:(?:in|over|during|for|within) )?(?:last|past) (\d)?| ago$/g,
    (_all, digit) => digit ?? '',
  );
  const seconds = secondsIn(/^(hour|minute)$/.test(length) ? `1 ${length}` : length);
  if (seconds) return { from: isoOf(localTo(now, timezone).minus({ seconds })), to: now };
  const { time, rest } = takeTimeOfDay(words, clock);
  const days = parseDays(time ? rest || 'today' : (since ?? text).replace(/\bso far\b/i, ''), clock, -1);
  const { from, to } = periodOf(days, timezone);
  // "Since this morning" must not leave out what happened before work.
  const start = time && !/morning$/.test(words) ? atTime(days.from, time, timezone) : from;
  return { from: start, to: since === undefined ? to : now };
}

/** "Since Monday", "last week" or "the past 3 days". It never reaches past `now`. */
export function parsePeriod(text: string, clock: Clock): Period {
  const { from, to } = periodIn(text, clock);
  if (isAfter(from, clock.now)) throw refuse(text, 'is still to come. Try "since Monday" or "last week".');
  return { from, to: isoOf(localTo(isAfter(to, clock.now) ? clock.now : to, clock.timezone)) };
}
