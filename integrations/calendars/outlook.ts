import type { Event as GraphEvent } from '@microsoft/microsoft-graph-types';
import { z } from 'zod';
import type { Settings } from '../../config/settings.js';
import type { Credentials } from '../../db/connections.js';
import { eventsIn, meetingSpan, rangeSpan, type Span } from '../../domain/calendar.js';
import { isKind, PiperError } from '../../domain/errors.js';
import { httpClient, jsonOf } from '../http/client.js';
import { type Failure, type HttpReply, providerError } from '../http/failures.js';
import { type Calendar, type CalendarAdapter, idFromKey, type Viewer } from './calendar.js';
import { outlookEvent, toEvent } from './outlook-event.js';

const service = { provider: 'outlook', title: 'Outlook' };
const MAX_PAGES = 20;
// Graph places all-day events by the mailbox's zone, which can be more than a day from the user's.
const MARGIN_MS = 2 * 86_400_000;
const fields = outlookEvent.keyof().options satisfies (keyof GraphEvent)[];
const $select = fields.join();

const page = z.object({ value: z.array(z.looseObject({})), '@odata.nextLink': z.url().optional() });
const errorBody = z.object({ error: z.object({ code: z.string(), message: z.string() }) });

function explain(reply: HttpReply): Failure | undefined {
  const error = reply.status === 400 || reply.status === 403 ? jsonOf(errorBody, reply)?.error : undefined;
  if (!error) return undefined;
  if (error.code.startsWith('ErrorInvalidId')) return { kind: 'not_found' };
  if (error.code === 'ErrorDuplicateTransactionId') return { kind: 'conflict' };
  if (reply.status === 403) return { kind: 'forbidden', reason: 'Piper needs the Calendars.ReadWrite scope.' };
  return { kind: 'invalid', reason: `It said: "${error.message}"` };
}

function connect({ token }: Credentials, settings: Settings) {
  // An ordinary id changes when its event moves to another folder.
  const headers = { authorization: `Bearer ${token}`, prefer: 'IdType="ImmutableId"' };
  return { http: httpClient({ ...service, settings, explain, headers }), me: `${settings.OUTLOOK_API_URL}/v1.0/me` };
}

const utc = (epochMs: number) => ({ dateTime: new Date(epochMs).toISOString().slice(0, 19), timeZone: 'UTC' });
const unlessGone = (error: unknown) => (isKind(error, 'not_found') ? undefined : Promise.reject(error));

function open(credentials: Credentials, viewer: Viewer, settings: Settings): Calendar {
  const { http, me } = connect(credentials, settings);
  const { timezone } = viewer;
  // Anything else, such as "..", would name another resource than an event.
  const eventUrl = (id: string) => /^[\w=+/-]+$/.test(id) && `${me}/events/${encodeURIComponent(id)}`;

  /** Only the calendar view expands a series. */
  async function list({ startMs, endMs }: Span) {
    const [startDateTime, endDateTime] = [startMs, endMs].map((ms) => new Date(ms).toISOString());
    const items = [];
    let query: Record<string, string | undefined> = { startDateTime, endDateTime, $select, $top: '1000' };
    for (let pages = 0; pages < MAX_PAGES; pages++) {
      const { value, '@odata.nextLink': next } = await http.json(page, `${me}/calendarView`, { query });
      items.push(...value.filter(({ isCancelled }) => !isCancelled));
      if (!next) return items;
      // Only its query is used, so that the token goes to no address that a reply names.
      query = Object.fromEntries(new URL(next).searchParams);
    }
    throw providerError(service, { kind: 'too_large', reason: 'Ask for fewer days.' });
  }

  return {
    async events(range) {
      const span = rangeSpan(range, timezone);
      const events = [];
      const warnings = [];
      for (const item of await list({ startMs: span.startMs - MARGIN_MS, endMs: span.endMs + MARGIN_MS })) {
        const event = outlookEvent.safeParse(item).data;
        if (event) events.push(toEvent(event, viewer));
        else warnings.push(`"${item.subject ?? item.id}" was left out: it could not be read.`);
      }
      return { events: eventsIn(events, span, timezone), warnings };
    },

    async get(id) {
      const url = eventUrl(id);
      const found = url && (await http.json(outlookEvent, url, { query: { $select } }).catch(unlessGone));
      return found && !found.isCancelled ? toEvent(found, viewer) : undefined;
    },

    async create(meeting, key) {
      const span = meetingSpan(meeting, timezone);
      const transactionId = idFromKey(key);
      const json = {
        transactionId,
        subject: meeting.title,
        body: { contentType: 'text', content: meeting.description ?? '' },
        location: meeting.location ? { displayName: meeting.location } : undefined,
        start: utc(span.startMs),
        end: utc(span.endMs),
        attendees: meeting.attendees?.map((address) => ({ type: 'required', emailAddress: { address } })),
      } satisfies GraphEvent;
      const earlier = async () =>
        outlookEvent.safeParse((await list(span)).find((item) => item.transactionId === transactionId)).data;
      const post = () =>
        http
          .json(outlookEvent, `${me}/events`, { method: 'POST', json })
          .catch((error) => (isKind(error, 'conflict') ? earlier() : Promise.reject(error)));

      // Microsoft does not say how long it remembers a transaction, so the calendar is looked at first.
      const saved = (await earlier()) ?? (await post());
      if (saved) return { event: toEvent(saved, viewer), warnings: [] };
      const message = 'That meeting was created and has since been moved or cancelled. Ask again for a new one.';
      throw new PiperError('conflict', message, { provider: service.provider });
    },

    async cancel(id) {
      const url = eventUrl(id);
      if (url) await http.send(url, { method: 'DELETE' }).catch(unlessGone);
    },
  };
}

export const outlook: CalendarAdapter = {
  open,
  async check(credentials, settings) {
    const { http, me } = connect(credentials, settings);
    // The calendar names its owner, so no scope for the profile is needed.
    const calendar = z.object({ owner: z.object({ address: z.string() }) });
    return (await http.json(calendar, `${me}/calendar`, { query: { $select: 'owner' } })).owner.address;
  },
};
