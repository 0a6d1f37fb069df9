import { createHash, randomBytes } from 'node:crypto';
import express from 'express';
import { z } from 'zod';
import { serve } from './fake-server.js';

/** A failure in Graph's own form. */
export const graphError = (status, code) => ({ status, body: { error: { code, message: code } } });

const moment = z.strictObject({ dateTime: z.string().regex(/^[\d-]{10}T[\d:]{8}$/), timeZone: z.literal('UTC') });
const newEvent = z.strictObject({
  transactionId: z.string().optional(),
  subject: z.string().max(255),
  body: z.strictObject({ contentType: z.enum(['text', 'html']), content: z.string() }).optional(),
  location: z.strictObject({ displayName: z.string() }).optional(),
  start: moment,
  end: moment,
  attendees: z.array(z.strictObject({ type: z.string(), emailAddress: z.object({ address: z.email() }) })).optional(),
});

/**
 * Microsoft Graph's calendar and its sign-in. As there, times have seven decimals and no offset, what is unset is null,
 * only selected fields come back, and a listing is paged. It expands no series, so tests add the occurrences.
 */
export async function startOutlook({ pageSize = 10 } = {}) {
  const accounts = new Map();
  const grants = new Map();
  const refuse = (res, status, code) => res.status(status).json(graphError(status, code).body);
  const selected = (req, event) =>
    Object.fromEntries(Object.entries(event).filter(([name]) => req.query.$select?.split(',').includes(name) ?? true));

  function newUser() {
    const email = `user${accounts.size}@example.com`;
    const events = new Map();
    const precise = ({ dateTime, timeZone }) => ({ dateTime: `${dateTime}.0000000`, timeZone });
    function add(given) {
      const id = `AAkALg${randomBytes(16).toString('base64url')}==`;
      const usual = { iCalUId: id, showAs: 'busy', isOrganizer: true, organizer: { emailAddress: { address: email } } };
      const unset = { seriesMasterId: null, onlineMeeting: null, location: { displayName: '' }, attendees: [] };
      events.set(id, { id, ...usual, ...unset, ...given, start: precise(given.start), end: precise(given.end) });
      return events.get(id);
    }
    const account = { email, token: `outlook-token-${accounts.size}`, events, transactions: new Set(), add };
    accounts.set(email, account);
    return account;
  }

  const app = express().use(express.json(), express.urlencoded());
  app.get('/oauth2/v2.0/authorize', (req, res) => {
    const code = randomBytes(8).toString('hex');
    grants.set(code, { ...req.query, account: accounts.get(req.query.login_hint) });
    res.redirect(`${req.query.redirect_uri}?${new URLSearchParams({ code, state: req.query.state })}`);
  });
  app.post('/oauth2/v2.0/token', ({ body }, res) => {
    const grant = grants.get(body.code ?? body.refresh_token);
    const challenge = createHash('sha256')
      .update(body.code_verifier ?? '')
      .digest('base64url');
    if (!grant || (body.code && challenge !== grant.code_challenge))
      return res.status(400).json({ error: 'invalid_grant' });
    const refresh_token = grant.scope.includes('offline_access') ? randomBytes(8).toString('hex') : undefined;
    if (refresh_token) grants.set(refresh_token, grant);
    res.json({ access_token: grant.account.token, refresh_token, expires_in: 3599 });
  });
  app.use((req, res, next) => {
    req.account = [...accounts.values()].find(({ token }) => req.headers.authorization === `Bearer ${token}`);
    return req.account ? next() : refuse(res, 401, 'InvalidAuthenticationToken');
  });

  app.get('/v1.0/me/calendar', (req, res) => res.json({ owner: { name: 'Me', address: req.account.email } }));

  app.get('/v1.0/me/calendarView', (req, res) => {
    const [from, to] = [req.query.startDateTime, req.query.endDateTime].map(Date.parse);
    if (!(from < to)) return refuse(res, 400, 'ErrorInvalidParameter');
    const ms = ({ dateTime }) => Date.parse(`${dateTime}Z`);
    const all = [...req.account.events.values()].filter(({ start, end }) => ms(start) < to && ms(end) > from);
    const skip = Number(req.query.$skip ?? 0);
    const until = skip + Math.min(Number(req.query.$top ?? 10), pageSize);
    const next = `http://${req.headers.host}${req.path}?${new URLSearchParams({ ...req.query, $skip: until })}`;
    const value = all.slice(skip, until).map((event) => selected(req, event));
    res.json({ value, '@odata.nextLink': until < all.length ? next : undefined });
  });

  app.post('/v1.0/me/events', ({ account, body }, res) => {
    if (!newEvent.safeParse(body).success) return refuse(res, 400, 'UnableToDeserializePostBody');
    if (account.transactions.has(body.transactionId)) return refuse(res, 400, 'ErrorDuplicateTransactionId');
    if (body.transactionId) account.transactions.add(body.transactionId);
    res.status(201).json(account.add(body));
  });

  app.all('/v1.0/me/events/:id', (req, res) => {
    if (!req.params.id.startsWith('AAkALg')) return refuse(res, 400, 'ErrorInvalidIdMalformed');
    const event = req.account.events.get(req.params.id);
    if (!event) return refuse(res, 404, 'ErrorItemNotFound');
    if (req.method === 'GET') return res.json(selected(req, event));
    req.account.events.delete(event.id);
    res.status(204).end();
  });

  return { ...(await serve(app)), newUser };
}
