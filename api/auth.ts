import { randomUUID } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { findKeyHolder } from '../db/accounts.js';
import { type RequestContext, SURFACES } from '../domain/context.js';
import { PiperError } from '../domain/errors.js';
import type { Services } from '../runtime/services.js';

/** The caller's own id when it is safe to log, so that a request can be followed across systems. */
export function requestIdOf({ headers }: IncomingMessage): string {
  const given = headers['x-request-id'];
  return typeof given === 'string' && /^[\w.-]{1,100}$/.test(given) ? given : randomUUID();
}

/** The one place where an HTTP request gets its context. */
export async function authenticate(
  { db }: Services,
  { headers }: IncomingMessage,
  requestId: string,
): Promise<RequestContext> {
  const key = /^Bearer +(\S+)$/i.exec(headers.authorization ?? '')?.[1];
  if (!key) throw new PiperError('unauthenticated', 'Send your API key as "Authorization: Bearer KEY".');
  const holder = await findKeyHolder(db, key);
  if (!holder)
    throw new PiperError('unauthenticated', 'That API key is unknown or revoked. Ask an admin for a new one.');
  const source = SURFACES.find((surface) => surface === headers['x-piper-interface']) ?? 'http';
  return { ...holder, requestId, source };
}
