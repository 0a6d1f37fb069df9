import { DateTime } from 'luxon';
import { z } from 'zod';
import { type CalendarEvent, localTime } from '../../domain/calendar.js';
import { UNTITLED, type Viewer, webLink } from './calendar.js';

const text = z.string().nullish();
const flag = z.boolean().nullish();
// Times come without an offset, in UTC since no other zone is asked for.
const moment = z.object({ dateTime: z.iso.datetime({ local: true }), timeZone: z.literal('UTC') });
const person = z.object({ type: text, emailAddress: z.object({ address: text }).nullish() });

export const outlookEvent = z.object({
  id: z.string(),
  iCalUId: text,
  transactionId: text,
  seriesMasterId: text,
  subject: text,
  start: moment,
  end: moment,
  isAllDay: flag,
  isCancelled: flag,
  isOrganizer: flag,
  showAs: text,
  responseStatus: z.object({ response: text }).nullish(),
  organizer: person.nullish(),
  attendees: z.array(person).nullish(),
  location: z.object({ displayName: text }).nullish(),
  onlineMeeting: z.object({ joinUrl: text }).nullish(),
  webLink: text,
});

type OutlookEvent = z.infer<typeof outlookEvent>;

function timesOf({ start, end, isAllDay }: OutlookEvent, timezone: string) {
  const toMs = ({ dateTime }: OutlookEvent['start']) => DateTime.fromISO(dateTime, { zone: 'utc' }).toMillis();
  if (!isAllDay)
    return { start: localTime(toMs(start), timezone), end: localTime(toMs(end), timezone), all_day: false };
  // It runs from midnight to midnight in whichever zone it is read, and ends on the day after the last.
  const lastMs = Math.max(toMs(start), toMs(end) - 86_400_000);
  return { start: start.dateTime.slice(0, 10), end: new Date(lastMs).toISOString().slice(0, 10), all_day: true };
}

function othersIn({ isOrganizer, organizer, attendees }: OutlookEvent, { addresses }: Viewer): string[] {
  const own = addresses.map((address) => address.toLowerCase());
  const people = [isOrganizer ? undefined : organizer, ...(attendees ?? [])];
  const all = people.flatMap((one) => (one?.type !== 'resource' && one?.emailAddress?.address) || []);
  return [...new Set(all)].filter((address) => !own.includes(address.toLowerCase()));
}

export function toEvent(event: OutlookEvent, viewer: Viewer): CalendarEvent {
  const declined = event.responseStatus?.response === 'declined';
  return {
    id: event.id,
    calendar: 'outlook',
    uid: event.iCalUId ?? undefined,
    title: event.subject?.trim() || UNTITLED,
    ...timesOf(event, viewer.timezone),
    busy: !declined && event.showAs !== 'free' && event.showAs !== 'workingElsewhere',
    declined,
    time_block: event.showAs === 'oof',
    recurring: Boolean(event.seriesMasterId),
    attendees: othersIn(event, viewer),
    location: event.location?.displayName || undefined,
    url: webLink(event.webLink ?? undefined),
    join_url: webLink(event.onlineMeeting?.joinUrl ?? undefined),
  };
}
