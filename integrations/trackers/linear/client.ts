import { z } from 'zod';
import type { Settings } from '../../../config/settings.js';
import type { ErrorKind } from '../../../domain/errors.js';
import { digest } from '../../../domain/ids.js';
import { httpClient, jsonOf } from '../../http/client.js';
import { type Failure, type HttpReply, statusFailure } from '../../http/failures.js';
import { type Calls, remoteApi } from '../remote.js';

export const LINEAR = { provider: 'linear', title: 'Linear' };
const DEFAULT_WAIT_MS = 60_000;

const extensions = z.object({ code: z.string(), type: z.string(), userPresentableMessage: z.string() }).partial();
const failed = z.object({ errors: z.array(z.object({ message: z.string(), extensions: extensions.default({}) })) });

/** The first that fits an error's code, type and message wins. Any other may have come after a write was saved. */
const KINDS: [ErrorKind, RegExp][] = [
  ['rate_limited', /^RATELIMITED /],
  ['not_connected', /^AUTHENTICATION_ERROR /],
  ['forbidden', /^(?:FORBIDDEN|FEATURE_NOT_ACCESSIBLE|USAGE_LIMIT_EXCEEDED) /],
  ['conflict', /conflict on insert/i],
  ['not_found', /entity not found/i],
  ['invalid', /^(?:INPUT_ERROR|INVALID_INPUT|BAD_USER_INPUT|GRAPHQL_\w+) | (?:invalid input|user error) /],
];

/** Linear has a budget of requests and one of complexity, and gives the end of each in milliseconds. */
function waitMs({ headers }: HttpReply): number {
  const nowMs = Date.parse(headers.get('date') ?? '') || Date.now();
  const waits = ['requests', 'endpoint-requests', 'complexity']
    .filter((budget) => headers.get(`x-ratelimit-${budget}-remaining`) === '0')
    .map((budget) => Number(headers.get(`x-ratelimit-${budget}-reset`)) - nowMs);
  return waits.length > 0 ? Math.max(1000, ...waits) : DEFAULT_WAIT_MS;
}

/** The status says little: a rate limit comes as 400, and most refusals as 200. */
function explain(reply: HttpReply): Failure | undefined {
  const [error] = jsonOf(failed, reply)?.errors ?? [];
  if (!error) return undefined;
  const { code = '', type = '', userPresentableMessage } = error.extensions;
  const said = `${code} ${type} ${error.message}`;
  const kind = KINDS.find(([, sign]) => sign.test(said))?.[0] ?? statusFailure(reply)?.kind ?? 'unavailable';
  const retryAfterMs = kind === 'rate_limited' && !reply.headers.get('retry-after') ? waitMs(reply) : undefined;
  return { kind, retryAfterMs, reason: `${(userPresentableMessage ?? error.message).replace(/\.$/, '')}.` };
}

export function linearApi(token: string, settings: Settings) {
  // An API key goes without "Bearer".
  const headers = { authorization: token.startsWith('lin_oauth_') ? `Bearer ${token}` : token };
  return remoteApi(httpClient, settings.LINEAR_API_URL, { ...LINEAR, settings, headers, explain });
}

/** Sends an operation whose one field is aliased `result`. Users' text goes only in `variables`. */
export async function ask<T>(calls: Calls, result: z.ZodType<T>, query: string, variables: object = {}): Promise<T> {
  const reply = z.object({ data: z.object({ result }) });
  return (await calls.json(reply, '', { method: 'POST', json: { query, variables } })).data.result;
}

/** The id for what a write makes, so that a repeat collides with it. Linear takes only the form of a version 4 UUID. */
export function idFor(key: string): string {
  return digest(key).replace(/^(.{8})(.{4}).(.{3}).(.{3})(.{12}).*/, '$1-$2-4$3-8$4-$5');
}
