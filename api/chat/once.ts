import { setTimeout as sleep } from 'node:timers/promises';
import { chatClaim } from '../../db/chat-claims.js';
import { PiperError } from '../../domain/errors.js';
import type { Services } from '../../runtime/services.js';

// Platforms wait 3 s, and some of that has gone before an event gets here.
const ACKNOWLEDGE_MS = 1500;
const TWIN_WAIT_MS = 2000;
const TWIN_POLL_MS = 50;
const HOLD_MS = 6000;

export interface Attempt {
  /** An earlier attempt stopped part of the way, and may have replied. */
  again: boolean;
  /** Says that no write will come of this, so it may be acknowledged before it has ended. */
  changesNothing(): void;
}

/**
 * Runs `work` for one delivery of an event, whichever process gets the others. Resolves when this delivery may be
 * acknowledged; a twin waits for the first to get that far, since the first may yet fail.
 */
export async function answerOnce({ db, log }: Services, key: string, work: (attempt: Attempt) => Promise<void>) {
  const startedAt = Date.now();
  const claim = chatClaim(db, key, HOLD_MS);
  let taken = await claim.take();
  while (!taken) {
    if (await claim.isAccepted()) return;
    if (Date.now() - startedAt > TWIN_WAIT_MS)
      throw new PiperError('unavailable', 'Piper is still working on that. Send it again shortly.');
    await sleep(TWIN_POLL_MS);
    taken = await claim.take();
  }

  const attempt = taken;
  const renewing = setInterval(() => claim.renew(attempt).catch(() => {}), HOLD_MS / 3);
  let changesNothing = () => {};
  const timeUp = new Promise<void>((resolve) => {
    changesNothing = () => void setTimeout(resolve, Math.max(startedAt + ACKNOWLEDGE_MS - Date.now(), 0)).unref();
  });
  const working = work({ again: attempt > 1, changesNothing });
  try {
    await Promise.race([working, timeUp]);
    working.catch((err) => log.warn({ err }, 'could not answer in chat'));
    await claim.accept();
  } catch (error) {
    clearInterval(renewing);
    await claim.release(attempt);
    throw error;
  }
  clearInterval(renewing);
}
