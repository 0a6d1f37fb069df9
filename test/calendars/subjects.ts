import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createLog } from '../../config/log.js';
import { createMetrics } from '../../config/metrics.js';
import { readSettings } from '../../config/settings.js';
import { connectionStore } from '../../db/connections.js';
import { createSecrets } from '../../db/secrets.js';
import { createBreakers } from '../../integrations/breakers.js';
import { calendarConnectors, openCalendars } from '../../integrations/calendars/index.js';
import { createOwner, createTestDatabase } from '../support/database.js';
import { startFaultProxy } from '../support/fault-proxy.js';
import { googleError, startGoogle } from '../support/google.js';
import { graphError, startOutlook } from '../support/outlook.js';
import { startRadicale } from '../support/radicale.js';

export const fixture = (name, user = 'me@example.com') =>
  readFileSync(new URL(`../fixtures/calendars/${name}`, import.meta.url), 'utf8').replaceAll('USER', user);

const BAD_EVENT = 'BEGIN:VEVENT\nUID:bad\nSUMMARY:Broken\nDTSTART:soon\nEND:VEVENT\n';
const withBadEvent = (reply) => ({ ...reply, body: reply.body.replace('BEGIN:VEVENT', `${BAD_EVENT}BEGIN:VEVENT`) });
const tooMany = { status: 429, headers: { 'retry-after': '7' } };

/** One of Google's instances as Graph would hold it. Outlook keeps no event for a working location. */
function inGraphForm({ summary, start, end, status, eventType, transparency, attendees = [], recurringEventId }) {
  const moment = ({ date, dateTime }) => ({
    dateTime: new Date(date ?? dateTime).toISOString().slice(0, 19),
    timeZone: 'UTC',
  });
  return {
    subject: summary,
    start: moment(start),
    end: moment(end),
    isAllDay: Boolean(start.date),
    isCancelled: status === 'cancelled' || eventType === 'workingLocation',
    showAs: transparency ? 'free' : 'busy',
    seriesMasterId: recurringEventId ?? null,
    responseStatus: { response: attendees.find(({ self }) => self)?.responseStatus ?? 'organizer' },
    attendees: attendees.map(({ email }) => ({ type: 'required', emailAddress: { address: email } })),
  };
}

/** Each provider behind a fault proxy, with the forms that its faults take. `account(true)` holds the year's fixture. */
export async function startSubjects() {
  const feedServer = createServer((req, res) =>
    res.end(req.url === '/secret-path.ics' ? fixture('year.ics') : '<html>'),
  );
  const [{ db }, googleServer, radicale, outlookServer] = await Promise.all([
    createTestDatabase(),
    startGoogle({ pageSize: 3 }),
    startRadicale(),
    startOutlook({ pageSize: 3 }),
    once(feedServer.listen(0, '127.0.0.1'), 'listening'),
  ]);
  const upstreams = [
    googleServer.url,
    radicale.url,
    `http://127.0.0.1:${feedServer.address().port}`,
    outlookServer.url,
  ];
  const proxies = await Promise.all(upstreams.map(startFaultProxy));
  const [googleProxy, caldavProxy, feedProxy, outlookProxy] = proxies;

  const subjects = {
    google: {
      proxy: googleProxy,
      read: { method: 'GET' },
      write: { method: 'POST' },
      rateLimit: { ...googleError(403, 'rateLimitExceeded'), headers: tooMany.headers },
      spoil: (reply) => {
        reply.body.items.push({ id: 'bad', summary: 'Broken', start: { dateTime: 'soon' } });
        return reply;
      },
      async account(filled) {
        const { email, token, add } = googleServer.newUser();
        if (filled) await Promise.all(JSON.parse(fixture('year.google.json', email)).map(add));
        return { credentials: { token }, expired: { token: 'expired-token' } };
      },
    },
    outlook: {
      proxy: outlookProxy,
      read: { method: 'GET' },
      write: { method: 'POST' },
      rateLimit: { ...graphError(429, 'ApplicationThrottled'), headers: { 'retry-after': '7.0' } },
      spoil: (reply) => {
        reply.body.value.push({ id: 'bad', subject: 'Broken', start: { dateTime: 'soon' } });
        return reply;
      },
      async account(filled) {
        const { email, token, add, ...rest } = outlookServer.newUser();
        if (filled) JSON.parse(fixture('year.google.json', email)).map(inGraphForm).forEach(add);
        return { ...rest, credentials: { token }, expired: { token: 'expired-token' } };
      },
    },
    caldav: {
      proxy: caldavProxy,
      read: { method: 'REPORT' },
      write: { method: 'PUT' },
      rateLimit: tooMany,
      spoil: withBadEvent,
      async account(filled) {
        const { email, token, send } = radicale.newUser();
        await (filled ? send('PUT', 'work/', fixture('year.ics', email)) : send('MKCALENDAR', 'work/'));
        const credentials = { url: caldavProxy.url, email, token };
        return { credentials, expired: { ...credentials, token: 'expired-token' }, send };
      },
    },
    ical: {
      proxy: feedProxy,
      read: { method: 'GET' },
      rateLimit: tooMany,
      spoil: withBadEvent,
      account: async () => ({ credentials: { url: `${feedProxy.url}/secret-path.ics`, email: 'me@example.com' } }),
    },
  };

  const secrets = createSecrets('a key for the calendar tests');
  const settings = readSettings({
    PIPER_LOG_LEVEL: 'silent',
    GOOGLE_API_URL: googleProxy.url,
    OUTLOOK_API_URL: outlookProxy.url,
    PIPER_ALLOWED_HOSTS: [caldavProxy, feedProxy].map(({ url }) => new URL(url).host).join(),
  });
  const deps = { db, secrets, settings, log: createLog(settings), breakers: createBreakers(createMetrics()) };
  const check = (provider, credentials) =>
    calendarConnectors.find((connector) => connector.provider === provider).check(credentials, settings);

  return {
    subjects,
    deps,
    check,
    /** A new Piper user who has connected these providers. */
    async userWith(connections) {
      const owner = await createOwner(db);
      const store = connectionStore(db, secrets, owner);
      for (const [provider, credentials] of Object.entries(connections)) {
        await store.save(provider, await check(provider, credentials), credentials);
      }
      return { store, open: (timezone = 'UTC', uploads = []) => openCalendars(deps, { ...owner, timezone }, uploads) };
    },
    reset() {
      for (const proxy of proxies) proxy.reset();
      deps.breakers = createBreakers(createMetrics());
    },
    async close() {
      feedServer.close().closeAllConnections();
      await Promise.all([...proxies, googleServer, outlookServer, radicale].map((server) => server.close()));
      await db.destroy();
    },
  };
}
