import type { LlmProviderSettings } from '../../config/llm.js';
import { type ErrorKind, PiperError } from '../../domain/errors.js';

const DEFAULT_RETRY_MS = 5000;

function retryAfterMs(headers: Headers | undefined): number | undefined {
  const header = headers?.get('retry-after');
  if (!header) return undefined;
  const waitMs = Number.isNaN(Number(header)) ? Date.parse(header) - Date.now() : Number(header) * 1000;
  return waitMs > 0 ? Math.ceil(waitMs) : undefined;
}

/** `body` is searched but never repeated: a provider's message can quote the key or the user's words. */
export function httpFailure(
  { name, prefix }: LlmProviderSettings,
  model: string,
  { status, headers, body }: { status: number; headers?: Headers; body: string },
): PiperError {
  const failure = (kind: ErrorKind, text: string) =>
    new PiperError(kind, `${name} ${text}`, { provider: name, retryAfterMs: retryAfterMs(headers) });

  if (status >= 500 || status === 408) return failure('unavailable', `failed with ${status}. Try again shortly.`);
  if (status === 402 || /insufficient_quota|credit balance/i.test(body)) {
    return failure('not_connected', 'has no credit left. Ask an admin to check its billing.');
  }
  if (status === 429) return failure('rate_limited', 'is limiting requests. Try again shortly.');
  // Gemini answers a bad key with 400.
  if (status === 401 || status === 403 || /API[ _]key/i.test(body)) {
    return failure('not_connected', `refused Piper's key. Ask an admin to check ${prefix}_API_KEY.`);
  }
  if (status === 413 || /context.(length|size|window)|prompt is too long/i.test(body)) {
    return failure('too_large', 'cannot take this much text. Try with less.');
  }
  const settings = `${prefix}_FAST_MODEL, ${prefix}_CAREFUL_MODEL and ${prefix}_BASE_URL`;
  return failure('unsupported', `refused a request for ${model} with ${status}. Ask an admin to check ${settings}.`);
}

/** The connection failed, or what came back was not the provider's API. */
export function noAnswer({ name, prefix }: LlmProviderSettings): PiperError {
  const advice = `Try again shortly, or ask an admin to check ${prefix}_BASE_URL.`;
  return new PiperError('unavailable', `${name} gave no usable response. ${advice}`, { provider: name });
}

const FAULTS = {
  truncated: 'ran out of room for its answer. Ask for less at once.',
  refused: 'declined to answer. Try other words.',
  invalid: 'answered in the wrong form. Try other words, or another model.',
};

/** Not an outage: one user's text can cause it, so it must not open the breaker for the others. */
export function badAnswer(provider: string, fault: keyof typeof FAULTS): PiperError {
  return new PiperError('unsupported', `${provider} ${FAULTS[fault]}`, { provider, code: 'LLM_BAD_ANSWER' });
}

/** One error for a whole chain. It is retryable if any provider's is, after the shortest of their waits. */
export function chainFailure(failures: PiperError[]): PiperError {
  const waitMs = (failure: PiperError) => failure.retryAfterMs ?? DEFAULT_RETRY_MS;
  const [soonest] = failures.filter((failure) => failure.retryable).sort((a, b) => waitMs(a) - waitMs(b));
  const { kind = 'internal', code, provider } = soonest ?? failures[0] ?? {};
  const message = failures.map((failure) => failure.message).join(' ');
  return new PiperError(kind, message, { code, provider, retryAfterMs: soonest && waitMs(soonest) });
}
