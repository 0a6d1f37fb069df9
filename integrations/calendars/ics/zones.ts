import { LRUCache } from 'lru-cache';
import { DateTime, IANAZone } from 'luxon';
import { findIana } from 'windows-iana';
import { BadEvent, type Block, type IcsFile, properties, textOf } from './file.js';
import { type Clock, type Effort, ruleTimes } from './rule.js';
import { timesOf } from './time.js';

const HORIZON_MS = Date.UTC(2100, 0);

// Outlook's rules start in 1601, and every event on a CalDAV server repeats them. Keyed by the definition's text.
const definedClocks = new LRUCache<string, Clock>({ maxSize: 1_000_000, sizeCalculation: (_, text) => text.length });

export function ianaClock(zone: string): Clock {
  return (wallMs) => DateTime.fromMillis(wallMs, { zone: 'utc' }).setZone(zone, { keepLocalTime: true }).toMillis();
}

function offsetMs(block: Block, name: string): number {
  const [, sign, hours, minutes] = /^([+-])(\d\d):?(\d\d)/.exec(textOf(block, name) ?? '') ?? [];
  if (!sign) throw new BadEvent('its time zone is malformed');
  return Number(`${sign}1`) * (Number(hours) * 60 + Number(minutes)) * 60_000;
}

function definedClock(zone: Block, effort: Effort): Clock | undefined {
  const changes = zone.children.slice(0, 200).flatMap((period) => {
    const beforeMs = offsetMs(period, 'TZOFFSETFROM');
    const afterMs = offsetMs(period, 'TZOFFSETTO');
    const listed = [...timesOf(period, 'DTSTART'), ...timesOf(period, 'RDATE')].map(({ wallMs }) => wallMs);
    const [rule] = properties(period, 'RRULE');
    const series = { startMs: listed[0] ?? 0, clock: (wallMs: number) => wallMs - beforeMs };
    const repeats = rule ? ruleTimes(rule.value, series, { fromMs: 0, toMs: HORIZON_MS }, effort) : [];
    // A time in the hour that is skipped still takes the earlier offset.
    const skippedMs = Math.max(0, afterMs - beforeMs);
    return [...listed, ...repeats].map((wallMs) => ({ wallMs: wallMs + skippedMs, beforeMs, afterMs }));
  });
  const [first] = changes.sort((a, b) => a.wallMs - b.wallMs);
  if (!first || changes.length > 1000) return undefined;
  return (wallMs) => wallMs - (changes.findLast((change) => change.wallMs <= wallMs)?.afterMs ?? first.beforeMs);
}

function findClock(tzid: string, definition: Block | undefined, effort: Effort): Clock | undefined {
  if (tzid === 'UTC') return (wallMs) => wallMs;
  // The zone database is more current than a file's copy of it. Some programs put a path before the name.
  const parts = tzid.split('/');
  const named = [-3, -2].map((from) => parts.slice(from).join('/')).find((name) => IANAZone.isValidZone(name));
  if (named?.includes('/')) return ianaClock(named);
  try {
    const clock = definition && (definedClocks.get(definition.source) ?? definedClock(definition, effort));
    if (clock) {
      definedClocks.set(definition.source, clock);
      return clock;
    }
  } catch (error) {
    // With a broken definition, the name may still be enough.
    if (!(error instanceof BadEvent)) throw error;
  }
  // Outlook numbers a zone that a file has twice, as in "GMT Standard Time 1".
  const zone = named ?? findIana(tzid.replace(/ \d+$/, ''), '001')[0];
  return zone ? ianaClock(zone) : undefined;
}

/** Finds the clock of each zone name in a file; undefined for a name that cannot be placed. */
export function zonesOf(file: IcsFile, effort: Effort): (tzid: string) => Clock | undefined {
  const definitions = new Map(file.zones.map((zone) => [textOf(zone, 'TZID'), zone]));
  const clocks = new Map<string, Clock | undefined>();
  return (tzid) => {
    if (!clocks.has(tzid)) clocks.set(tzid, findClock(tzid, definitions.get(tzid), effort));
    return clocks.get(tzid);
  };
}
