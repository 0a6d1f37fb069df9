import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { type AddressInfo, createServer, Server } from 'node:net';
import { createEmulator } from 'emulate';
import express from 'express';

const EVENTS = '/calendar/v3/calendars/primary/events';
const USERS = Array.from({ length: 50 }, (_, index) => ({
  email: `user${index}@example.com`,
  token: `google-token-${index}`,
}));

/** A failure in Google's own form. */
export function googleError(status: number, reason: string, message = reason) {
  return { status, body: { error: { code: status, message, errors: [{ domain: 'global', reason, message }] } } };
}

export async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

/** Left alone, `emulate` listens on every interface. */
export async function onLoopback<T>(port: number, start: () => Promise<T>): Promise<T> {
  const { listen } = Server.prototype;
  Server.prototype.listen = function (...args) {
    return listen.apply(this, args[0] === port ? [port, '127.0.0.1'] : args);
  };
  try {
    return await start();
  } finally {
    Server.prototype.listen = listen;
  }
}

/**
 * Google Calendar: `emulate` stores, filters and pages the events. In front of it stands what the real service does
 * and it does not: refusing unknown tokens and times without an offset, keeping a client's id (taken even after a
 * deletion), reading one event, and giving back `transparency` and the other fields that it drops.
 * Neither expands a series, so tests add the instances that Google would give.
 */
export async function startGoogle({ pageSize = 250 } = {}) {
  const tokens = Object.fromEntries(USERS.map(({ email, token }) => [token, { login: email }]));
  const port = await freePort();
  const emulator = await onLoopback(port, () => createEmulator({ service: 'google', port, seed: { tokens } }));
  const accounts = new Map(USERS.map(({ email, token }) => [`Bearer ${token}`, { email, events: new Map() }]));
  const hasOffset = (time) => /T.*(Z|[+-]\d\d:\d\d)$/.test(time);
  const refuse = (res, status, reason) => res.status(status).json(googleError(status, reason).body);

  async function emulate(req, path: string, body?: unknown) {
    const headers = { authorization: req.headers.authorization, 'content-type': 'application/json' };
    const init = { method: req.method, headers, body: JSON.stringify(body) };
    const reply = await fetch(`http://127.0.0.1:${port}${EVENTS}${path}`, init);
    return { status: reply.status, body: reply.status === 204 ? undefined : await reply.json() };
  }

  const app = express().use(express.json());
  app.use((req, res, next) => {
    res.locals.account = accounts.get(req.headers.authorization);
    return res.locals.account ? next() : refuse(res, 401, 'authError');
  });

  app.get(EVENTS, async (req, res) => {
    const { email, events } = res.locals.account;
    const { timeMin, timeMax, orderBy, singleEvents, maxResults = 250 } = req.query;
    if ([timeMin, timeMax].some((time) => time && !hasOffset(time))) return refuse(res, 400, 'badRequest');
    if (orderBy === 'startTime' && singleEvents !== 'true') return refuse(res, 400, 'badRequest');
    const query = new URLSearchParams({ ...req.query, maxResults: String(Math.min(Number(maxResults), pageSize)) });
    const { body } = await emulate(req, `?${query}`);
    const items = body.items
      .map(({ id }) => [...events.values()].find(({ emulatorId }) => emulatorId === id).event)
      .filter((event) => singleEvents === 'true' || !event.recurringEventId);
    res.json({ ...body, summary: email, items });
  });

  app.post(EVENTS, async (req, res) => {
    const { events } = res.locals.account;
    const { id = randomUUID().replaceAll('-', ''), start, end, transparency, eventType, recurringEventId } = req.body;
    if (!/^[0-9a-v]{5,1024}$/.test(id)) return refuse(res, 400, 'invalid');
    if ([start, end].some((at) => at?.dateTime && !at.timeZone && !hasOffset(at.dateTime)))
      return refuse(res, 400, 'required');
    if (events.has(id)) return refuse(res, 409, 'duplicate');
    const saved = await emulate(req, '', req.body);
    if (saved.status !== 200) return res.status(saved.status).json(saved.body);
    const iCalUID = req.body.iCalUID ?? `${id}@google.com`;
    const event = { ...saved.body, id, iCalUID, transparency, eventType, recurringEventId };
    events.set(id, { emulatorId: saved.body.id, event });
    res.json(event);
  });

  app.get(`${EVENTS}/:id`, (req, res) => {
    const found = res.locals.account.events.get(req.params.id);
    return found ? res.json(found.event) : refuse(res, 404, 'notFound');
  });

  app.delete(`${EVENTS}/:id`, async (req, res) => {
    const found = res.locals.account.events.get(req.params.id);
    if (!found) return refuse(res, 404, 'notFound');
    if (found.event.status === 'cancelled') return refuse(res, 410, 'deleted');
    const { status } = await emulate(req, `/${found.emulatorId}`);
    found.event = { kind: 'calendar#event', id: req.params.id, status: 'cancelled' };
    res.status(status).end();
  });

  const server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const unused = [...USERS];

  return {
    url,
    /** A user with an empty calendar, and a way to add an event as another client would. */
    newUser() {
      const { email, token } = unused.shift();
      async function add(event: object) {
        const headers = { authorization: `Bearer ${token}`, 'content-type': 'application/json' };
        const reply = await fetch(url + EVENTS, { method: 'POST', headers, body: JSON.stringify(event) });
        if (!reply.ok) throw new Error(`Google refused an event: ${await reply.text()}`);
      }
      return { email, token, add };
    },
    async close() {
      server.close().closeAllConnections();
      await emulator.close();
    },
  };
}
