const FIRST_MS = 250;
const LONGEST_MS = 10_000;

/** Waits longer after each failure, and unevenly, so that clients do not all come back at once. An abort ends it early. */
export function backOff(failures: number, signal?: AbortSignal, atLeastMs = 0): Promise<void> {
  const waitMs = Math.min(Math.max(FIRST_MS * 2 ** failures * (0.5 + Math.random() / 2), atLeastMs), LONGEST_MS);
  return new Promise((resolve) => {
    const done = () => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', done);
      resolve();
    };
    const timer = setTimeout(done, signal?.aborted ? 0 : waitMs);
    signal?.addEventListener('abort', done);
  });
}
