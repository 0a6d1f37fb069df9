import { PiperError } from '../domain/errors.js';

const MAX_DEPTH = 16;

/** Refuses what Postgres or a recursive walk could not hold, before any schema sees it. */
export function checkInput(value: unknown, depth = 0): void {
  if (typeof value === 'string' && /[\0\p{Surrogate}]/u.test(value)) {
    throw new PiperError('invalid', 'The request holds a NUL or half a character. Remove it and send it again.');
  }
  if (!value || typeof value !== 'object') return;
  if (depth > MAX_DEPTH) throw new PiperError('invalid', `The body is nested more than ${MAX_DEPTH} deep. Flatten it.`);
  for (const item of Object.values(value)) checkInput(item, depth + 1);
}
