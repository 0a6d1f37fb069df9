import { DateTime, Info } from 'luxon';
import { repetitionText } from './dates/wording.js';

/** A wall-clock time on some days of the week, in whatever zone the user has. */
export interface Timing {
  /** `HH:mm` */
  time: string;
  /** In order; 1 is Monday and 7 is Sunday. */
  days: number[];
}

export interface Schedule extends Timing {
  id: string;
  timezone: string;
  /** The last day whose standup went out. */
  last_date: string | null;
  created_at: string;
  /** When the user last set it. */
  updated_at: string;
}

/** The standup that a firing of the schedule should send. */
export interface Due {
  date: string;
  /** Earlier days that got none. */
  missed: string[];
  /** The day of the standup before it. */
  previous: string | null;
}

const DAY_MS = 86_400_000;
const DAYS_AHEAD = 10 * 366;

const dateOf = (time: DateTime) => time.toFormat('yyyy-MM-dd');

export const sameTiming = (a: Timing | null, b: Timing | null): boolean =>
  a?.time === b?.time && a?.days.join() === b?.days.join();

/** "every weekday at 09:00" */
export function describeTiming({ time, days }: Timing): string {
  const when = days.length === 7 ? ({ unit: 'day' } as const) : ({ unit: 'week', weekdays: days } as const);
  return repetitionText({ ...when, every: 1, from: '', time, time_given: true });
}

/** The schedule's runs on the days from `first` to `last`. A time that the clocks skip moves forward with them. */
function runsOn({ time, days }: Timing, zone: string, first: DateTime, last: DateTime) {
  const runs = [];
  for (let day = DateTime.fromISO(dateOf(first), { zone: 'utc' }); dateOf(day) <= dateOf(last); ) {
    const date = dateOf(day);
    if (days.includes(day.weekday)) runs.push({ date, at: DateTime.fromISO(`${date}T${time}`, { zone }) });
    day = day.plus({ days: 1 });
  }
  return runs;
}

export function nextRun(schedule: Schedule, nowMs: number): string | null {
  const now = DateTime.fromMillis(nowMs, { zone: schedule.timezone });
  const next = runsOn(schedule, schedule.timezone, now, now.plus({ days: 8 })).find(
    ({ date, at }) => at > now && date > (schedule.last_date ?? ''),
  );
  return next?.at.toISO({ suppressMilliseconds: true }) ?? null;
}

/**
 * Temporal matches the wall clock, so it never fires at a time that daylight saving skips. These are the times that
 * stand in on such days: as much later as the clocks jumped, or as much earlier when later would be the next day.
 */
export function standIns(timing: Timing, zone: string, nowMs: number): DateTime[] {
  const offsetOn = (day: number) => Info.normalizeZone(zone).offset(nowMs + day * DAY_MS);
  const times = [];
  // Looking up an offset is slow, so days are only looked at in a fortnight when the clocks go forward.
  for (let day = -1; day < DAYS_AHEAD; day += 14) {
    const before = offsetOn(day);
    const jumpMinutes = offsetOn(day + 14) - before;
    if (jumpMinutes <= 0) continue;
    let jump = day + 1;
    while (offsetOn(jump) === before) jump++;
    const after = DateTime.fromMillis(nowMs + jump * DAY_MS, { zone });
    for (const { date, at } of runsOn(timing, zone, after.minus({ days: 2 }), after)) {
      if (at.toFormat('HH:mm') !== timing.time)
        times.push(dateOf(at) === date ? at : at.minus({ minutes: jumpMinutes }));
    }
  }
  return times;
}

/**
 * One standup a calendar day: the second firing in a doubled hour has nothing to send. After downtime the first
 * firing sends the latest day's, so the firings queued behind it have nothing to send either.
 */
export function dueAt(schedule: Schedule, firedMs: number, nowMs: number): Due | undefined {
  const { timezone: zone, last_date: previous } = schedule;
  const fired = DateTime.fromMillis(firedMs, { zone });
  const until = DateTime.fromMillis(Math.max(firedMs, nowMs), { zone });
  const set = DateTime.fromISO(schedule.updated_at, { zone });
  const first = DateTime.max(set, DateTime.fromISO(previous ?? dateOf(set), { zone }));
  const passed = runsOn(schedule, zone, first, until)
    .filter(({ date, at }) => at > set && at <= until && date > (previous ?? ''))
    .map(({ date }) => date);
  const date = [dateOf(fired), ...passed].sort().at(-1) ?? '';
  if (date <= (previous ?? '')) return undefined;
  return { date, missed: passed.filter((day) => day < date), previous };
}
