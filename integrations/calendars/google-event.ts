import { z } from 'zod';
import { type CalendarEvent, localTime } from '../../domain/calendar.js';
import { PiperError } from '../../domain/errors.js';
import { UNTITLED, webLink } from './calendar.js';

const text = z.string().optional();
const flag = z.boolean().optional();
const moment = z.object({ dateTime: z.iso.datetime({ offset: true }).optional(), date: z.iso.date().optional() });

/** A cancelled event may have nothing but its id and status. */
export const googleEvent = z.object({
  id: z.string(),
  status: text,
  eventType: text,
  iCalUID: text,
  recurringEventId: text,
  summary: text,
  start: moment.optional(),
  end: moment.optional(),
  transparency: text,
  location: text,
  htmlLink: text,
  hangoutLink: text,
  conferenceData: z
    .object({ entryPoints: z.array(z.object({ entryPointType: text, uri: text })).optional() })
    .optional(),
  attendees: z.array(z.object({ email: text, self: flag, resource: flag, responseStatus: text })).default([]),
});

type GoogleEvent = z.infer<typeof googleEvent>;

export function isShown({ status, eventType }: { status?: unknown; eventType?: unknown }): boolean {
  return status !== 'cancelled' && eventType !== 'workingLocation';
}

function timesOf({ start, end }: GoogleEvent, timezone: string) {
  if (start?.dateTime && end?.dateTime) {
    const local = (time: string) => localTime(Date.parse(time), timezone);
    return { start: local(start.dateTime), end: local(end.dateTime), all_day: false };
  }
  if (start?.date && end?.date) {
    // Google's end is the day after the last.
    const lastMs = Math.max(Date.parse(start.date), Date.parse(end.date) - 86_400_000);
    return { start: start.date, end: new Date(lastMs).toISOString().slice(0, 10), all_day: true };
  }
  throw new PiperError('unavailable', 'Google Calendar gave an event with no time.', { provider: 'google' });
}

export function toEvent(event: GoogleEvent, timezone: string): CalendarEvent {
  const declined = event.attendees.some(({ self, responseStatus }) => self && responseStatus === 'declined');
  const video = event.conferenceData?.entryPoints?.find(({ entryPointType }) => entryPointType === 'video');
  return {
    id: event.id,
    calendar: 'google',
    uid: event.iCalUID,
    title: event.summary?.trim() || UNTITLED,
    ...timesOf(event, timezone),
    busy: !declined && event.transparency !== 'transparent',
    declined,
    time_block: event.eventType === 'focusTime' || event.eventType === 'outOfOffice',
    recurring: event.recurringEventId !== undefined,
    attendees: event.attendees.flatMap(({ email, self, resource }) => (email && !self && !resource ? email : [])),
    location: event.location,
    url: webLink(event.htmlLink),
    join_url: webLink(video?.uri ?? event.hangoutLink),
  };
}
