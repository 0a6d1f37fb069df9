import { backOff } from './backoff.js';
import { PiperClientError } from './error.js';
import type { ClientOptions, UploadOptions } from './options.js';
import { sendForm } from './send-form.js';

type Refusal = { error?: { code?: string; message?: string; details?: Record<string, unknown> } };

/** No answer, or none from Piper itself. */
export const isAway = (status: number): boolean => [0, 502, 503, 504].includes(status);

// Not randomUUID, which a page served over plain HTTP lacks.
export const newKey = (): string =>
  Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) => byte.toString(16).padStart(2, '0')).join('');

export const identityOf = ({ apiKey, headers }: ClientOptions): Record<string, string> => ({
  ...headers,
  ...(apiKey && { Authorization: `Bearer ${apiKey}` }),
});

/** One request below /api/v1. A GET, or a request with a key, is sent again while Piper is away. */
export async function send<T>(
  client: ClientOptions,
  method: string,
  path: string,
  body?: unknown,
  options: UploadOptions = {},
): Promise<T> {
  const { url, retries = 4 } = client;
  const { idempotencyKey, waitSeconds, signal, onProgress } = options;
  const address = `${url}/api/v1${path}`;
  const isForm = body instanceof FormData;
  const headers = {
    ...identityOf(client),
    ...(body !== undefined && !isForm && { 'Content-Type': 'application/json' }),
    ...(idempotencyKey !== undefined && { 'Idempotency-Key': idempotencyKey }),
    ...(waitSeconds && { Prefer: `wait=${waitSeconds}` }),
  };
  // Otherwise fetch's refusal would pass for a lost connection.
  const [unsendable] = Object.entries(headers).find(([, value]) => /[^ -~]/.test(String(value))) ?? [];
  if (unsendable) throw new PiperClientError(400, 'MALFORMED_REQUEST', `${unsendable} takes printable ASCII only.`);
  const init = { method, headers, signal, body: isForm ? body : JSON.stringify(body) };

  async function attempt() {
    const response = await (isForm && onProgress ? sendForm(address, headers, body, options) : fetch(address, init));
    return { status: response.status, text: await response.text(), retryAfter: response.headers.get('Retry-After') };
  }

  for (let failures = 0; ; failures++) {
    signal?.throwIfAborted();
    const { status, text, retryAfter } = await attempt().catch(() => ({ status: 0, text: '', retryAfter: null }));
    signal?.throwIfAborted();
    const reply = parsed<T & Refusal>(text);
    if (reply && status >= 200 && status < 300) return reply;
    if (isAway(status) && failures < retries && (method === 'GET' || idempotencyKey)) {
      await backOff(failures, signal, Number(retryAfter) * 1000 || 0);
      continue;
    }
    const unexplained = status
      ? { code: 'BAD_REPLY', message: `${url} answered ${status}, and not as Piper would. Check the address.` }
      : { code: 'UNREACHABLE', message: `Piper does not answer at ${url}. Check that it is running.` };
    const { code = unexplained.code, message = unexplained.message, details } = reply?.error ?? {};
    const resend = isAway(status) && idempotencyKey && { idempotency_key: idempotencyKey };
    throw new PiperClientError(status, code, message, { ...details, ...resend });
  }
}

function parsed<T>(text: string): T | undefined {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
