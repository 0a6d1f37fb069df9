import type { Log } from '../../config/log.js';
import { type Connection, connectionStore } from '../../db/connections.js';
import { type Agenda, type DayRange, eventsIn, rangeSpan } from '../../domain/calendar.js';
import { mergeEvents } from '../../domain/calendar-merge.js';
import type { Owner } from '../../domain/context.js';
import { PiperError } from '../../domain/errors.js';
import type { Connector } from '../connector.js';
import { type Account, type AccountDeps, openAccount } from '../credentials.js';
import { googleOAuth } from '../oauth/google.js';
import { outlookOAuth } from '../oauth/outlook.js';
import type { Calendar, CalendarAdapter } from './calendar.js';

const MAX_WARNINGS = 5;

interface CalendarProvider extends Omit<Connector, 'kind' | 'check'> {
  writable: boolean;
  capabilities: { reads: string; books: boolean; cancels: boolean; invites: boolean | string };
  tested: string;
  load(): Promise<CalendarAdapter>;
}

/** In order of preference: a meeting that is in several calendars keeps the id that it has in the first. */
const providers: CalendarProvider[] = [
  {
    provider: 'google',
    title: 'Google Calendar',
    fields: ['token'],
    instructions: 'Give an OAuth access token with the calendar.events scope.',
    writable: true,
    oauth: googleOAuth,
    capabilities: { reads: 'the primary calendar', books: true, cancels: true, invites: true },
    tested: 'The emulate package, behind a layer of our own for ids and token checks',
    load: async () => (await import('./google.js')).google,
  },
  {
    provider: 'outlook',
    title: 'Outlook',
    fields: ['token'],
    instructions: 'Give a Microsoft Graph access token with the Calendars.ReadWrite scope.',
    writable: true,
    oauth: outlookOAuth,
    capabilities: { reads: 'the default calendar', books: true, cancels: true, invites: true },
    tested: 'A fake of our own; requests are typed by @microsoft/microsoft-graph-types',
    load: async () => (await import('./outlook.js')).outlook,
  },
  {
    provider: 'caldav',
    title: 'CalDAV',
    fields: ['url', 'email', 'token'],
    instructions:
      'Give the address of the server or of one calendar, your user name as email, and an app password as token.',
    writable: true,
    ownHost: true,
    capabilities: { reads: 'every calendar', books: true, cancels: true, invites: 'if the server does' },
    tested: 'A real Radicale server',
    load: async () => (await import('./caldav/index.js')).caldav,
  },
  {
    provider: 'ical',
    title: 'Calendar feed',
    fields: ['url'],
    instructions: 'Give the secret iCal address from your calendar’s sharing settings.',
    writable: false,
    ownHost: true,
    capabilities: { reads: 'the feed', books: false, cancels: false, invites: false },
    tested: 'Files written for the tests, served on loopback',
    load: async () => (await import('./ical.js')).ical,
  },
];

export const calendarConnectors: Connector[] = providers.map(({ writable, load, ...connector }) => ({
  ...connector,
  kind: 'calendar',
  check: async (credentials, settings) => (await load()).check(credentials, settings),
}));

/** An .ics file that the user uploaded. Pass its bytes when you have them, since it may not be UTF-8. */
interface Upload {
  id: string;
  name: string;
  content: string | Uint8Array;
}

interface OpenCalendar extends Calendar {
  /** What its events have as `calendar`: the provider, or an upload's id. */
  id: string;
  title: string;
  writable: boolean;
}

interface Calendars {
  /** Empty when the user has no calendar, which is not the same as a free day. */
  all: OpenCalendar[];
  /** All of them merged. Throws only for a bad range: a calendar that fails is listed in `failed`. */
  read(range: DayRange): Promise<Agenda>;
}

/** A user's calendars, for one request or activity. No credential is read, or provider called, until one is used. */
export async function openCalendars(
  deps: AccountDeps & { log: Log },
  user: Owner & { timezone: string },
  uploads: Upload[] = [],
): Promise<Calendars> {
  const { db, secrets, settings, log } = deps;
  const { timezone } = user;
  const saved = await connectionStore(db, secrets, user).list();
  const connected = providers.flatMap((entry) =>
    saved.filter(({ provider }) => provider === entry.provider).map((row) => ({ ...entry, ...row })),
  );
  const viewer = { timezone, addresses: connected.filter(({ writable }) => writable).map(({ account }) => account) };

  const accounts = connected.map((connector) => {
    const { provider, title, writable, load } = connector;
    let account: Account | undefined;
    let opened: { connection: Connection; calendar: Calendar } | undefined;
    return through({ id: provider, title, writable }, async (call) => {
      const { open } = await load();
      account ??= await openAccount(deps, user, connector);
      const withCalendar = (connection: Connection) => {
        if (opened?.connection !== connection) opened = { connection, calendar: open(connection, viewer, settings) };
        return call(opened.calendar);
      };
      return account.use(withCalendar, { guarded: true });
    });
  });
  const files = uploads.map(({ id, name, content }) =>
    through({ id, title: name, writable: false }, async (call) => {
      const { uploadedCalendar } = await import('./ical.js');
      return call(uploadedCalendar(id, content, viewer));
    }),
  );
  const all = [...accounts, ...files];
  return { all, read: (range) => readMerged(all, range, timezone, log) };
}

function through(
  about: Omit<OpenCalendar, keyof Calendar>,
  run: <T>(call: (calendar: Calendar) => Promise<T>) => Promise<T>,
): OpenCalendar {
  return {
    ...about,
    events: (range) => run((calendar) => calendar.events(range)),
    get: (id) => run((calendar) => calendar.get(id)),
    create: (meeting, key) => run((calendar) => calendar.create(meeting, key)),
    cancel: (id) => run((calendar) => calendar.cancel(id)),
  };
}

async function readOne(calendar: OpenCalendar, range: DayRange, log: Log): Promise<Agenda> {
  const { id, title } = calendar;
  try {
    const { events, warnings } = await calendar.events(range);
    const more = warnings.length > MAX_WARNINGS ? [`${warnings.length - MAX_WARNINGS} more like these.`] : [];
    const shown = [...warnings.slice(0, MAX_WARNINGS), ...more];
    return { events, warnings: shown.map((warning) => `${title}: ${warning}`), failed: [] };
  } catch (error) {
    log.warn({ err: error, calendar: id }, 'calendar failed');
    const { code, message, retryable } =
      error instanceof PiperError ? error : new PiperError('internal', `Piper failed while reading ${title}.`);
    return { events: [], warnings: [], failed: [{ calendar: id, title, code, message, retryable }] };
  }
}

async function readMerged(calendars: OpenCalendar[], range: DayRange, timezone: string, log: Log): Promise<Agenda> {
  const span = rangeSpan(range, timezone);
  const parts = await Promise.all(calendars.map((calendar) => readOne(calendar, range, log)));
  return {
    events: eventsIn(mergeEvents(parts.flatMap(({ events }) => events)), span, timezone),
    warnings: parts.flatMap(({ warnings }) => warnings),
    failed: parts.flatMap(({ failed }) => failed),
  };
}
