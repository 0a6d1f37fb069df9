import type { z } from 'zod';
import { isKind, PiperError } from '../../domain/errors.js';
import type { guardedClient, HttpClient } from '../http/client.js';
import { providerError } from '../http/failures.js';

type Options = Parameters<typeof guardedClient>[0];
export type Request = Parameters<HttpClient['send']>[1];

/** A tracker's lists may show a write this much later, and its clock may be this far from ours. */
const OVERLAP_MS = 5 * 60_000;

export const earlier = (time: string, ms = OVERLAP_MS): string => new Date(Date.parse(time) - ms).toISOString();

/** One provider's API as one user. Paths follow `base`. */
export function remoteApi(connect: (options: Options) => HttpClient, base: string, options: Options) {
  function client(deadlineMs?: number): HttpClient {
    if (deadlineMs === undefined) return connect(options);
    const PIPER_PROVIDER_TIMEOUT_MS = deadlineMs - Date.now();
    if (PIPER_PROVIDER_TIMEOUT_MS > 0)
      return connect({ ...options, settings: { ...options.settings, PIPER_PROVIDER_TIMEOUT_MS } });
    throw providerError(options, { kind: 'unavailable', reason: 'It did not answer in time.', neverSent: true });
  }
  const calls = (deadlineMs?: number) => ({
    send: async (path: string, request?: Request) => client(deadlineMs).send(base + path, request),
    json: async <T>(schema: z.ZodType<T>, path: string, request?: Request) =>
      client(deadlineMs).json(schema, base + path, request),
  });
  return {
    ...calls(),
    /**
     * Runs the reads that a write needs, and gives what they found with the calls to write through. A failed read has
     * sent nothing, and the write gets only what is left of one timeout, so it cannot land late.
     */
    async beforeSending<T>(reads: () => Promise<T>) {
      const deadlineMs = Date.now() + options.settings.PIPER_PROVIDER_TIMEOUT_MS;
      const found = await reads().catch((error) => {
        if (!isKind(error, 'unavailable')) throw error;
        throw new PiperError('unavailable', error.message, { ...error, neverSent: true });
      });
      return [found, calls(deadlineMs)] as const;
    },
  };
}

export type RemoteApi = ReturnType<typeof remoteApi>;
export type Calls = Pick<RemoteApi, 'send' | 'json'>;

/** For a read that follows a write: whatever goes wrong now must not pass for a refusal of the write. */
export function afterSending<T>(read: Promise<T>): Promise<T> {
  return read.catch((error) => {
    if (!(error instanceof PiperError)) throw error;
    throw new PiperError('unavailable', error.message, { ...error, neverSent: false });
  });
}

/** Says what was missing, which the provider's own 404 does not. */
export function naming<T>(what: string, request: Promise<T>): Promise<T> {
  return request.catch((error) => {
    if (!isKind(error, 'not_found')) throw error;
    const message = `There is no ${what}, or your account cannot see it. Check the name and your access.`;
    throw new PiperError('not_found', message, { provider: error.provider });
  });
}

export function orAbsent<T>(request: Promise<T>): Promise<T | undefined> {
  return request.catch((error) => {
    if (!isKind(error, 'not_found')) throw error;
    return undefined;
  });
}

/** Reads at most once for as long as a tracker is open, which is one request or activity. A failure is not kept. */
export function remembered<T>(read: () => Promise<T>): () => Promise<T> {
  let known: Promise<T> | undefined;
  return () => {
    known ??= read().catch((error) => {
      known = undefined;
      throw error;
    });
    return known;
  };
}

/** A body with one part, named `file`. */
export async function multipart(name: string, content: Uint8Array) {
  const form = new FormData();
  form.set('file', new Blob([content]), name);
  const encoded = new Response(form);
  const headers = { 'content-type': encoded.headers.get('content-type') ?? '' };
  return { method: 'POST', headers, body: new Uint8Array(await encoded.arrayBuffer()) };
}

/** The address of a site as a user typed it, without a final slash. */
export function siteAddress(given: string): URL {
  const address = /^[a-z]+:\/\//i.test(given) ? given : `https://${given}`;
  if (URL.canParse(address)) return new URL(address);
  throw new PiperError('invalid', "That is not a site's address. Copy it from your browser.");
}

export const named = <Item>(items: Item[], name: string, nameOf: (item: Item) => string): Item | undefined =>
  items.find((item) => nameOf(item) === name) ??
  items.find((item) => nameOf(item).toLowerCase() === name.toLowerCase());
