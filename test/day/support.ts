import { DateTime } from 'luxon';

/** The Monday of next week in a zone, so that every day of that week is still to come. */
export function nextWeek(zone: string) {
  const monday = DateTime.now().setZone(zone).plus({ weeks: 1 }).startOf('week');
  const day = (days = 0) => monday.plus({ days }).toISODate();
  const at = (time, days = 0) =>
    DateTime.fromISO(`${day(days)}T${time}`, { zone }).toISO({ suppressMilliseconds: true });
  /** An event as Google takes it. */
  const event = (summary, start, end, fields = {}) => ({
    summary,
    start: { dateTime: at(start) },
    end: { dateTime: at(end) },
    ...fields,
  });
  return { day, at, event };
}

export const titles = (items) => items.map(({ title }) => title);
