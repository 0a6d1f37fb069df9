import type { CalendarEvent } from './calendar.js';

const plainTitle = (event: CalendarEvent) => event.title.trim().toLowerCase();

function isCopy(a: CalendarEvent, b: CalendarEvent): boolean {
  if (a.uid && a.uid === b.uid) return true;
  // Exports often make up new UIDs. Within one calendar, though, two events with one title are two events.
  return a.calendar !== b.calendar && plainTitle(a) === plainTitle(b);
}

/** Shows a meeting that is in several calendars once. The earliest copy in the list keeps its id. */
export function mergeEvents(events: CalendarEvent[]): CalendarEvent[] {
  const byTime = new Map<string, CalendarEvent[]>();
  for (const event of events) {
    const time = `${event.start} ${event.end}`;
    const kept = byTime.get(time) ?? [];
    byTime.set(time, kept);
    const first = kept.find((other) => isCopy(other, event));
    if (!first) {
      kept.push({ ...event });
      continue;
    }
    // A feed often cannot tell which attendee the user is, so one calendar that knows of a refusal is enough.
    first.declined ||= event.declined;
    first.busy = (first.busy || event.busy) && !first.declined;
  }
  return [...byTime.values()].flat();
}
