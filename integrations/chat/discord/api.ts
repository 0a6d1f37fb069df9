import { z } from 'zod';
import type { Settings } from '../../../config/settings.js';
import { PiperError } from '../../../domain/errors.js';
import { type HttpClient, httpClient, jsonOf } from '../../http/client.js';
import type { Failure, HttpReply } from '../../http/failures.js';
import type { ChatNeeds } from '../platform.js';
import { discord } from './platform.js';

const { provider, title } = discord;
const refusal = z.object({ code: z.number().optional(), retry_after: z.number().optional() });

export const UNKNOWN_MESSAGE = 10008;
const UNKNOWN_WEBHOOK = 10015;
const DIRECT_MESSAGES_CLOSED = 50007;

function explain(reply: HttpReply): Failure | undefined {
  if (reply.status < 400) return undefined;
  const { code, retry_after } = jsonOf(refusal, reply) ?? {};
  if (retry_after !== undefined) return { kind: 'rate_limited', retryAfterMs: Math.ceil(retry_after * 1000) };
  // An answer can overtake the deferral that it follows.
  if (code === UNKNOWN_WEBHOOK) return { kind: 'rate_limited', reason: 'It is not ready for the answer.' };
  if (code === DIRECT_MESSAGES_CLOSED) return { kind: 'forbidden', reason: 'Your direct messages are closed.' };
  if (reply.status === 403) return { kind: 'not_found', reason: 'Piper may not see or write in that channel.' };
  if (reply.status === 404) return { kind: 'not_found', details: { refusal: code } };
  if (reply.status !== 401) return undefined;
  const message = "Discord refuses Piper's token. Ask an admin to check DISCORD_BOT_TOKEN.";
  throw new PiperError('not_connected', message, { provider });
}

export function discordClient(settings: Settings): HttpClient {
  // Discord may block a client whose name is not in this form.
  const headers = { authorization: `Bot ${settings.DISCORD_BOT_TOKEN}`, 'user-agent': 'DiscordBot (Piper, 1)' };
  return httpClient({ provider, title, settings, headers, explain });
}

/** Discord's REST API, as Piper's bot. */
export function discordApi({ settings, breakers }: ChatNeeds) {
  const http = discordClient(settings);
  const base = settings.DISCORD_API_URL;
  return {
    json: <T>(schema: z.ZodType<T>, path: string, request?: Parameters<HttpClient['send']>[1]) =>
      breakers.run(provider, () => http.json(schema, base + path, request)),
    send: async (method: string, path: string, json?: object) =>
      void (await breakers.run(provider, () => http.send(base + path, { method, json }))),
  };
}
