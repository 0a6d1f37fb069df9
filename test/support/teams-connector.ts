import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import express from 'express';
import { exportJWK, generateKeyPair } from 'jose';
import { z } from 'zod';

export const APP = { id: randomUUID(), secret: 'test-app-secret', tenantId: randomUUID() };
const LARGEST_BYTES = 100_000;

const run = z.strictObject({
  type: z.literal('TextRun'),
  text: z.string().min(1),
  weight: z.literal('Bolder').optional(),
  fontType: z.literal('Monospace').optional(),
  selectAction: z.strictObject({ type: z.literal('Action.OpenUrl'), url: z.url() }).optional(),
});
const card = z.object({
  type: z.literal('AdaptiveCard'),
  version: z.enum(['1.2', '1.3', '1.4', '1.5']),
  body: z.array(z.object({ type: z.literal('RichTextBlock'), spacing: z.string(), inlines: z.array(run) })),
  actions: z.array(z.object({ type: z.literal('Action.Submit'), title: z.string(), data: z.looseObject({}) })),
});
const activity = z.strictObject({
  type: z.literal('message'),
  id: z.string().optional(),
  summary: z.string(),
  attachments: z.tuple([
    z.object({ contentType: z.literal('application/vnd.microsoft.card.adaptive'), content: card }),
  ]),
});

let lastId = 0;
export function nextId() {
  lastId = Math.max(lastId + 1, Date.now());
  return String(lastId);
}

/** Microsoft's signing keys, its token service and the Bot Connector. Like the real one, it cannot list messages. */
export async function startConnector() {
  const { publicKey, privateKey } = await generateKeyPair('RS256');
  const jwk = await exportJWK(publicKey);
  const keys = ['msteams', 'webchat'].map((channel) => ({ ...jwk, kid: channel, endorsements: [channel] }));
  const [tokens, people, rooms, messages] = [new Set(), new Map(), new Map(), new Map()];
  const refuse = (response, status, code) => void response.status(status).json({ error: { code, message: code } });

  const app = express().use(express.json({ limit: '1mb' }), express.urlencoded());
  app.get('/keys', (_request, response) => response.json({ keys }));
  app.post(`/${APP.tenantId}/oauth2/v2.0/token`, ({ body }, response) => {
    const wanted = ['client_credentials', APP.id, APP.secret, 'https://api.botframework.com/.default'];
    if (String([body.grant_type, body.client_id, body.client_secret, body.scope]) !== String(wanted))
      return void response.status(401).json({ error: 'invalid_client' });
    const access_token = randomUUID();
    tokens.add(`Bearer ${access_token}`);
    response.json({ token_type: 'Bearer', expires_in: 3599, access_token });
  });

  const connector = express.Router();
  app.use('/emea/v3', connector);
  connector.use((request, response, next) =>
    tokens.has(request.get('authorization')) ? next() : refuse(response, 401, 'Unauthorized'),
  );
  connector.param('conversation', (_request, response, next, conversation) => {
    const [roomId, thread] = conversation.split(';messageid=');
    const room = rooms.get(roomId);
    if (!room || (thread && !room.teamId)) return refuse(response, 404, 'ConversationNotFound');
    if (!room.withPiper) return refuse(response, 403, 'BotNotInConversationRoster');
    Object.assign(response.locals, { room, thread });
    next();
  });

  connector.post('/conversations', ({ body }, response) => {
    const person = body.members?.length === 1 && people.get(body.members[0].id);
    if (!person || body.isGroup || body.tenantId !== APP.tenantId) return refuse(response, 400, 'BadSyntax');
    response.status(201).json({ id: person.direct.id });
  });
  connector.get('/conversations/:conversation/members/:id', ({ params: { id } }, response) => {
    if (!response.locals.room.members.includes(id)) return refuse(response, 404, 'MemberNotFoundInConversation');
    response.json({ id, name: people.get(id).name });
  });
  connector.get('/teams/:conversation/conversations', (_request, response) => {
    const inTeam = [...rooms.values()].filter(({ teamId }) => teamId === response.locals.room.id);
    response.json({ conversations: inTeam.map(({ id, name, type }) => ({ id, name, type })) });
  });

  function readCard({ body }, response, next) {
    if (JSON.stringify(body).length * 2 > LARGEST_BYTES) return refuse(response, 413, 'MessageSizeTooBig');
    response.locals.card = activity.safeParse(body).data?.attachments[0].content;
    response.locals.card ? next() : refuse(response, 400, 'BadSyntax');
  }
  const existing = ({ params }, response, next) =>
    messages.get(params.id)?.room === response.locals.room.id
      ? next()
      : refuse(response, 404, 'ActivityNotFoundInConversation');

  connector.post('/conversations/:conversation/activities', readCard, (_request, response) => {
    const { room, thread, card } = response.locals;
    const ts = nextId();
    messages.set(ts, { ts, room: room.id, thread_ts: thread, card });
    response.status(201).json({ id: ts });
  });
  connector
    .route('/conversations/:conversation/activities/:id')
    .put(existing, readCard, ({ params: { id } }, response) => {
      messages.get(id).card = response.locals.card;
      response.json({ id });
    })
    .delete(existing, ({ params }, response) => {
      messages.delete(params.id);
      response.end();
    });

  const server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return { url, privateKey, tokens, people, rooms, messages, close: () => server.close().closeAllConnections() };
}
