import { DateTime } from 'luxon';
import { calendarVersionStore } from '../db/calendar-versions.js';
import { connectionStore } from '../db/connections.js';
import { fileStore } from '../db/files.js';
import { type Agenda, type DayRange, eventsIn, rangeSpan } from '../domain/calendar.js';
import type { Owner } from '../domain/context.js';
import { PiperError } from '../domain/errors.js';
import { digest } from '../domain/ids.js';
import type { Calendar } from '../integrations/calendars/calendar.js';
import { calendarConnectors, openCalendars } from '../integrations/calendars/index.js';
import type { Services } from './services.js';

type User = Owner & { timezone: string };

const CACHE_SECONDS = 60;
export const DAYS_AHEAD = 14;

/** The user's connected calendars and uploaded .ics files. */
export async function calendarsOf(services: Services, user: User) {
  return openCalendars(services, user, await fileStore(services.db, user).calendars());
}

/** Most questions are about the next few days, so one download answers them all. */
function widened(range: DayRange, zone: string): DayRange {
  const day = (days: number) => DateTime.now().setZone(zone).plus({ days }).toFormat('yyyy-MM-dd');
  const near = { from: day(-7), to: day(DAYS_AHEAD) };
  return near.from <= range.from && range.to <= near.to ? near : range;
}

/**
 * All of the user's calendars, merged; undefined when they have none, which is not a free day. Someone else's change
 * shows within a minute, or at once with `fresh`. The user's own writes and connections change the cache's key.
 */
export async function readAgenda(
  services: Services,
  user: User,
  range: DayRange,
  { fresh = false } = {},
): Promise<Agenda | undefined> {
  const { db, secrets, cache } = services;
  const span = rangeSpan(range, user.timezone);
  const versions = calendarVersionStore(db, user);
  const [saved, uploads, version] = await Promise.all([
    connectionStore(db, secrets, user).list(),
    versions.uploads(),
    versions.current(),
  ]);
  const connected = saved.filter((row) => calendarConnectors.some(({ provider }) => provider === row.provider));
  if (connected.length + uploads.length === 0) return undefined;

  const days = widened(range, user.timezone);
  const key = `agenda:${digest(connected, uploads, version, user.timezone, days)}`;
  let agenda = fresh ? undefined : await cache.get<Agenda>(user, key);
  if (!agenda) {
    agenda = await (await calendarsOf(services, user)).read(days);
    if (agenda.failed.length === 0) await cache.set(user, key, agenda, CACHE_SECONDS);
  }
  return { ...agenda, events: eventsIn(agenda.events, span, user.timezone) };
}

/** Every write to a calendar goes through here, so that no later read is older than it. */
export async function changeCalendar<T>(
  services: Services,
  user: User,
  id: string,
  change: (calendar: Calendar) => Promise<T>,
): Promise<T> {
  const calendar = (await openCalendars(services, user)).all.find((candidate) => candidate.id === id);
  if (!calendar) throw new PiperError('not_connected', 'That calendar is no longer connected. Connect it again.');
  try {
    return await change(calendar);
  } finally {
    // A write that failed may have landed all the same.
    await calendarVersionStore(services.db, user).advance();
  }
}
