import { unescape as percentDecode } from 'node:querystring';
import type { z } from 'zod';
import type { Settings } from '../../config/settings.js';
import { type Failure, type HttpReply, providerError, retryAfterMs, type Service, statusFailure } from './failures.js';

const DEFAULT_MAX_BYTES = 10_000_000;

interface HttpOptions extends Service {
  settings: Pick<Settings, 'PIPER_PROVIDER_TIMEOUT_MS' | 'PIPER_ALLOWED_HOSTS'>;
  /** Sent with every request; the place for credentials. */
  headers?: Record<string, string>;
  maxBytes?: number;
  /** Reads the provider's own error forms. It sees every reply, a 200 too; undefined leaves it to the status. */
  explain?(reply: HttpReply): Failure | undefined;
}

interface HttpRequest {
  method?: string;
  query?: Record<string, string | number | boolean | undefined>;
  headers?: Record<string, string>;
  body?: string | Uint8Array;
  /** A body to send as JSON. */
  json?: unknown;
}

/** Calls to one provider. Nothing is retried, and every failure is a PiperError that holds no secret. */
export interface HttpClient {
  /** Gives a successful reply as it came. */
  send(address: string, request?: HttpRequest): Promise<HttpReply>;
  /** Gives a successful reply's JSON. One that does not fit the schema, as an empty one, is `unavailable`. */
  json<T>(schema: z.ZodType<T>, address: string, request?: HttpRequest): Promise<T>;
}

/** For an address that the operator set, such as GOOGLE_API_URL. */
export function httpClient(options: HttpOptions): HttpClient {
  return client(options);
}

/** For an address that a user gave. It reaches only public hosts and those in PIPER_ALLOWED_HOSTS. */
export function guardedClient(options: HttpOptions): HttpClient {
  return client(options, options.settings.PIPER_ALLOWED_HOSTS);
}

export function basicAuth(user: string, password: string): string {
  return `Basic ${Buffer.from(`${user}:${password}`).toString('base64')}`;
}

/** A reply's JSON, or undefined when it has none that fits the schema. */
export function jsonOf<T>(schema: z.ZodType<T>, reply: HttpReply): T | undefined {
  try {
    return schema.parse(JSON.parse(new TextDecoder().decode(reply.body)));
  } catch {
    return undefined;
  }
}

function client(options: HttpOptions, allowedHosts?: string[]): HttpClient {
  const { settings, maxBytes = DEFAULT_MAX_BYTES } = options;
  const limits = { timeoutMs: settings.PIPER_PROVIDER_TIMEOUT_MS, maxBytes, allowedHosts };

  async function send(address: string, request: HttpRequest = {}): Promise<HttpReply> {
    const outgoing = prepare(options, address, request);
    const { exchange } = await import('./exchange.js');
    const reply = await exchange(options, outgoing, limits);
    const failure = options.explain?.(reply) ?? statusFailure(reply);
    if (!failure) return reply;
    const reason = failure.reason && withoutSecrets(failure.reason, [address, ...Object.values(options.headers ?? {})]);
    throw providerError(options, { ...failure, reason, retryAfterMs: failure.retryAfterMs ?? retryAfterMs(reply) });
  }

  return {
    send,
    async json(schema, address, request) {
      const reply = await send(address, { ...request, headers: { accept: 'application/json', ...request?.headers } });
      const value = jsonOf(schema, reply);
      if (value !== undefined) return value;
      throw providerError(options, { kind: 'unavailable', reason: 'Its reply was empty or not in the expected form.' });
    },
  };
}

function prepare(options: HttpOptions, address: string, { method = 'GET', query = {}, ...request }: HttpRequest) {
  const refuse = (reason: string) => providerError(options, { kind: 'invalid', reason, neverSent: true });
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (!url || !/^https?:$/.test(url.protocol)) throw refuse('Give a whole address that starts with https://.');
  for (const [name, value] of Object.entries(query)) if (value !== undefined) url.searchParams.set(name, String(value));

  const headers: Record<string, string> = { 'user-agent': 'Piper', ...options.headers, ...request.headers };
  if (url.username || url.password) {
    headers.authorization ??= basicAuth(percentDecode(url.username), percentDecode(url.password));
    url.username = '';
    url.password = '';
  }
  if (Object.values(headers).some((value) => /[^\x20-\x7e]/.test(value))) {
    throw refuse('The token holds a line break or another character that cannot be sent. Copy it again.');
  }
  if (request.json === undefined) return { url, method, headers, body: request.body };
  return {
    url,
    method,
    headers: { 'content-type': 'application/json', ...headers },
    body: JSON.stringify(request.json),
  };
}

/** Providers quote what they were sent in their error messages. */
function withoutSecrets(text: string, values: string[]): string {
  const secrets = values.flatMap((value) => value.split(' ')).filter((word) => word.length >= 8);
  return secrets.reduce((rest, secret) => rest.replaceAll(secret, '[hidden]'), text).slice(0, 500);
}
