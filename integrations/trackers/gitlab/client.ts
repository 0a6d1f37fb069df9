import { z } from 'zod';
import type { Settings } from '../../../config/settings.js';
import type { Credentials } from '../../../db/connections.js';
import { guardedClient, jsonOf } from '../../http/client.js';
import { type Failure, type HttpReply, statusFailure } from '../../http/failures.js';
import { remoteApi, siteAddress } from '../remote.js';

export const GITLAB = { provider: 'gitlab', title: 'GitLab' };
const DEFAULT_WAIT_MS = 60_000;

const byField = z.record(z.string(), z.union([z.string(), z.array(z.string())])).transform((faults) =>
  Object.entries(faults)
    .map(([field, said]) => `${field} ${said}`)
    .join('; '),
);
const refusal = z
  .object({ message: z.union([z.string(), byField]), error: z.string(), error_description: z.string() })
  .partial();

function explain(reply: HttpReply): Failure | undefined {
  const failure = statusFailure(reply);
  if (!failure) return undefined;
  const said = jsonOf(refusal, reply);
  const words = said?.message ?? said?.error_description ?? said?.error;
  // The limits on new issues and notes do not say how long to wait. They are by the minute.
  const retryAfterMs = reply.status === 429 && !reply.headers.get('retry-after') ? DEFAULT_WAIT_MS : undefined;
  return { ...failure, retryAfterMs, reason: words ? `${words.replace(/\.$/, '')}.` : failure.reason };
}

export function gitlabClient({ url, token = '' }: Credentials, settings: Settings) {
  const { origin, pathname } = siteAddress(url || 'https://gitlab.com');
  // A self-managed GitLab can live below a path.
  const root = origin + pathname.replace(/(?:\/api\/v4)?\/*$/, '');
  const options = { ...GITLAB, settings, headers: { 'private-token': token }, explain, maxBytes: 50_000_000 };
  return { api: remoteApi(guardedClient, `${root}/api/v4`, options), root };
}
