import { z } from 'zod';
import type { Settings } from '../../../config/settings.js';
import type { Credentials } from '../../../db/connections.js';
import { basicAuth, guardedClient, jsonOf } from '../../http/client.js';
import { type Failure, type HttpReply, statusFailure } from '../../http/failures.js';
import { remoteApi, siteAddress } from '../remote.js';

export const JIRA = { provider: 'jira', title: 'Jira' };

const refusal = z.object({
  errorMessages: z.array(z.string()).default([]),
  errors: z.record(z.string(), z.string()).default({}),
});

function explain(reply: HttpReply): Failure | undefined {
  // Jira can serve a bad token as an anonymous visitor, with an empty search or a 404. Only this header tells.
  if (/FAILED|DENIED/.test(reply.headers.get('x-seraph-loginreason') ?? '')) return { kind: 'not_connected' };
  const failure = statusFailure(reply);
  const said = failure && jsonOf(refusal, reply);
  if (!said) return failure;
  const reasons = [...said.errorMessages, ...Object.entries(said.errors).map(([field, fault]) => `${field}: ${fault}`)];
  return { ...failure, reason: reasons.join(' ') || failure.reason };
}

export function jiraClient({ url = '', email = '', token = '' }: Credentials, settings: Settings) {
  const { origin, host } = siteAddress(url);
  const headers = { authorization: basicAuth(email, token) };
  // A page of issues brings their comments.
  const options = { ...JIRA, settings, headers, explain, maxBytes: 50_000_000 };
  return { api: remoteApi(guardedClient, `${origin}/rest/api/3`, options), origin, host };
}
