import { DateTime } from 'luxon';
import { PiperError } from '../errors.js';

/** What a user's words about time are read against. Nothing in this folder asks the server for its time or zone. */
export interface Clock {
  now: string;
  timezone: string;
  /** Working hours, as `09:00`. They give "Friday" and "end of day" their time. */
  work_start: string;
  work_end: string;
}

export function localTo(time: string, zone: string): DateTime<true> {
  const local = DateTime.fromISO(time, { zone, locale: 'en-US' });
  if (!local.isValid) throw new PiperError('invalid', `${time} is not a real date. Write it like 2026-08-27.`);
  return local;
}

/** A plain date to count with. It is held in UTC, where every day has 24 hours. */
export const dateOf = (day: string): DateTime<true> => localTo(day, 'utc');

/** The user's date, as `2026-08-27`. */
export const todayOf = ({ now, timezone }: Pick<Clock, 'now' | 'timezone'>): string =>
  localTo(now, timezone).toISODate();

export const isoOf = (time: DateTime<true>): string => time.toISO({ suppressMilliseconds: true });

export const isAfter = (time: string, other: string): boolean => Date.parse(time) > Date.parse(other);

/** When a zone's clocks show `time` on `day`. A skipped time moves forward with the clocks; a doubled one is the first. */
export function atTime(day: string, time: string, zone: string): string {
  const local = localTo(`${day}T${time}`, zone);
  return isoOf(DateTime.min(local, ...local.getPossibleOffsets()));
}
