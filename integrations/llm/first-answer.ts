import { PiperError } from '../../domain/errors.js';
import { chainFailure } from './errors.js';

/**
 * Tries each in order. The next starts when one fails, or has been silent for half the time that was left.
 * The silent one runs on: it may still answer first, and if it never does, its breaker gets to count that.
 */
export async function firstAnswer<T>(attempts: ((timeoutMs: number) => Promise<T>)[], deadlineMs: number): Promise<T> {
  const endsAt = performance.now() + deadlineMs;
  const started: Promise<T>[] = [];
  let answered = false;

  for (const attempt of attempts) {
    const leftMs = started.length === 0 ? deadlineMs : Math.floor(endsAt - performance.now());
    if (answered || leftMs <= 0) break;
    const current = attempt(leftMs);
    started.push(current);
    if (started.length === attempts.length) break;
    let timer: NodeJS.Timeout | undefined;
    answered = await new Promise<boolean>((resolve) => {
      timer = setTimeout(resolve, leftMs / 2, false);
      current.catch(() => resolve(false));
      Promise.any(started).then(
        () => resolve(true),
        () => resolve(false),
      );
    });
    clearTimeout(timer);
  }

  return Promise.any(started).catch(({ errors }: AggregateError) => {
    throw errors.find((error) => !(error instanceof PiperError)) ?? chainFailure(errors);
  });
}
