import { type Answer, PiperClientError } from '../client/client.js';
import { isAway } from '../client/http.js';
import { isKind, PiperError } from '../domain/errors.js';

export const EXIT = { ok: 0, failed: 1, usage: 2, needsAnswer: 3, unreachable: 4, refused: 5, interrupted: 130 };

export const EXIT_HELP =
  'Exit codes: 0 done, 1 failed, 2 wrong usage, 3 needs your answer or approval, 4 Piper is unreachable, 5 key refused.';

/** Whether an error's message is meant for the user. Any other is a fault of this program. */
export const isExpected = (error: unknown): error is PiperError | PiperClientError =>
  error instanceof PiperError || error instanceof PiperClientError;

export function exitCodeOf({ requires_clarification, status, fallback }: Answer): number {
  if (requires_clarification || status === 'waiting') return EXIT.needsAnswer;
  return status === 'failed' || fallback ? EXIT.failed : EXIT.ok;
}

export function exitCodeOfError(error: unknown): number {
  if (isKind(error, 'unavailable') || (error instanceof PiperClientError && isAway(error.status)))
    return EXIT.unreachable;
  return isExpected(error) && [401, 403].includes(error.status) ? EXIT.refused : EXIT.failed;
}
