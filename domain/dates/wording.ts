import { listOf } from '../words.js';
import { type Clock, dateOf, localTo, todayOf } from './clock.js';
import type { Repetition } from './repetition.js';

type Viewer = Pick<Clock, 'now' | 'timezone'>;

const NEAR: Record<number, string> = { [-1]: 'yesterday', 0: 'today', 1: 'tomorrow' };
const SUFFIXES: Record<string, string> = { one: 'st', two: 'nd', few: 'rd', other: 'th' };
const ordinals = new Intl.PluralRules('en', { type: 'ordinal' });

/** "tomorrow, Fri 28 Aug", "Mon 31 Aug", or "Mon 4 Jan 2027" in another year. */
export function dayText(day: string, viewer: Viewer): string {
  const [date, today] = [dateOf(day), dateOf(todayOf(viewer))];
  const near = NEAR[date.diff(today, 'days').days];
  return `${near ? `${near}, ` : ''}${date.toFormat(date.year === today.year ? 'ccc d LLL' : 'ccc d LLL yyyy')}`;
}

/** "Mon 31 Aug at 09:00", for a list that names its zone once. */
export function localTimeText(at: string, viewer: Viewer): string {
  const local = localTo(at, viewer.timezone);
  return `${dayText(local.toISODate(), viewer)} at ${local.toFormat('HH:mm')}`;
}

/** "Mon 31 Aug at 09:00 (Europe/Berlin)" */
export const timeText = (at: string, viewer: Viewer): string => `${localTimeText(at, viewer)} (${viewer.timezone})`;

/** "every weekday at 08:30" */
export function repetitionText(repetition: Repetition): string {
  const every = (amount: number, unit: string) => (amount === 1 ? `every ${unit}` : `every ${amount} ${unit}s`);
  if (repetition.unit === 'minute') {
    return repetition.every % 60 ? every(repetition.every, 'minute') : every(repetition.every / 60, 'hour');
  }
  const { unit, weekdays = [], nth, time, from } = repetition;
  const names = listOf(weekdays.map((weekday) => dateOf('2024-01-01').set({ day: weekday }).weekdayLong));
  const often = every(repetition.every, unit);
  if (nth !== undefined) {
    if (repetition.every === 12 && !names) return `every year on ${dateOf(from).toFormat('d LLLL')} at ${time}`;
    const place = nth < 0 ? `last ${names || 'day'}` : `${nth}${SUFFIXES[ordinals.select(nth)]} ${names}`.trim();
    return `${often} on the ${place} at ${time}`;
  }
  const days = weekdays.join('') === '12345' ? 'weekday' : names;
  if (!days) return `${often} at ${time}`;
  return `${repetition.every === 1 ? `every ${days}` : `${often} on ${names}`} at ${time}`;
}
