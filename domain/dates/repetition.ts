import type { DateTime } from 'luxon';
import { atTime, type Clock, dateOf, isAfter, isoOf, localTo, todayOf } from './clock.js';
import { secondsIn } from './moment.js';
import { namedDays } from './named-days.js';
import { plainWords, refuse, tidy, WEEKDAY, weekdayNumber } from './phrase.js';
import { takeTimeOfDay } from './time-of-day.js';

/** On the wall clock of whichever zone it is asked about. */
export interface DayRepetition {
  unit: 'day' | 'week' | 'month';
  every: number;
  /** The first day it can fall on. Every second week is counted from here. */
  from: string;
  /** As `08:30`. */
  time: string;
  /** False when `time` is just the start of the working hours. */
  time_given: boolean;
  /** 1 is Monday. */
  weekdays?: number[];
  /** The day of the month, or with `weekdays` which of them. -1 is the last, as is a day that the month lacks. */
  nth?: number;
}

export type Repetition = DayRepetition | { unit: 'minute'; every: number; from: string };

const REPEATS = new RegExp(
  `\\b(?:every|each|everyday|daily|(?:bi)?weekly|fortnightly|monthly|quarterly|yearly|annually|hourly|nightly|week(?:day|end)s|(?<!\\d )workdays|${WEEKDAY}(?<=day)s)\\b`,
);
const SHORTHANDS = {
  'daily|everyday': 'day',
  nightly: 'night',
  hourly: '1 hour',
  'biweekly|fortnightly': '2 weeks',
  weekly: 'week',
  monthly: 'month',
  'quarterly|quarter(?! past)': '3 months',
  'yearly|annually': 'year',
  other: '2',
  '(?:week|work ?|working |business )days?|mon(?:day)?(?: to | through | ?- ?)fri(?:day)?': 'mon tue wed thu fri',
  'weekends?': 'sat sun',
};
const PLACES: Record<string, number> = { first: 1, second: 2, third: 3, fourth: 4, last: -1 };
const LEAST_MINUTES = 5;

function daysOf(
  phrase: string,
  today: DateTime<true>,
): (Omit<DayRepetition, 'from' | 'time' | 'time_given'> & { first?: DateTime<true> }) | undefined {
  let words = phrase;
  const take = (pattern: RegExp) => {
    const found = [...words.matchAll(pattern)];
    words = tidy(words.replace(pattern, ''));
    return found;
  };
  if (take(/\byear\b/g).length > 0) {
    const first = words ? namedDays(words, today, 1)?.[0] : today;
    return first && { unit: 'month', every: 12, nth: first.day, first };
  }
  words = words.replace(/\bend of\b/, 'last').replace(/\b(first|last|\d\w\w) day\b/, '$1');
  const named = [...new Set(take(new RegExp(`\\b${WEEKDAY}s?\\b`, 'g')).map(([name]) => weekdayNumber(name)))].sort();
  const weekdays = named.length > 0 ? named : undefined;
  const places = take(/\b(?:first|second|third|fourth|last|\d\d?(?:st|nd|rd|th))\b/g);
  const [nth] = places.map(([place]) => PLACES[place] ?? Number.parseInt(place, 10));
  const units = take(/\b(day|week|month)s?\b/g).map(([, unit]) => unit);
  const every = Number(take(/^[1-9]\d?\b/g)[0]?.[0] ?? 1);
  take(/\b(?:on|of|and)\b|[&/]/g);
  if (words || units.length > 1 || places.length > 1) return undefined;
  if (units[0] === 'month' || (nth !== undefined && !units[0] && !weekdays)) {
    const fits = weekdays ? weekdays.length === 1 && nth !== undefined && nth <= 4 : (nth ?? 1) <= 31;
    return fits && nth !== 0 ? { unit: 'month', every, weekdays, nth: nth ?? today.day } : undefined;
  }
  if (nth !== undefined) return undefined;
  return weekdays || units[0] === 'week'
    ? { unit: 'week', every, weekdays: weekdays ?? [today.weekday] }
    : { unit: 'day', every };
}

/** "Every weekday at 8:30", "Mondays and Thursdays at 4", "monthly on the 1st". Undefined when the words do not repeat. */
export function parseRepetition(text: string, clock: Clock): Repetition | undefined {
  const said = plainWords(text);
  if (!REPEATS.test(said)) return undefined;
  const spelt = Object.entries(SHORTHANDS).reduce(
    (so, [from, to]) => so.replace(new RegExp(`\\b(?:${from})\\b`), to),
    said,
  );
  const words = tidy(spelt.replace(/\b(?:every|each)\b/g, ''));
  const seconds = secondsIn(words.replace(/^(?=hour$|minute$)/, '1 '));
  if (seconds !== undefined) {
    if (seconds < LEAST_MINUTES * 60)
      throw refuse(text, `is too often. Leave at least ${LEAST_MINUTES} minutes between.`);
    return { unit: 'minute', every: Math.round(seconds / 60), from: clock.now };
  }
  const { time, rest } = takeTimeOfDay(words, clock);
  const today = dateOf(todayOf(clock));
  const found = (rest || time) && daysOf(rest, today);
  if (!found)
    throw refuse(text, 'is not a repetition I can read. Try "every weekday at 8:30" or "monthly on the 1st".');
  const { first, ...days } = found;
  const at = (time ?? clock.work_start).replace('24:', '00:');
  const rule = { ...days, from: (first ?? today).toISODate(), time: at, time_given: time !== undefined };
  if (first) return rule;
  // "Every other Friday" starts with the coming one.
  return { ...rule, from: nextOccurrence({ ...rule, every: 1 }, clock.now, clock.timezone).slice(0, 10) };
}

function fallsOn({ unit, every, from, weekdays, nth }: DayRepetition, day: DateTime<true>): boolean {
  if (weekdays && !weekdays.includes(day.weekday)) return false;
  if (nth !== undefined) {
    const stride = weekdays ? 7 : 1;
    const isLast = day.day + stride > day.daysInMonth;
    if (Math.ceil(day.day / stride) !== nth && !(isLast && (nth < 0 || nth > day.daysInMonth))) return false;
  }
  return every === 1 || Math.round(day.startOf(unit).diff(dateOf(from).startOf(unit), unit).as(unit)) % every === 0;
}

/** The first occurrence strictly after an instant. Each day has one at most, whatever the clocks do that day. */
export function nextOccurrence(repetition: Repetition, after: string, zone: string): string {
  if (repetition.unit === 'minute') {
    const { from, every } = repetition;
    const passed = Math.max(0, Math.floor((Date.parse(after) - Date.parse(from)) / (every * 60_000)));
    return isoOf(localTo(from, zone).plus({ minutes: (passed + 1) * every }));
  }
  // From the day before, whose skipped 23:30 can land on this one.
  const before = dateOf(todayOf({ now: after, timezone: zone })).minus({ days: 1 });
  const first = dateOf(repetition.from);
  for (let day = repetition.every > 1 && first > before ? first : before; ; day = day.plus({ days: 1 })) {
    const at = fallsOn(repetition, day) && atTime(day.toISODate(), repetition.time, zone);
    if (at && isAfter(at, after)) return at;
  }
}
