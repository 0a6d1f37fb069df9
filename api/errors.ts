import { isOutage } from '../db/database.js';
import { PiperError } from '../domain/errors.js';

export const BODY_LIMIT_BYTES = 1_000_000;

/** Any failure, as the error that its caller is shown. */
export function toPiperError(error: unknown, faultCode?: string): PiperError {
  if (error instanceof PiperError) return error;
  if (isOutage(error))
    return new PiperError('unavailable', 'The database is not answering. Try again shortly.', { retryAfterMs: 2000 });
  // Express and its body parser mark what was the caller's fault with a status.
  const status = error instanceof Error && 'status' in error ? Number(error.status) : 500;
  if (status === 413)
    return new PiperError('too_large', `The request is over ${BODY_LIMIT_BYTES / 1e6} MB. Send less.`);
  if (error instanceof SyntaxError && status === 400)
    return new PiperError('malformed', 'The body is not a JSON object. Check its quotes and commas.');
  if (status >= 400 && status < 500)
    return new PiperError('malformed', 'The request could not be read. Check its address and its encoding (UTF-8).');
  return new PiperError(
    'internal',
    'Something went wrong inside Piper. Give an admin the request id from this reply.',
    { code: faultCode },
  );
}

export function errorBody({ code, message, category, details }: PiperError) {
  return { error: { code, message, details: { category, ...details } } };
}

export const metaFor = (requestId: string) => ({ timestamp: new Date().toISOString(), request_id: requestId });
