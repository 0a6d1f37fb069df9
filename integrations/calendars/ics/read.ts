import { setImmediate as yieldTurn } from 'node:timers/promises';
import { type CalendarEvent, eventsIn, type Span } from '../../../domain/calendar.js';
import { PiperError } from '../../../domain/errors.js';
import type { Reading, Viewer } from '../calendar.js';
import { detailsOf, isCancelled, titleOf } from './details.js';
import { BadEvent, type Block, type IcsFile, properties } from './file.js';
import type { Effort } from './rule.js';
import { keyOf, occurrencesOf, type Reader, type Series, seriesOf, startOf } from './series.js';
import { DAY_MS, type IcsTime, parseTime, timesOf } from './time.js';
import { ianaClock, zonesOf } from './zones.js';

const MAX_STEPS = 300_000;
const MAX_EVENTS = 20_000;
const TURN_MS = 20;

/** A file, and how its events are named: by their UID in a feed, and by the file's path on a CalDAV server. */
export interface Source {
  file: IcsFile;
  calendar: string;
  path?: string;
}

/** An id is a name, followed by `#` and the occurrence for an event that repeats. */
export function splitId(id: string): { name: string; key?: string } {
  const [name = '', key] = id.split('#');
  return { name, key };
}

export function readerOf(file: IcsFile, timezone: string, effort: Effort = { steps: 0 }) {
  const zones = zonesOf(file, effort);
  const home = ianaClock(timezone);
  const clockOf = ({ tzid }: IcsTime) => (tzid && zones(tzid)) || home;
  return { timezone, effort, clockOf, knows: (tzid: string) => zones(tzid) !== undefined };
}

/** The occurrence that an override replaces. */
export function overrideKey(block: Block, { mains: [main] }: Series, reader: Reader): string | undefined {
  const [original] = timesOf(block, 'RECURRENCE-ID');
  return original && keyOf(original, main?.lines.has('DTSTART') ? startOf(main) : original, reader);
}

async function read(sources: Source[], viewer: Viewer, span: Span, id?: string): Promise<Reading> {
  const events = new Map<string, CalendarEvent>();
  const warnings = new Set<string>();
  const effort = { steps: 0 };
  let turnStartMs = performance.now();

  for (const { file, calendar, path } of sources) {
    const reader = readerOf(file, viewer.timezone, effort);
    // Google names a feed for its account.
    const own = [...viewer.addresses, file.name ?? ''].map((address) => address.toLowerCase());

    const readBlock = (block: Block, series: Series, name: string, replaced: IcsTime[]) => {
      const [original] = properties(block, 'RECURRENCE-ID');
      if (original?.parameters.range)
        warnings.add(`"${titleOf(block)}" changed from one date on; only that date shows it.`);
      if (isCancelled(block)) return;
      const found = occurrencesOf(
        block,
        original ? [] : replaced,
        { ...span, singles: id ? 'all' : undefined },
        reader,
      );
      if (found.length === 0) return;
      const details = detailsOf(block, own);
      for (const occurrence of found) {
        const key = occurrence.key ?? overrideKey(block, series, reader);
        const event = { calendar, uid: series.uid || undefined, ...details, ...occurrence.times, recurring: !!key };
        const eventId = key ? `${name}#${key}` : name;
        // Careless feeds give unrelated events one UID.
        events.set(`${eventId} ${event.start} ${event.title}`, { id: eventId, ...event });
      }
      const { tzid } = startOf(block);
      if (tzid && !reader.knows(tzid)) {
        warnings.add(`"${details.title}" is in the unknown time zone "${tzid}", and is shown as if it were in yours.`);
      }
    };

    const orWarn = <T>(block: Block, work: () => T): T | undefined => {
      try {
        return work();
      } catch (error) {
        const reason = error instanceof BadEvent ? error.message : 'it could not be read';
        warnings.add(`"${titleOf(block)}" was left out: ${reason}.`);
        return undefined;
      }
    };

    for (const [index, series] of seriesOf(file).entries()) {
      const name = path ?? encodeURIComponent(series.uid || `event-${index}`);
      if (id && name !== splitId(id).name) continue;
      const replaced = series.overrides.flatMap((block) => orWarn(block, () => timesOf(block, 'RECURRENCE-ID')) ?? []);
      const overrides = series.mains.length > 0 && series.mains.every(isCancelled) ? [] : series.overrides;
      for (const block of [...series.mains, ...overrides]) {
        orWarn(block, () => readBlock(block, series, name, replaced));
        if (effort.steps > MAX_STEPS || events.size > MAX_EVENTS) {
          throw new PiperError('too_large', 'This calendar has too many events to read. Ask for fewer days.');
        }
        // Other users' requests go on while a long file is read.
        if (performance.now() - turnStartMs < TURN_MS) continue;
        await yieldTurn();
        turnStartMs = performance.now();
      }
    }
  }
  return { events: [...events.values()], warnings: [...warnings] };
}

export async function readEvents(sources: Source[], viewer: Viewer, span: Span): Promise<Reading> {
  const { events, warnings } = await read(sources, viewer, span);
  return { events: eventsIn(events, span, viewer.timezone), warnings };
}

export async function readEvent(source: Source, viewer: Viewer, id: string): Promise<CalendarEvent | undefined> {
  let aroundMs: number;
  try {
    aroundMs = parseTime(splitId(id).key ?? '19700101').wallMs;
  } catch {
    return undefined;
  }
  const { events } = await read([source], viewer, { startMs: aroundMs, endMs: aroundMs + DAY_MS }, id);
  return events.find((event) => event.id === id);
}
