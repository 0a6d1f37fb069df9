import { DateTime } from 'luxon';
import { type CalendarEvent, type DayRange, eventSpan, localTime, rangeSpan, type Span } from './calendar.js';

export interface WorkingHours {
  timezone: string;
  /** `HH:mm`. An end that is not after the start is on the next day. */
  start: string;
  end: string;
  /** 1 is Monday and 7 is Sunday. */
  days: number[];
}

export interface Slot {
  start: string;
  end: string;
  minutes: number;
}

export interface Load {
  meetings: number;
  /** Time in meetings; where two overlap it counts once. */
  meeting_minutes: number;
  working_minutes: number;
  /** Working time that nothing blocks. */
  free_minutes: number;
}

const isMeeting = (event: CalendarEvent) => event.busy && !event.all_day && !event.time_block;
const minutesIn = (spans: Span[]) => Math.floor(spans.reduce((ms, span) => ms + span.endMs - span.startMs, 0) / 60_000);

function spansOf(events: CalendarEvent[], timezone: string) {
  return events.map((event) => ({ event, ...eventSpan(event, timezone) })).sort((a, b) => a.startMs - b.startMs);
}

function busySpans(events: CalendarEvent[], timezone: string): Span[] {
  return spansOf(events, timezone).filter(({ event }) => event.busy);
}

/** The parts of `whole` that the sorted spans leave uncovered. */
function gaps(whole: Span, taken: Span[]): Span[] {
  const found: Span[] = [];
  let startMs = whole.startMs;
  for (const span of taken) {
    if (span.startMs >= whole.endMs || span.startMs === span.endMs) continue;
    if (span.startMs > startMs) found.push({ startMs, endMs: span.startMs });
    startMs = Math.max(startMs, span.endMs);
  }
  return startMs < whole.endMs ? [...found, { startMs, endMs: whole.endMs }] : found;
}

function daysOf(range: DayRange, hours: WorkingHours): { date: string; whole: Span; working?: Span }[] {
  const zone = hours.timezone;
  rangeSpan(range, zone);
  const days = [];
  const last = DateTime.fromISO(range.to, { zone: 'utc' });
  for (let day = DateTime.fromISO(range.from, { zone: 'utc' }); day <= last; day = day.plus({ days: 1 })) {
    const date = day.toFormat('yyyy-MM-dd');
    const endDate = hours.end > hours.start ? date : day.plus({ days: 1 }).toFormat('yyyy-MM-dd');
    const working = {
      startMs: DateTime.fromISO(`${date}T${hours.start}`, { zone }).toMillis(),
      endMs: DateTime.fromISO(`${endDate}T${hours.end}`, { zone }).toMillis(),
    };
    const whole = rangeSpan({ from: date, to: date }, zone);
    days.push({ date, whole, working: hours.days.includes(day.weekday) ? working : undefined });
  }
  return days;
}

/** The working time that nothing blocks, from `notBefore` on, in stretches of at least `minMinutes`. */
export function freeSlots(
  events: CalendarEvent[],
  range: DayRange,
  hours: WorkingHours,
  { minMinutes = 15, notBefore }: { minMinutes?: number; notBefore?: string } = {},
): Slot[] {
  const busy = busySpans(events, hours.timezone);
  const earliestMs = notBefore ? Math.ceil(Date.parse(notBefore) / 60_000) * 60_000 : -Infinity;
  return daysOf(range, hours)
    .flatMap(({ working }) =>
      working ? gaps({ ...working, startMs: Math.max(working.startMs, earliestMs) }, busy) : [],
    )
    .filter((gap) => minutesIn([gap]) >= minMinutes)
    .map((gap) => ({
      start: localTime(gap.startMs, hours.timezone),
      end: localTime(gap.endMs, hours.timezone),
      minutes: minutesIn([gap]),
    }));
}

/** How much of a range goes to meetings, in all and day by day. */
export function meetingLoad(
  events: CalendarEvent[],
  range: DayRange,
  hours: WorkingHours,
): Load & { days: (Load & { date: string })[] } {
  const busy = busySpans(events, hours.timezone);
  const meetings = spansOf(events.filter(isMeeting), hours.timezone);
  const loadOf = (whole: Span, working: Span[]): Load => ({
    meetings: meetings.filter((span) => span.startMs < whole.endMs && span.endMs > whole.startMs).length,
    meeting_minutes: minutesIn([whole]) - minutesIn(gaps(whole, meetings)),
    working_minutes: minutesIn(working),
    free_minutes: minutesIn(working.flatMap((span) => gaps(span, busy))),
  });
  const days = daysOf(range, hours);
  const allWorking = days.flatMap((day) => day.working ?? []);
  return {
    ...loadOf(rangeSpan(range, hours.timezone), allWorking),
    days: days.map(({ date, whole, working }) => ({ date, ...loadOf(whole, working ? [working] : []) })),
  };
}

/** Each pair of timed, busy events that overlap. One that starts as another ends is no conflict. */
export function conflicts(events: CalendarEvent[]): { first: CalendarEvent; second: CalendarEvent; minutes: number }[] {
  const spans = spansOf(events, 'utc').filter(({ event }) => event.busy && !event.all_day);
  return spans.flatMap((first, index) =>
    spans
      .slice(index + 1)
      .filter((second) => second.startMs < Math.min(first.endMs, second.endMs))
      .map((second) => ({
        first: first.event,
        second: second.event,
        minutes: minutesIn([{ startMs: second.startMs, endMs: Math.min(first.endMs, second.endMs) }]),
      })),
  );
}

/** The first meeting that has not started before `now`. */
export function nextMeeting(events: CalendarEvent[], now: string): CalendarEvent | undefined {
  return spansOf(events.filter(isMeeting), 'utc').find(({ startMs }) => startMs >= Date.parse(now))?.event;
}
