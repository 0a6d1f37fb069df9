import { z } from 'zod';
import { knownRoomStore } from '../../../db/chat-known-rooms.js';
import { isKind, PiperError } from '../../../domain/errors.js';
import { type HttpClient, httpClient } from '../../http/client.js';
import type { Failure, HttpReply } from '../../http/failures.js';
import { oncePerPiper } from '../memory.js';
import { teams } from './platform.js';

const { provider, title } = teams;
const SCOPE = 'https://api.botframework.com/.default';
const RENEW_EARLY_MS = 5 * 60_000;
const grant = z.object({ access_token: z.string().min(1), expires_in: z.coerce.number() });

const refusedApp = () =>
  new PiperError('not_connected', `${title} refuses Piper's app. Ask an admin to check TEAMS_APP_SECRET.`, {
    provider,
  });

function explain({ status }: HttpReply): Failure | undefined {
  if (status === 403)
    return { kind: 'not_found', reason: 'Piper has not been added there, or is blocked.', details: { shut_out: true } };
  // Another change to the conversation got in first, and Teams asks for this one again.
  return status === 412 ? { kind: 'rate_limited' } : undefined;
}

/** The Bot Connector, as Piper's bot. */
export const teamsApi = oncePerPiper(({ settings, breakers, db }) => {
  const {
    TEAMS_APP_ID: client_id = '',
    TEAMS_APP_SECRET: client_secret = '',
    TEAMS_TENANT_ID: tenantId = '',
  } = settings;
  const rooms = knownRoomStore(db, { provider, team_id: tenantId });
  let held: { token: string; untilMs: number } | undefined;
  let renewing: Promise<string> | undefined;

  async function renew(): Promise<string> {
    const form = new URLSearchParams({ grant_type: 'client_credentials', client_id, client_secret, scope: SCOPE });
    const { access_token: token, expires_in } = await httpClient({ provider, title, settings })
      .json(grant, `${settings.TEAMS_LOGIN_URL}${tenantId}/oauth2/v2.0/token`, {
        method: 'POST',
        headers: { 'content-type': 'application/x-www-form-urlencoded' },
        body: String(form),
      })
      .catch((error) => {
        if (!isKind(error, 'unavailable', 'rate_limited')) throw refusedApp();
        // Whatever became of this call, the message that it was for has not been sent.
        throw new PiperError(error.kind, error.message, {
          provider,
          retryAfterMs: error.retryAfterMs,
          neverSent: true,
        });
      });
    held = { token, untilMs: Date.now() + expires_in * 1000 - RENEW_EARLY_MS };
    return token;
  }

  async function token(): Promise<string> {
    if (held && held.untilMs > Date.now()) return held.token;
    renewing ??= renew().finally(() => {
      renewing = undefined;
    });
    return renewing;
  }

  /** Any of a tenant's service addresses serves all of its rooms. */
  async function baseFor(roomId?: string): Promise<string> {
    const known = (roomId && (await rooms.find(roomId))) || (await rooms.latest());
    if (known) return `${known.service_url.replace(/\/+$/, '')}/v3`;
    throw new PiperError('not_connected', `Piper has not heard from ${title} yet. Send it a message there.`, {
      provider,
    });
  }

  async function call<T>(roomId: string | undefined, request: (http: HttpClient, base: string) => Promise<T>) {
    const base = await baseFor(roomId);
    // A token can be refused before its time, and is then worth one renewal.
    for (const _try of ['held', 'renewed']) {
      const bearer = await token();
      const http = httpClient({ provider, title, settings, explain, headers: { authorization: `Bearer ${bearer}` } });
      try {
        return await breakers.run(provider, () => request(http, base));
      } catch (error) {
        if (!isKind(error, 'not_connected')) throw error;
        if (held?.token === bearer) held = undefined;
      }
    }
    throw refusedApp();
  }

  return { call, rooms, tenantId };
});
