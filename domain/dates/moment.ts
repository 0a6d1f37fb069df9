import { timeZoneNamed } from '../time-zone.js';
import { atTime, type Clock, dateOf, isAfter, isoOf, localTo, todayOf } from './clock.js';
import { namedDays } from './named-days.js';
import { plainWords, refuse, tidy, WEEKDAY } from './phrase.js';
import { takeTimeOfDay } from './time-of-day.js';
import { timeText } from './wording.js';

export interface Moment {
  /** With the offset of the user's zone. */
  at: string;
  /** False when only a day was named, and `at` is the start of its working hours. */
  time_given: boolean;
}

const AMOUNT = /(\d{1,5}(?:\.\d+)?)[ -]?(?:more )?(h(?:(?:ou)?rs?)?|m(?:in(?:ute)?s?)?|s(?:ec(?:ond)?s?)?)(?![a-z])/g;
const SECONDS: Record<string, number> = { h: 3600, m: 60, s: 1 };
const ZONE =
  /\b(?:(?:in )?((?:new |san |los |hong )?(?!lunch|days?|weeks?|months?|years?)[a-z]{2,}) time|(utc|gmt|[pmce][sd]?t|ces?t|bst|jst|pacific|eastern|[a-z]+\/[a-z_/]+))(?=$| )/;
const SOON_MS = 4 * 60 * 60 * 1000;

/** An ISO date with a time. One without an offset is in `zone`. */
export function exactTime(text: string, zone: string): string | undefined {
  const [, day, time, offset] =
    /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+ -]\d\d(?::?\d\d)?)?$/i.exec(text.trim()) ?? [];
  if (!day || !time) return undefined;
  // A query string turns an offset's plus sign into a space.
  return offset ? isoOf(localTo(`${day}T${time}${offset.replace(' ', '+')}`, zone)) : atTime(day, time, zone);
}

/** The length of plain words such as "1 hour 30 minutes", if that is all they say. */
export function secondsIn(phrase: string): number | undefined {
  const words = phrase
    .replace(/(\d+)(?: (hours?) and a half| and a half (hours?))/, '$1.5 hours')
    .replace(/(\dh)(\d\d)$/, '$1 $2m');
  const parts = [...words.matchAll(AMOUNT)];
  if (parts.length === 0 || words.replace(AMOUNT, '').replace('and', '').trim()) return undefined;
  return Math.round(
    parts.reduce((sum, [, amount, unit = '']) => sum + Number(amount) * (SECONDS[unit.charAt(0)] ?? 0), 0),
  );
}

function momentIn(text: string, clock: Clock): Moment | undefined {
  const exact = exactTime(text, clock.timezone);
  if (exact) return { at: exact, time_given: true };
  const words = plainWords(text);
  const seconds = secondsIn(
    words.replace(/^(?:(?:in|for|by|after|within|another) )+| (?:from now|later|time|more)$/g, ''),
  );
  if (seconds !== undefined)
    return { at: isoOf(localTo(clock.now, clock.timezone).plus({ seconds })), time_given: true };

  const named = ZONE.exec(words);
  const zone = named ? timeZoneNamed(named[1] ?? named[2] ?? '') : clock.timezone;
  const { time, evening, rest: left } = takeTimeOfDay(tidy(words.replace(ZONE, '')), clock);
  const rest = left.replace(/(?:^| )(?:at|by|until|till|to|for)$/, '');
  const today = dateOf(todayOf({ now: clock.now, timezone: zone }));
  const days = rest || !time ? namedDays(rest, today, 1) : [today, today];
  const [first, last] = days ?? [];
  if (!first || !last) return undefined;

  const usual = time ?? (rest.includes('end of') ? clock.work_end : clock.work_start);
  const on = (later: number, at = usual) => atTime(first.plus({ days: later }).toISODate(), at, zone);
  const tonight = evening && first.equals(today) ? on(0, evening) : undefined;
  const candidates = [on(0)];
  // "At 8", said at seven in the evening, is tonight. Said at noon, it is tomorrow.
  if (tonight && (rest === 'today' || Date.parse(tonight) - Date.parse(clock.now) <= SOON_MS)) candidates.push(tonight);
  if (!rest) candidates.push(on(1));
  if (new RegExp(`^(?:\\w+ )?(?<!last |this |past )${WEEKDAY}$`).test(rest)) candidates.push(on(7));
  for (let later = 1; later <= last.diff(first, 'days').days; later++) candidates.push(on(later));
  const at = candidates.find((candidate) => isAfter(candidate, clock.now)) ?? on(0);
  return { at: isoOf(localTo(at, clock.timezone)), time_given: time !== undefined || rest.includes('end of') };
}

/** A time still to come: "in 20 minutes", "tomorrow at 9", "Friday", "end of day", "3pm PST" or ISO. */
export function parseMoment(text: string, clock: Clock): Moment {
  const moment = momentIn(text, clock);
  if (!moment) throw refuse(text, 'is not a time I can read. Try "in 20 minutes", "tomorrow at 9" or "Friday".');
  if (isAfter(moment.at, clock.now)) return moment;
  if (!moment.time_given && moment.at.startsWith(todayOf(clock)))
    throw refuse(text, 'needs a time of day, such as "at 4pm".');
  throw refuse(text, `has passed: that was ${timeText(moment.at, clock)}. Give a time still to come.`);
}
