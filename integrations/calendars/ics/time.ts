import { BadEvent, type Block, properties } from './file.js';

export const DAY_MS = 86_400_000;

/** A date or time as a file writes it. */
export interface IcsTime {
  /** What a wall clock shows, counted as if it were UTC. Series repeat in this, so they keep their hour all year. */
  wallMs: number;
  isDate: boolean;
  /** Undefined for a floating time, which is the same on every clock. */
  tzid?: string;
}

export function parseTime(value: string, tzid?: unknown): IcsTime {
  const [, year, month, day, hour, minute = '00', second = '00', utc] =
    /^(\d{4})-?(\d\d)-?(\d\d)(?:T(\d\d):?(\d\d):?(\d\d)?(Z)?)?$/i.exec(value) ?? [];
  const wallMs = Date.parse(`${year}-${month}-${day}T${hour ?? '00'}:${minute}:${second}Z`);
  if (new Date(wallMs).getUTCDate() !== Number(day)) throw new BadEvent(`"${value.slice(0, 30)}" is not a date`);
  if (!hour) return { wallMs, isDate: true };
  return { wallMs, isDate: false, tzid: utc ? 'UTC' : tzid ? String(tzid) : undefined };
}

/** Every time in a property that may repeat and hold lists. Of a period, this is its start. */
export function timesOf(block: Block, name: string): IcsTime[] {
  return properties(block, name).flatMap(({ value, parameters }) =>
    value.split(',').flatMap((item) => (item ? parseTime(item.replace(/\/.*/, '').trim(), parameters.tzid) : [])),
  );
}

export function isoDate(wallMs: number): string {
  return new Date(wallMs).toISOString().slice(0, 10);
}

/** Such as 20260827T090000, with no zone. */
export function stamp(ms: number): string {
  return new Date(ms).toISOString().slice(0, 19).replace(/[-:]/g, '');
}
