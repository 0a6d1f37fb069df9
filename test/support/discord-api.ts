import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { RESTJSONErrorCodes as Codes, ComponentType, MessageFlags, PermissionFlagsBits } from 'discord-api-types/v10';
import express from 'express';
import { z } from 'zod';

let lastId = 0n;
export function nextId() {
  const now = BigInt(Date.now() - Date.UTC(2015, 0)) << 22n;
  lastId = now > lastId ? now : lastId + 1n;
  return String(lastId);
}

export const APP = { id: nextId(), token: 'test-bot-token', serverId: nextId() };

const button = z.object({
  type: z.literal(ComponentType.Button),
  style: z.int().min(1).max(4),
  label: z.string().min(1).max(80),
  custom_id: z.string().min(1).max(100),
});
export const messageBody = z
  .strictObject({
    content: z.string().trim().min(1).max(2000),
    embeds: z
      .array(z.object({ description: z.string().min(1).max(4096) }))
      .max(10)
      .refine((embeds) => embeds.map(({ description }) => description).join('').length <= 6000),
    components: z
      .array(z.object({ type: z.literal(ComponentType.ActionRow), components: z.array(button).min(1).max(5) }))
      .max(5),
    allowed_mentions: z.object({ parse: z.array(z.enum(['everyone', 'users', 'roles'])) }),
    nonce: z.string().max(25),
    enforce_nonce: z.boolean(),
    message_reference: z.object({ message_id: z.string() }),
    flags: z.literal(MessageFlags.Ephemeral),
  })
  .partial();

const described = { name: z.string().regex(/^[-_a-z0-9]{1,32}$/), description: z.string().min(1).max(100) };
const commandList = z.array(
  z.union([
    z.object({ type: z.literal(1), ...described, options: z.array(z.object({ type: z.int(), ...described })) }),
    z.object({ type: z.literal(3), name: z.string().max(32), description: z.never().optional() }),
  ]),
);

/** Discord's REST API for one server. An interaction's webhook exists only once the interaction has been answered. */
export async function startDiscordApi() {
  const [people, rooms, messages, webhooks, nonces] = [new Map(), new Map(), new Map(), new Map(), new Map()];
  const everyone = {
    id: APP.serverId,
    permissions: String(PermissionFlagsBits.ViewChannel | PermissionFlagsBits.SendMessages),
  };
  const refuse = (response, status, code) => void response.status(status).json({ code, message: 'Refused' });

  function save({ nonce, allowed_mentions, ...message }) {
    const id = message.id ?? nextId();
    const pings = /@(everyone|here)/.test(message.content) && (allowed_mentions?.parse.includes('everyone') ?? true);
    messages.set(id, { author: { id: APP.id, bot: true }, ...message, id, pings });
    return messages.get(id);
  }

  function readMessage({ body }, response, next) {
    response.locals.body = messageBody.safeParse(body).data;
    response.locals.body ? next() : refuse(response, 400, Codes.InvalidFormBodyOrContentType);
  }

  const api = express.Router();
  const known = (name, all, code) =>
    api.param(name, (_request, response, next, id) => {
      response.locals[name] = all.get(id);
      if (!all.has(id)) return refuse(response, 404, code);
      all.get(id).withPiper === false ? refuse(response, 403, Codes.MissingAccess) : next();
    });
  known('room', rooms, Codes.UnknownChannel);
  known('message', messages, Codes.UnknownMessage);
  known('person', people, Codes.UnknownUser);
  known('webhook', webhooks, Codes.UnknownWebhook);

  api.patch(`/webhooks/${APP.id}/:webhook/messages/@original`, readMessage, (_request, response) => {
    const { webhook, body } = response.locals;
    const original = messages.get(webhook.originalId);
    response.json(save({ ...original, ...body, flags: original.flags }));
  });
  api.post(`/webhooks/${APP.id}/:webhook`, readMessage, (_request, response) => {
    const { webhook, body } = response.locals;
    const original = messages.get(webhook.originalId);
    // The first follow-up to a deferral fills it in, and keeps its audience.
    response.json(
      save(original.content ? { ...body, ...webhook.answering } : { ...original, ...body, flags: original.flags }),
    );
  });

  api.use((request, response, next) =>
    request.get('authorization') === `Bot ${APP.token}` ? next() : refuse(response, 401, 0),
  );
  api.put(`/applications/${APP.id}/commands`, ({ body }, response) =>
    commandList.safeParse(body).success
      ? response.json(body)
      : refuse(response, 400, Codes.InvalidFormBodyOrContentType),
  );
  const guild = `/guilds/${APP.serverId}`;
  api.get(guild, (_request, response) =>
    response.json({ id: APP.serverId, name: 'Acme', owner_id: '1', roles: [everyone] }),
  );
  api.get(`${guild}/channels`, (_request, response) => response.json([...rooms.values()].filter(({ name }) => name)));
  api.get(`${guild}/members/:person`, (_request, response) => response.json({ roles: [] }));
  api.post('/users/@me/channels', ({ body }, response) => response.json(people.get(body.recipient_id).direct));
  api.get('/users/:person', (_request, response) =>
    response.json({ username: response.locals.person.name, global_name: null }),
  );
  api.get('/channels/:room', (_request, response) => response.json(response.locals.room));

  api
    .route('/channels/:room/messages')
    .get(({ params, query: { limit = 50, before } }, response) => {
      if (Number(limit) > 100) return refuse(response, 400, Codes.InvalidFormBodyOrContentType);
      const older = ({ id }) => !before || BigInt(id) < BigInt(String(before));
      const all = [...messages.values()].filter((one) => one.room === params.room && !one.flags && older(one));
      response.json(all.reverse().slice(0, Number(limit)));
    })
    .post(readMessage, ({ params }, response) => {
      const { body } = response.locals;
      const message = (body.enforce_nonce && nonces.get(body.nonce)) || save({ ...body, room: params.room });
      nonces.set(body.nonce, message);
      response.json(message);
    });
  api
    .route('/channels/:room/messages/:message')
    .patch(readMessage, (_request, response) =>
      response.json(save({ ...response.locals.message, ...response.locals.body })),
    )
    .delete(({ params }, response) => {
      messages.delete(params.message);
      response.status(204).end();
    });

  const server = express().use('/api/v10', express.json(), api).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return { url, people, rooms, messages, webhooks, save, close: () => server.close().closeAllConnections() };
}
