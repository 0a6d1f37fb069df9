import { strict } from 'chrono-node/en';
import type { DateTime } from 'luxon';
import { dateOf } from './clock.js';
import { refuse, WEEKDAY, weekdayNumber } from './phrase.js';

type Day = DateTime<true>;

/** The first and the last day. */
export type Days = [Day, Day];

/** Whether "Friday" or "the 3rd" is the coming one or the latest one. Today counts as both. */
export type Direction = 1 | -1;

type Rule = (groups: string[], today: Day, direction: Direction) => Days | Day | undefined;

const UNITS = ['day', 'week', 'month', 'quarter', 'year'] as const;
const UNIT = `(${UNITS.join('|')})s?`;
const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const SHIFTS: Record<string, number> = { next: 1, last: -1, previous: -1 };
const NEAR = { today: 0, now: 0, tomorrow: 1, yesterday: -1, 'day after tomorrow': 2, 'day before yesterday': -2 };
// 29 February can be eight years away.
const TRIES = [...Array(9).keys()];

const unitOf = (name = '') => UNITS.find((unit) => unit === name) ?? 'day';
const shift = (day: Day, amount: number | string, unit = 'day') => day.plus({ [unit]: Number(amount) });
const whole = (day: Day, unit = ''): Days => [day.startOf(unitOf(unit)), day.endOf(unitOf(unit)).startOf('day')];
const inWeek = (day: Day, weekday: number) => shift(day, weekday - day.weekday);
const nearest = (today: Day, direction: Direction, days: (Day | undefined)[]) =>
  days.find((day) => day && direction * (day.toMillis() - today.toMillis()) >= 0);

function weekday(today: Day, name: string, direction: Direction): Day {
  return shift(today, direction * ((direction * (weekdayNumber(name) - today.weekday) + 7) % 7));
}

function workingDaysOn(day: Day, amount: number): Day {
  return amount === 0 ? day : workingDaysOn(shift(day, day.weekday >= 5 ? 8 - day.weekday : 1), amount - 1);
}

/** Only what the words themselves say is taken from chrono: what it fills in follows the server's zone. */
function calendarDate(words: string): Day | undefined {
  const [found] = strict.parse(words, new Date(0));
  const parts = (['year', 'month', 'day'] as const).map(
    (part) => found?.start.isCertain(part) && found.start.get(part),
  );
  const [year, month, day] = parts;
  if (found?.text !== words || found.end || found.start.isCertain('hour') || !year || !month || !day) return undefined;
  return dateOf('2000-01-01').set({ year, month, day });
}

