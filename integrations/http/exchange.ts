import { fetch, type Response } from 'undici';
import { PiperError } from '../../domain/errors.js';
import { isAllowedHost } from './addresses.js';
import { anyHost, ConnectError, PrivateHostError, publicHosts } from './connections.js';
import { type Failure, type HttpReply, providerError, type Service } from './failures.js';

const MAX_REDIRECTS = 5;
const REDIRECTS = [301, 302, 303, 307, 308];

interface Outgoing {
  url: URL;
  method: string;
  headers: Record<string, string>;
  body?: string | Uint8Array;
}

interface Limits {
  timeoutMs: number;
  maxBytes: number;
  /** When given, only public hosts and these are reached. */
  allowedHosts?: string[];
}

/** Sends a request, follows its redirects and reads the whole reply, all within one deadline. */
export async function exchange(service: Service, first: Outgoing, limits: Limits): Promise<HttpReply> {
  const signal = AbortSignal.timeout(limits.timeoutMs);
  let request = first;
  try {
    for (let hop = 0; hop <= MAX_REDIRECTS; hop++) {
      const { url, ...init } = request;
      const dispatcher = !limits.allowedHosts || isAllowedHost(url, limits.allowedHosts) ? anyHost : publicHosts;
      const response = await fetch(url, { ...init, dispatcher, signal, redirect: 'manual' });
      const { status, headers } = response;
      const location = REDIRECTS.includes(status) && headers.get('location');
      if (!location) return { status, headers, body: await readBody(service, response, limits.maxBytes) };
      await response.body?.cancel();
      request = redirected(service, request, status, location);
    }
  } catch (error) {
    if (error instanceof PiperError) throw error;
    if (signal.aborted) {
      const details = { timeout_ms: limits.timeoutMs };
      throw providerError(service, { kind: 'unavailable', reason: 'It did not answer in time.', details });
    }
    const failure = networkFailure(error, request.url);
    throw providerError(service, { ...failure, neverSent: failure.neverSent && request === first });
  }
  throw providerError(service, { kind: 'invalid', reason: 'Its address redirects without end.' });
}

function redirected(service: Service, request: Outgoing, status: number, location: string): Outgoing {
  const refuse = (reason: string) => providerError(service, { kind: 'invalid', reason });
  const url = URL.canParse(location, request.url.href) ? new URL(location, request.url) : undefined;
  if (!url || !/^https?:$/.test(url.protocol)) throw refuse('It redirects to something that is not a web address.');
  url.username = '';
  url.password = '';
  const sameOrigin = url.origin === request.url.origin;
  // Any header can hold a credential, so none goes to another origin.
  if (request.method === 'GET') return { ...request, url, headers: sameOrigin ? request.headers : {} };
  // A server may answer a POST that it has carried out with one of the older codes.
  const repeatable = status >= 307 || (status !== 303 && request.method !== 'POST');
  if (sameOrigin && repeatable) return { ...request, url };
  throw refuse(`It redirects to an address at ${url.origin}. Connect it with the address it has there.`);
}

async function readBody(service: Service, response: Response, maxBytes: number): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let bytes = 0;
  for await (const chunk of response.body ?? []) {
    bytes += chunk.length;
    if (bytes > maxBytes) {
      throw providerError(service, { kind: 'too_large', reason: `Its reply is over ${maxBytes / 1e6} MB.` });
    }
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

// The error's own message is left out: it can quote the address or a header.
function networkFailure(error: unknown, url: URL): Failure {
  const cause = error instanceof Error ? error.cause : undefined;
  if (cause instanceof PrivateHostError) {
    const reason = `${url.host} is not a public host. An operator can allow it in PIPER_ALLOWED_HOSTS.`;
    return { kind: 'invalid', reason, neverSent: true };
  }
  if (cause instanceof ConnectError) {
    return { kind: 'unavailable', reason: `Piper could not connect to it (${cause.message}).`, neverSent: true };
  }
  return { kind: 'unavailable', reason: 'The connection broke.' };
}
