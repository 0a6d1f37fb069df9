import { Duration } from 'luxon';
import { localTime, type Span } from '../../../domain/calendar.js';
import { BadEvent, type Block, type IcsFile, properties, textOf } from './file.js';
import { type Clock, type Effort, ruleTimes } from './rule.js';
import { DAY_MS, type IcsTime, isoDate, stamp, timesOf } from './time.js';

const MAX_OCCURRENCES = 2000;

/** The blocks that share a UID: the event itself, and those that each replace one occurrence of it. */
export interface Series {
  uid: string;
  mains: Block[];
  overrides: Block[];
}

export interface Reader {
  timezone: string;
  /** The clock of a time's zone, or the user's when it has none. */
  clockOf(time: IcsTime): Clock;
  effort: Effort;
}

export interface Occurrence {
  /** Its original start, which names it within a series; undefined for an event that does not repeat. */
  key?: string;
  times: { start: string; end: string; all_day: boolean };
}

/** A later revision of an event replaces an earlier one. */
function newest(blocks: Block[]): Block[] {
  if (blocks.length < 2) return blocks;
  const revision = (block: Block) => Number(textOf(block, 'SEQUENCE')) || 0;
  const occurrence = (block: Block) => block.lines.get('RECURRENCE-ID')?.[0];
  const oldestFirst = blocks.toSorted((a, b) => revision(a) - revision(b));
  const latest = new Map(oldestFirst.map((block) => [occurrence(block), revision(block)]));
  return blocks.filter((block) => revision(block) === latest.get(occurrence(block)));
}

export function seriesOf(file: IcsFile): Series[] {
  const byUid = new Map<string, Series>();
  for (const [index, block] of file.events.entries()) {
    const uid = textOf(block, 'UID') ?? '';
    const series = byUid.get(uid) ?? { uid, mains: [], overrides: [] };
    byUid.set(uid || `\n${index}`, series);
    (block.lines.has('RECURRENCE-ID') ? series.overrides : series.mains).push(block);
  }
  return [...byUid.values()].map(({ uid, mains, overrides }) => ({
    uid,
    mains: newest(mains),
    overrides: newest(overrides),
  }));
}

export function startOf(block: Block): IcsTime {
  const [start] = timesOf(block, 'DTSTART');
  if (!start) throw new BadEvent('it has no start');
  return start;
}

/** Names the occurrence that a time points at. A file may write one moment in several zones, so this is in UTC. */
export function keyOf(time: IcsTime, seriesStart: IcsTime, reader: Reader): string {
  if (time.isDate || seriesStart.isDate) return stamp(time.wallMs).slice(0, 8);
  return `${stamp(reader.clockOf(time.tzid ? time : seriesStart)(time.wallMs))}Z`;
}

/** Days follow the wall clock; the rest is elapsed time. */
function lengthOf(block: Block, start: IcsTime, reader: Reader): { daysMs: number; restMs: number } {
  const [end] = timesOf(block, 'DTEND');
  if (end && start.isDate) return { daysMs: end.wallMs - start.wallMs, restMs: 0 };
  if (end) {
    const restMs = reader.clockOf(end.tzid ? end : start)(end.wallMs) - reader.clockOf(start)(start.wallMs);
    return { daysMs: 0, restMs };
  }
  const duration = Duration.fromISO(textOf(block, 'DURATION')?.replace(/^\+/, '') ?? 'PT0S');
  if (!duration.isValid) throw new BadEvent('its duration is malformed');
  const daysMs = (duration.weeks * 7 + duration.days) * DAY_MS;
  return { daysMs, restMs: duration.toMillis() - daysMs };
}

/**
 * The occurrences of a block in and around a span, less those that `replaced` points at. With `singles: 'all'`,
 * a block that does not repeat is given wherever it is.
 */
export function occurrencesOf(
  block: Block,
  replaced: IcsTime[],
  span: Span & { singles?: 'all' },
  reader: Reader,
): Occurrence[] {
  const start = startOf(block);
  const repeats = !block.lines.has('RECURRENCE-ID') && (block.lines.has('RRULE') || block.lines.has('RDATE'));
  const anywhere = !repeats && span.singles === 'all';
  // No wall clock is a day from UTC, so this margin saves placing most of a long history in its zones.
  const toMs = span.endMs + DAY_MS;
  if (!repeats && !anywhere) {
    const [end] = timesOf(block, 'DTEND');
    if (start.wallMs > toMs || (end && Math.max(start.wallMs, end.wallMs) < span.startMs - DAY_MS)) return [];
  }
  const { daysMs, restMs } = lengthOf(block, start, reader);
  if (daysMs < 0 || restMs < 0) throw new BadEvent('it ends before it starts');
  const fromMs = span.startMs - daysMs - restMs - 2 * DAY_MS;
  const isNear = ({ wallMs }: IcsTime) => anywhere || (wallMs >= fromMs && wallMs <= toMs);

  const timesAt = (time: IcsTime): Occurrence['times'] => {
    if (start.isDate) {
      const lastMs = time.wallMs + Math.max(0, daysMs + restMs - 1);
      return { start: isoDate(time.wallMs), end: isoDate(lastMs), all_day: true };
    }
    const clock = reader.clockOf(time.tzid ? time : start);
    const local = (ms: number) => localTime(ms, reader.timezone);
    return { start: local(clock(time.wallMs)), end: local(clock(time.wallMs + daysMs) + restMs), all_day: false };
  };

  const starts = [start];
  if (repeats) {
    const series = { startMs: start.wallMs, clock: reader.clockOf(start) };
    const rules = properties(block, 'RRULE').slice(0, 4);
    const ruled = rules.flatMap(({ value }) => ruleTimes(value, series, { fromMs, toMs }, reader.effort));
    for (const wallMs of ruled) starts.push({ ...start, wallMs });
    for (const time of timesOf(block, 'RDATE')) {
      starts.push(time.isDate ? { ...start, wallMs: time.wallMs + (start.wallMs % DAY_MS) } : time);
    }
  }
  const near = starts.filter(isNear);
  if (near.length > MAX_OCCURRENCES) throw new BadEvent('it repeats too often');
  const gone = new Set(
    [...replaced, ...timesOf(block, 'EXDATE')]
      .filter(({ wallMs }) => anywhere || (wallMs >= fromMs - 2 * DAY_MS && wallMs <= toMs + 2 * DAY_MS))
      .map((time) => keyOf(time, start, reader)),
  );
  return [...new Map(near.map((time) => [keyOf(time, start, reader), time]))]
    .filter(([key, time]) => !gone.has(key) && !gone.has(stamp(time.wallMs).slice(0, 8)))
    .map(([key, time]) => ({ key: repeats ? key : undefined, times: timesAt(time) }));
}
