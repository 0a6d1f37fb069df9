import { z } from 'zod';
import type { Settings } from '../../config/settings.js';
import type { Credentials } from '../../db/connections.js';
import { httpClient, jsonOf } from '../http/client.js';
import { type Failure, type HttpReply, providerError } from '../http/failures.js';
import { clientSettings, type OAuthClient } from './app.js';

// The standard's word first. GitHub and Slack have their own, and send them with status 200.
const DEAD_GRANT =
  /^(invalid_grant|bad_refresh_token|bad_verification_code|invalid_refresh_token|invalid_code|code_already_used|token_revoked|account_inactive)$/;
const WRONG_CLIENT = /client|redirect_uri/;

const refusal = z.object({ error: z.string().regex(/^\w{1,60}$/) });
const tokens = z.object({
  access_token: z.string().min(1),
  refresh_token: z.string().nullish(),
  expires_in: z.coerce.number().positive().max(1e9).optional().catch(undefined),
});

/** Only a dead grant is `not_connected`: anything else would send the user to reconnect for nothing. */
function explain({ provider }: OAuthClient, reply: HttpReply): Failure | undefined {
  if (reply.status >= 500 || reply.status === 429) return undefined;
  const error = jsonOf(refusal, reply)?.error;
  if (!error && reply.status < 300) return undefined;
  const reason = error ? `It said: ${error}.` : `It answered with status ${reply.status}.`;
  if (error && DEAD_GRANT.test(error)) return { kind: 'not_connected', reason };
  if (!error || !WRONG_CLIENT.test(error)) return { kind: 'unavailable', reason };
  const advice = `Ask an admin to check ${clientSettings(provider)}, and the registered callback address.`;
  return { kind: 'invalid', reason: `${reason} ${advice}` };
}

/** Trades a code or a refresh token for tokens. */
export async function requestTokens(
  client: OAuthClient,
  settings: Settings,
  grant: Record<string, string>,
): Promise<Credentials> {
  const { provider, title, clientId: client_id, clientSecret: client_secret, tokensIn } = client;
  const http = httpClient({ provider, title, settings, explain: (reply) => explain(client, reply) });
  const askedAtMs = Date.now();
  const reply = await http.json(z.looseObject({}), client.tokenUrl, {
    method: 'POST',
    headers: { 'content-type': 'application/x-www-form-urlencoded' },
    body: new URLSearchParams({ ...grant, client_id, client_secret }).toString(),
  });
  const given = tokens.safeParse((grant.code && tokensIn ? reply[tokensIn] : undefined) ?? reply).data;
  if (!given) throw providerError(client, { kind: 'unavailable', reason: 'Its reply held no token.' });
  return {
    token: given.access_token,
    refresh_token: given.refresh_token || grant.refresh_token,
    expires_at: given.expires_in ? new Date(askedAtMs + given.expires_in * 1000).toISOString() : undefined,
  };
}
