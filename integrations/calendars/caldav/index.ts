import type { Settings } from '../../../config/settings.js';
import type { Credentials } from '../../../db/connections.js';
import { meetingSpan, rangeSpan } from '../../../domain/calendar.js';
import { isKind, PiperError } from '../../../domain/errors.js';
import { basicAuth, guardedClient } from '../../http/client.js';
import { providerError } from '../../http/failures.js';
import { type Calendar, type CalendarAdapter, idFromKey, type Viewer } from '../calendar.js';
import { type IcsFile, parseFile } from '../ics/file.js';
import { readEvent, readEvents, splitId } from '../ics/read.js';
import { DAY_MS, stamp } from '../ics/time.js';
import { meetingFile, withoutOccurrence } from '../ics/write.js';
import { queryEvents, type Resource, service } from './dav.js';
import { type Account, discover } from './discover.js';

const ICS = { 'content-type': 'text/calendar; charset=utf-8' };
const calendar = service.provider;

function connect({ email = '', token = '' }: Credentials, settings: Settings) {
  return guardedClient({ ...service, settings, headers: { authorization: basicAuth(email, token) } });
}

function tryParse(content: string | Uint8Array): IcsFile | undefined {
  try {
    return parseFile(content);
  } catch {
    return undefined;
  }
}

function open(credentials: Credentials, { timezone, addresses }: Viewer, settings: Settings): Calendar {
  const http = connect(credentials, settings);
  let known: Account | undefined;
  const account = async () => (known ??= await discover(http, credentials.url ?? ''));
  const viewer = async () => ({ timezone, addresses: [...addresses, ...(await account()).addresses] });

  /** The file that an id names, if it is one of the user's calendars that holds it. */
  async function load(id: string) {
    const { name: path } = splitId(id);
    const folder = path.slice(0, path.lastIndexOf('/') + 1);
    const home = (await account()).calendars.find(({ url }) => url.pathname === folder);
    const url = home && new URL(path, home.url);
    if (!url || url.pathname !== path || path === folder) return undefined;
    try {
      const reply = await http.send(url.href);
      const file = tryParse(reply.body);
      if (!file) throw providerError(service, { kind: 'unavailable', reason: 'Its reply is not an event.' });
      const event = await readEvent({ calendar, path, file }, await viewer(), id);
      return { url, file, event, etag: reply.headers.get('etag') };
    } catch (error) {
      if (isKind(error, 'not_found')) return undefined;
      throw error;
    }
  }

  return {
    async events(range) {
      const span = rangeSpan(range, timezone);
      // The server places all-day and floating events by its own zone.
      const [start, end] = [`${stamp(span.startMs - 2 * DAY_MS)}Z`, `${stamp(span.endMs + 2 * DAY_MS)}Z`];
      const { calendars } = await account();
      const found = await Promise.all(calendars.map(({ url }) => queryEvents(http, url, start, end)));
      const isFile = ({ url }: Resource) =>
        !calendars.some((home) => [url.href, `${url.href}/`].includes(home.url.href));
      // A server that cuts a result short says so with a failed entry for the calendar itself.
      if (found.flat().some((resource) => resource.failed && !isFile(resource))) {
        throw providerError(service, { kind: 'too_large', reason: 'It gave only some events. Ask for fewer days.' });
      }
      const files = found.flat().filter(isFile);
      const sources = files.flatMap((resource) => {
        const file = tryParse(resource.find('calendar-data')[0]?.text ?? '');
        return file ? { calendar, path: resource.url.pathname, file } : [];
      });
      const { events, warnings } = await readEvents(sources, await viewer(), span);
      const unread = files.length - sources.length;
      if (unread > 0) warnings.push(`${unread} of the events could not be read, and were left out.`);
      return { events, warnings };
    },

    get: async (id) => (await load(id))?.event,

    async create(meeting, key) {
      const span = meetingSpan(meeting, timezone);
      const { calendars, addresses, sendsInvitations } = await account();
      const home = calendars.find(({ writable }) => writable);
      if (!home) throw providerError(service, { kind: 'forbidden', reason: 'Your calendars there are read-only.' });
      const uid = idFromKey(key);
      const url = new URL(`${uid}.ics`, home.url);
      const organizer = [...addresses, credentials.email].find((address) => address?.includes('@'));
      const body = meetingFile(uid, meeting, span, organizer);
      let file: IcsFile | undefined;
      try {
        await http.send(url.href, { method: 'PUT', headers: { ...ICS, 'if-none-match': '*' }, body });
        file = parseFile(body);
      } catch (error) {
        // The name is taken when an earlier attempt landed.
        if (!isKind(error, 'conflict')) throw error;
        file = (await load(url.pathname))?.file;
      }
      const event = file && (await readEvent({ calendar, path: url.pathname, file }, await viewer(), url.pathname));
      if (!event) throw providerError(service, { kind: 'conflict', reason: 'Ask again for a new meeting.' });
      const unsent = event.attendees.length > 0 && !(sendsInvitations && organizer);
      return {
        event,
        warnings: unsent ? ['Your CalDAV server sends no invitations. Tell the attendees yourself.'] : [],
      };
    },

    async cancel(id) {
      const found = await load(id);
      if (!found?.event) return;
      const { key } = splitId(id);
      const body = key && withoutOccurrence(found.file, key, timezone);
      // A compressing proxy marks the tag as weak, and a weak tag never matches.
      const unchanged: Record<string, string> = found.etag ? { 'if-match': found.etag.replace(/^W\//, '') } : {};
      const request = body
        ? { method: 'PUT', headers: { ...ICS, ...unchanged }, body }
        : { method: 'DELETE', headers: unchanged };
      try {
        await http.send(found.url.href, request);
      } catch (error) {
        if (isKind(error, 'not_found')) return;
        if (!isKind(error, 'conflict')) throw error;
        throw new PiperError('unavailable', 'That meeting was being changed elsewhere. Try again.', {
          provider: calendar,
        });
      }
    },
  };
}

export const caldav: CalendarAdapter = {
  open,
  async check(credentials, settings) {
    await discover(connect(credentials, settings), credentials.url ?? '');
    return credentials.email ?? 'CalDAV';
  },
};
