import type { Settings } from '../../config/settings.js';
import type { Credentials } from '../../db/connections.js';
import { rangeSpan } from '../../domain/calendar.js';
import { messageOf, PiperError } from '../../domain/errors.js';
import { guardedClient } from '../http/client.js';
import { type Failure, type HttpReply, providerError } from '../http/failures.js';
import type { Calendar, CalendarAdapter, Viewer } from './calendar.js';
import { type IcsFile, parseFile } from './ics/file.js';
import { readEvent, readEvents } from './ics/read.js';

const service = { provider: 'ical', title: 'the calendar feed' };

// The address is the credential: when its owner resets it, the old one is refused or gone.
function explain({ status }: HttpReply): Failure | undefined {
  if (![401, 403, 404, 410].includes(status)) return undefined;
  return { kind: 'not_connected', reason: `Its address answers with status ${status}, and may have been reset.` };
}

async function download({ url = '' }: Credentials, settings: Settings): Promise<Buffer> {
  const http = guardedClient({ ...service, settings, explain, maxBytes: 20_000_000 });
  return (await http.send(url.trim().replace(/^webcals?:/i, 'https:'))).body;
}

function readOnlyCalendar(calendar: string, load: () => Promise<IcsFile>, viewer: Viewer): Calendar {
  const refuse = async () => {
    const message = 'A calendar feed or file is read-only. Connect Google Calendar or CalDAV to change meetings.';
    throw new PiperError('unsupported', message, { provider: service.provider });
  };
  return {
    async events(range) {
      const span = rangeSpan(range, viewer.timezone);
      return readEvents([{ calendar, file: await load() }], viewer, span);
    },
    get: async (id) => readEvent({ calendar, file: await load() }, viewer, id),
    create: refuse,
    cancel: refuse,
  };
}

export function uploadedCalendar(id: string, content: string | Uint8Array, viewer: Viewer): Calendar {
  return readOnlyCalendar(id, async () => parseFile(content), viewer);
}

export const ical: CalendarAdapter = {
  open(credentials, viewer, settings) {
    async function load() {
      const content = await download(credentials, settings);
      try {
        return parseFile(content);
      } catch (error) {
        // It was a calendar when it was connected, so this may be a passing error page.
        throw providerError(service, { kind: 'unavailable', reason: messageOf(error) });
      }
    }
    const addresses = [...viewer.addresses, credentials.email ?? ''];
    return readOnlyCalendar(service.provider, load, { ...viewer, addresses });
  },

  async check(credentials, settings) {
    const file = parseFile(await download(credentials, settings));
    return credentials.email ?? file.name ?? 'Calendar feed';
  },
};
