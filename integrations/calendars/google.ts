import { z } from 'zod';
import type { Settings } from '../../config/settings.js';
import type { Credentials } from '../../db/connections.js';
import { type CalendarEvent, eventsIn, localTime, meetingSpan, rangeSpan } from '../../domain/calendar.js';
import { isKind, PiperError } from '../../domain/errors.js';
import { httpClient, jsonOf } from '../http/client.js';
import { type Failure, type HttpReply, providerError } from '../http/failures.js';
import { type Calendar, type CalendarAdapter, idFromKey, type Viewer } from './calendar.js';
import { googleEvent, isShown, toEvent } from './google-event.js';

const service = { provider: 'google', title: 'Google Calendar' };
const MAX_PAGES = 20;
// Google places all-day events by the calendar's zone, which can be more than a day from the user's.
const MARGIN_MS = 2 * 86_400_000;

const page = z.object({
  kind: z.literal('calendar#events'),
  summary: z.string().optional(),
  items: z.array(z.looseObject({})).default([]),
  nextPageToken: z.string().optional(),
});

const errorBody = z.object({
  error: z.object({ message: z.string(), errors: z.array(z.object({ reason: z.string() })).default([]) }),
});

function explain(reply: HttpReply): Failure | undefined {
  const error = reply.status === 400 || reply.status === 403 ? jsonOf(errorBody, reply)?.error : undefined;
  if (!error) return undefined;
  const reasons = error.errors.map(({ reason }) => reason).join();
  if (/(limit|quota)Exceeded/i.test(reasons)) return { kind: 'rate_limited' };
  if (reasons.includes('insufficientPermissions')) {
    return { kind: 'not_connected', reason: 'The token lacks the calendar.events scope.' };
  }
  return { kind: reply.status === 400 ? 'invalid' : 'forbidden', reason: `It said: "${error.message}"` };
}

function connect({ token }: Credentials, settings: Settings) {
  const http = httpClient({ ...service, settings, explain, headers: { authorization: `Bearer ${token}` } });
  return { http, eventsUrl: `${settings.GOOGLE_API_URL}/calendar/v3/calendars/primary/events` };
}

function open(credentials: Credentials, { timezone }: Viewer, settings: Settings): Calendar {
  const { http, eventsUrl } = connect(credentials, settings);
  // Anything else, such as "..", would name another resource than an event.
  const isEventId = (id: string) => /^[\w-]+$/.test(id);

  async function fetchEvent(id: string): Promise<CalendarEvent | undefined> {
    const found = await http.json(googleEvent, `${eventsUrl}/${id}`);
    return isShown(found) ? toEvent(found, timezone) : undefined;
  }

  async function list(timeMin: string, timeMax: string) {
    const items = [];
    let pageToken: string | undefined;
    for (let pages = 0; pages < MAX_PAGES; pages++) {
      const query = { timeMin, timeMax, pageToken, singleEvents: true, orderBy: 'startTime', maxResults: 1000 };
      const found = await http.json(page, eventsUrl, { query });
      items.push(...found.items);
      pageToken = found.nextPageToken;
      if (!pageToken) return items;
    }
    throw providerError(service, { kind: 'too_large', reason: 'Ask for fewer days.' });
  }

  return {
    async events(range) {
      const span = rangeSpan(range, timezone);
      const items = await list(localTime(span.startMs - MARGIN_MS, 'utc'), localTime(span.endMs + MARGIN_MS, 'utc'));
      const events = [];
      const warnings = [];
      for (const item of items.filter(isShown)) {
        try {
          events.push(toEvent(googleEvent.parse(item), timezone));
        } catch {
          warnings.push(`"${item.summary ?? item.id}" was left out: it could not be read.`);
        }
      }
      return { events: eventsIn(events, span, timezone), warnings };
    },

    async get(id) {
      if (!isEventId(id)) return undefined;
      return fetchEvent(id).catch((error) => (isKind(error, 'not_found') ? undefined : Promise.reject(error)));
    },

    async create(meeting, key) {
      const { startMs, endMs } = meetingSpan(meeting, timezone);
      const json = {
        id: idFromKey(key),
        summary: meeting.title,
        // Google shows a description as HTML.
        description: meeting.description?.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;'),
        location: meeting.location,
        start: { dateTime: localTime(startMs, timezone), timeZone: timezone },
        end: { dateTime: localTime(endMs, timezone), timeZone: timezone },
        attendees: meeting.attendees?.map((email) => ({ email })),
      };
      try {
        const saved = await http.json(googleEvent, eventsUrl, { method: 'POST', query: { sendUpdates: 'all' }, json });
        return { event: toEvent(saved, timezone), warnings: [] };
      } catch (error) {
        if (!isKind(error, 'conflict')) throw error;
      }
      // The id is taken, so an earlier attempt landed. Google keeps it taken even after a deletion.
      const event = await fetchEvent(json.id);
      if (event) return { event, warnings: [] };
      throw new PiperError(
        'conflict',
        'That meeting was created and has since been cancelled. Ask again for a new one.',
        {
          provider: service.provider,
        },
      );
    },

    async cancel(id) {
      if (!isEventId(id)) return;
      try {
        await http.send(`${eventsUrl}/${id}`, { method: 'DELETE', query: { sendUpdates: 'all' } });
      } catch (error) {
        if (!isKind(error, 'not_found')) throw error;
      }
    },
  };
}

export const google: CalendarAdapter = {
  open,
  async check(credentials, settings) {
    const { http, eventsUrl } = connect(credentials, settings);
    // A primary calendar is named for its account, and reading it this way needs no further scope.
    return (await http.json(page, eventsUrl, { query: { maxResults: 1 } })).summary ?? service.title;
  },
};
