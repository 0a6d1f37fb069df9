import ICAL from 'ical.js';
import { DateTime, type DurationUnit } from 'luxon';
import { BadEvent } from './file.js';
import { DAY_MS, type IcsTime, parseTime } from './time.js';

const MAX_STEPS = 20_000;
const MAX_INTERVAL = 1000;
const UNITS: Record<string, DurationUnit> = {
  HOURLY: 'hours',
  DAILY: 'days',
  WEEKLY: 'weeks',
  MONTHLY: 'months',
  YEARLY: 'years',
};

/** Turns a wall time into epoch milliseconds. */
export type Clock = (wallMs: number) => number;

/** Counts the work that a whole read has done. */
export interface Effort {
  steps: number;
}

// The iterator works from inside its constructor, before it could hold a field. It never waits, so one count serves.
let steps = 0;

function step(cost = 1): void {
  steps += cost;
  if (steps > MAX_STEPS) throw new BadEvent('it repeats too often');
}

/** ical.js searches for ever when a rule has no next date, such as daily on 30 February. */
class BoundedIterator extends ICAL.RecurIterator {
  override check_contracting_rules(): boolean {
    step();
    return super.check_contracting_rules() || (this.rule.until !== null && this.last.compare(this.rule.until) > 0);
  }

  override increment_month(): void {
    step();
    super.increment_month();
  }

  override is_day_in_byday(time: ICAL.Time): 0 | 1 {
    step(this.rule.parts.BYDAY?.length);
    return super.is_day_in_byday(time);
  }

  override expand_year_days(year: number): number {
    step(10 * (this.rule.parts.BYDAY?.length ?? 1) * (this.rule.parts.BYMONTH?.length ?? 12));
    return super.expand_year_days(year);
  }
}

function floating(wallMs: number): ICAL.Time {
  return ICAL.Time.fromDateTimeString(new Date(wallMs).toISOString().slice(0, 19));
}

function parseRule(text: string): { rule: ICAL.Recur; until?: IcsTime } {
  const parts = text.toUpperCase().split(';').filter(Boolean);
  const until = parts.find((part) => part.startsWith('UNTIL='));
  const rule = ICAL.Recur.fromString(parts.filter((part) => part !== until).join(';'));
  if (!rule.freq || rule.interval > MAX_INTERVAL) throw new Error('no usable frequency');
  const { BYSETPOS, BYMONTHDAY = [] } = rule.parts;
  // ical.js would give wrong dates for these without a word.
  if (!/MONTHLY|YEARLY/.test(rule.freq) && (BYSETPOS || BYMONTHDAY.some((day) => day < 0))) {
    throw new BadEvent('its repeat rule is of a kind that Piper cannot follow');
  }
  return { rule, until: until ? parseTime(until.slice('UNTIL='.length)) : undefined };
}

/** A later start that gives the same dates, so that an old series costs no more than a new one. */
function skipAhead(rule: ICAL.Recur, startMs: number, fromMs: number): number {
  const unit = UNITS[rule.freq];
  const start = DateTime.fromMillis(startMs, { zone: 'utc' });
  if (!unit || rule.count || fromMs <= startMs) return startMs;
  const elapsed = DateTime.fromMillis(fromMs, { zone: 'utc' }).diff(start, unit).get(unit);
  const later = start.plus({ [unit]: Math.max(0, Math.floor(elapsed / rule.interval) - 1) * rule.interval });
  const byMonths = unit === 'months' || unit === 'years';
  // A rule that names no days takes them from its start, which a shorter month may have changed.
  const keepsDays = !byMonths || later.day === start.day || rule.parts.BYDAY || rule.parts.BYMONTHDAY;
  const isPlain = byMonths || Object.keys(rule.parts).every((part) => part === 'BYDAY');
  return keepsDays && isPlain ? later.toMillis() : startMs;
}

/** ical.js turns a yearly 29 February into 1 March, where the standard has no occurrence. */
function hasOverflowed(rule: ICAL.Recur, time: ICAL.Time, startMs: number): boolean {
  const { BYDAY, BYYEARDAY, BYWEEKNO, BYMONTHDAY = [new Date(startMs).getUTCDate()] } = rule.parts;
  if (rule.freq !== 'YEARLY' || BYDAY || BYYEARDAY || BYWEEKNO) return false;
  return BYMONTHDAY.every((day) => day > 0 && day !== time.day);
}

/** The wall times between `fromMs` and `toMs` at which an RRULE falls. */
export function ruleTimes(
  text: string,
  series: { startMs: number; clock: Clock },
  { fromMs, toMs }: { fromMs: number; toMs: number },
  effort: Effort,
): number[] {
  steps = 0;
  try {
    const { rule, until } = parseRule(text);
    const lastMs = Math.min(toMs, until ? until.wallMs + DAY_MS : toMs);
    if (lastMs < Math.max(fromMs, series.startMs)) return [];
    const isOver = (wallMs: number) => {
      if (until?.isDate) return wallMs >= until.wallMs + DAY_MS;
      if (!until || wallMs < until.wallMs - DAY_MS) return false;
      return (until.tzid ? series.clock(wallMs) : wallMs) > until.wallMs;
    };
    rule.until = floating(lastMs);
    const iterator = new BoundedIterator({ rule, dtstart: floating(skipAhead(rule, series.startMs, fromMs)) });
    const found = [];
    for (let next = iterator.next(); next; next = iterator.next()) {
      const wallMs = next.toUnixTime() * 1000;
      if (wallMs < fromMs || wallMs > lastMs || hasOverflowed(rule, next, series.startMs)) continue;
      if (!isOver(wallMs)) found.push(wallMs);
    }
    return found;
  } catch (error) {
    throw error instanceof BadEvent ? error : new BadEvent('its repeat rule is malformed');
  } finally {
    effort.steps += steps;
  }
}
