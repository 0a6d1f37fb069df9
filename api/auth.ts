import { randomUUID } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { findKeyHolder } from '../db/accounts.js';
import { findCookieHolder } from '../db/sign-ins.js';
import { type RequestContext, SURFACES } from '../domain/context.js';
import { PiperError } from '../domain/errors.js';
import { cookieOf, refuseCrossSite } from './cookies.js';
import type { Backend } from './route.js';

/** The caller's own id when it is safe to log, so that a request can be followed across systems. */
export function requestIdOf({ headers }: IncomingMessage): string {
  const given = headers['x-request-id'];
  return typeof given === 'string' && /^[\w.-]{1,100}$/.test(given) ? given : randomUUID();
}

/** Counts a wrong key, cookie or link against its address. Right ones are never held up by a neighbour's wrong ones. */
export async function refusal({ limits }: Backend, { socket }: IncomingMessage, message: string): Promise<PiperError> {
  await limits.count(undefined, ['failed_sign_ins', socket.remoteAddress ?? '']);
  return new PiperError('unauthenticated', message);
}

/** The one place where an HTTP request gets its context. */
export async function authenticate(
  backend: Backend,
  request: IncomingMessage,
  requestId: string,
  trustedOrigin?: string,
): Promise<RequestContext> {
  const { db, settings } = backend.services;
  const { authorization, 'x-piper-interface': surface } = request.headers;
  const key = /^Bearer +(\S+)$/i.exec(authorization ?? '')?.[1];
  if (key) {
    const holder = await findKeyHolder(db, key);
    if (!holder)
      throw await refusal(backend, request, 'That API key is unknown or revoked. Ask an admin for a new one.');
    return { ...holder, requestId, source: SURFACES.find((known) => known === surface) ?? 'http' };
  }

  const cookie = cookieOf(settings, request);
  if (!cookie)
    throw new PiperError(
      'unauthenticated',
      'Send your API key as "Authorization: Bearer KEY", or sign in with `piper login`.',
    );
  if (!trustedOrigin || request.headers.origin !== trustedOrigin) refuseCrossSite(settings, request);
  const holder = await findCookieHolder(db, cookie);
  if (!holder) throw await refusal(backend, request, 'You are signed out. Get a new link with `piper login`.');
  return { ...holder, requestId, source: 'web' };
}
