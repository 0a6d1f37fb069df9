import { type ErrorKind, PiperError } from '../../domain/errors.js';

/** Who is being called: `provider` is its id, and `title` its name in a sentence. */
export interface Service {
  provider: string;
  title: string;
}

export interface HttpReply {
  status: number;
  headers: { get(name: string): string | null };
  body: Buffer;
}

export interface Failure {
  kind: ErrorKind;
  /** A sentence that says more than the kind does. Never put an address in it. */
  reason?: string;
  retryAfterMs?: number;
  neverSent?: boolean;
  details?: Record<string, unknown>;
}

const wording: Partial<Record<ErrorKind, (title: string) => [what: string, advice?: string]>> = {
  not_connected: (title) => [`${title} did not accept your credentials.`, 'Connect it again.'],
  forbidden: (title) => [`${title} does not allow your account to do that.`, 'Check its permissions.'],
  not_found: (title) => [`${title} could not find that.`],
  conflict: (title) => [`${title} reports a conflict with what it already has.`],
  too_large: (title) => [`That is too large to exchange with ${title}.`],
  rate_limited: (title) => [`${title} is limiting requests.`, 'Try again shortly.'],
  unavailable: (title) => [`${title} gave no usable answer.`, 'Try again shortly.'],
};

/** The one place where a failed call is worded. */
export function providerError({ provider, title }: Service, { kind, reason, ...options }: Failure): PiperError {
  const [what, advice] = wording[kind]?.(title) ?? [`The request to ${title} was refused.`];
  const message = [what, reason, advice].filter(Boolean).join(' ');
  return new PiperError(kind, message.replace(/^the /, 'The '), { provider, ...options });
}

const kindByStatus: Record<number, ErrorKind> = {
  401: 'not_connected',
  403: 'forbidden',
  404: 'not_found',
  408: 'unavailable',
  409: 'conflict',
  410: 'not_found',
  412: 'conflict',
  413: 'too_large',
  429: 'rate_limited',
};

export function statusFailure({ status }: HttpReply): Failure | undefined {
  if (status >= 200 && status < 300) return undefined;
  const kind = kindByStatus[status] ?? (status >= 500 ? 'unavailable' : 'invalid');
  return { kind, reason: `It answered with status ${status}.` };
}

/** `Retry-After` holds seconds, possibly with a fraction, or a date. */
export function retryAfterMs({ headers }: HttpReply): number | undefined {
  const value = headers.get('retry-after');
  if (!value) return undefined;
  const waitMs = Number.isNaN(Number(value)) ? Date.parse(value) - Date.now() : Number(value) * 1000;
  return Number.isFinite(waitMs) ? Math.max(0, Math.ceil(waitMs)) : undefined;
}