function writtenDate(words: string, today: Day, direction: Direction): Day | undefined {
  const [, name, rest = words] = new RegExp(`^(${WEEKDAY}) (.+)$`).exec(words) ?? [];
  const date = rest.replace(/^(\d\d?)(?:st|nd|rd|th)? of /, '$1 ');
  const [, a, b] = /^(\d\d?)[/.-](\d\d?)(?:[/.-]\d{2,4})?$/.exec(date)?.map(Number) ?? [];
  if (a && b && a !== b && a <= 12 && b <= 12) {
    const reading = (month: number, day: number) => dateOf('2000-01-01').set({ month, day }).toFormat('d LLLL');
    throw refuse(date, `could be ${reading(a, b)} or ${reading(b, a)}. Write the month as a word.`);
  }
  // Said on 5 August, "3 August" is two days ago rather than next year.
  const edge = shift(today, -direction, 'month');
  const inYear = (years: number) => calendarDate(`${date}${a ? '/' : ' '}${edge.year + years * direction}`);
  const inMonth = (months: number) => {
    const month = shift(today.startOf('month'), months * direction, 'month');
    const day = Number.parseInt(date, 10);
    return day >= 1 && day <= month.daysInMonth ? month.set({ day }) : undefined;
  };
  let day: Day | undefined;
  if (/\d{4}|\/.*\//.test(date)) day = calendarDate(date);
  else if (/^\d\d?(st|nd|rd|th)$/.test(date)) day = nearest(today, direction, TRIES.map(inMonth));
  else day = nearest(edge, direction, TRIES.map(inYear));
  if (day && name && day.weekday !== weekdayNumber(name)) {
    throw refuse(
      words,
      `does not add up: ${day.toFormat('d LLLL yyyy')} is a ${day.weekdayLong}. Give one or the other.`,
    );
  }
  return day;
}

const patterns: Record<string, Rule> = {
  '(\\d{4}-\\d\\d-\\d\\d)': ([date = '']) => dateOf(date),
  '(?:later |rest of )?(?:today|day)': (_, today) => today,
  [`(${WEEKDAY})`]: ([name = ''], today, direction) => weekday(today, name, direction),
  [`(?:this )?coming (${WEEKDAY})`]: ([name = ''], today) => weekday(shift(today, 1), name, 1),
  [`this (${WEEKDAY})`]: ([name = ''], today, direction) => weekday(today, name, direction),
  [`next (${WEEKDAY})`]: ([name = ''], today) => inWeek(shift(today, 7), weekdayNumber(name)),
  [`(?:last|(?:this )?past) (${WEEKDAY})`]: ([name = ''], today) => weekday(shift(today, -1), name, -1),
  [`(?=.*?\\b(${WEEKDAY})\\b)(?:${WEEKDAY} (?:of )?)?(this|next|last) week(?: (?:on )?${WEEKDAY})?`]: (
    [name = '', which = ''],
    today,
  ) => inWeek(shift(today, SHIFTS[which] ?? 0, 'week'), weekdayNumber(name)),
  [`(?:(this|current|next|last|previous) )?${UNIT}`]: ([which = '', unit], today) =>
    whole(shift(today, SHIFTS[which] ?? 0, unit), unit),
  'week after next': (_, today) => whole(shift(today, 14), 'week'),
  '(?:(this|next|last) )?weekend': ([which = ''], today) => {
    const week = shift(today, SHIFTS[which] ?? 0, 'week');
    return [inWeek(week, 6), inWeek(week, 7)];
  },
  [`(?:rest of|later) (?:this )?${UNIT}`]: ([unit], today) => [today, whole(today, unit)[1]],
  [`(?:start of|beginning of|early) (?:(this|next|last) )?${UNIT}`]: ([which = '', unit], today) =>
    whole(shift(today, SHIFTS[which] ?? 0, unit), unit)[0],
  [`end of (?:(this|next|last) )?${UNIT}`]: ([which = '', unit], today) => {
    const day = shift(today, SHIFTS[which] ?? 0, unit);
    if (unit !== 'week') return whole(day, unit)[1];
    return which in SHIFTS ? inWeek(day, 5) : weekday(today, 'friday', 1);
  },
  [`(?:next (?=\\d)|coming )(?:(\\d{1,3}) )?${UNIT}`]: ([amount = '1', unit], today) => [
    today,
    shift(shift(today, amount, unit), -1),
  ],
  [`(?:last (?=\\d)|past )(?:(\\d{1,3}) )?${UNIT}`]: ([amount = '1', unit], today) => [
    shift(today, `-${amount}`, unit),
    today,
  ],
  [`(\\d{1,3}) ${UNIT} (?:ago|back)`]: ([amount, unit], today) => shift(today, `-${amount}`, unit),
  '(\\d{1,3}) ?(?:more )?(d|w|day|week|month|year)s?(?: from (?:now|today)| time| later)?': (
    [amount, unit = ''],
    today,
    direction,
  ) => shift(today, Number(amount) * direction, { d: 'day', w: 'week' }[unit] ?? unit),
  '(?:next|(\\d{1,3})) (?:working |business |work ?|week)days?': ([amount = '1'], today) =>
    workingDaysOn(today, Number(amount)),
  [`(${MONTHS.join('|')})(?: (\\d{4}))?`]: ([name = '', year], today, direction) => {
    const month = today.startOf('year').set({ month: MONTHS.indexOf(name) + 1 });
    if (year) return whole(month.set({ year: Number(year) }), 'month');
    return whole(direction * (month.month - today.month) < 0 ? shift(month, direction, 'year') : month, 'month');
  },
};
const rules = Object.entries(patterns).map(([pattern, rule]) => ({ pattern: new RegExp(`^${pattern}$`), rule }));

/** The day or days that plain words name, if all of the words are understood. Weeks start on Monday. */
export function namedDays(phrase: string, today: Day, direction: Direction): Days | undefined {
  const words = phrase.replace(
    /^(?:(?:on|by|for|in|at|due|until|till|to|before|after(?= \d+ [dwm])|during|over|within) )+/,
    '',
  );
  const near = Object.entries(NEAR).find(([name]) => name === words);
  const known = rules.find(({ pattern }) => pattern.test(words));
  const days = near
    ? shift(today, near[1])
    : known
      ? known.rule(known.pattern.exec(words)?.slice(1) ?? [], today, direction)
      : writtenDate(words, today, direction);
  return Array.isArray(days) ? days : days && [days, days];
}
