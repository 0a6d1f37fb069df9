import { receiptStore } from '../db/receipts.js';
import type { Database } from '../db/schema.js';
import { sendStore } from '../db/sends.js';
import { PiperError } from '../domain/errors.js';
import { digest } from '../domain/ids.js';
import type { Receipt } from '../domain/receipt.js';
import type { Step } from '../domain/workflow.js';
import type { Services } from '../runtime/services.js';

/** What a step gives its workflow, and the receipt of its change. With nothing to change there is no receipt. */
export interface Done<Result> {
  result: Result;
  receipt?: Receipt;
}

const LOOK_AGAIN_MS = 5000;

const keyOf = (step: Step) => digest(step.workflow_id, step.id).slice(0, 32);

const overtaken = () => new PiperError('unavailable', 'Another attempt at this step is under way.');

/** Changes Piper's own data once, however often the step runs: the change and its receipt commit together. */
export function changeOnce<Result>(
  { db }: Services,
  step: Step,
  change: (trx: Database) => Promise<Done<Result>>,
): Promise<Result> {
  return db.transaction().execute(async (trx) => {
    const receipts = receiptStore(trx, step.job);
    const earlier = await receipts.resultOf<Result>(keyOf(step));
    if (earlier) return earlier.result;
    const { result, receipt } = await change(trx);
    if (receipt && !(await receipts.add(step, keyOf(step), receipt, result))) throw overtaken();
    return result;
  });
}

interface Send<Sent, Result> {
  /** For the user, should the ending stay unknown: `filing "Crash" in GitHub`. */
  what: string;
  /** `key` is the same on every attempt. */
  send(key: string): Promise<Sent>;
  /** Looks for what an earlier attempt made, and throws if it cannot tell. Leave out when a repeat is harmless. */
  find?(key: string, since: string): Promise<Sent | undefined>;
  done(sent: Sent): Done<Result>;
}

const certainlyRefused = (error: unknown) =>
  error instanceof PiperError && (error.kind !== 'unavailable' || error.neverSent);

/**
 * Makes an outside change once. "About to send" is recorded first. An attempt that finds such a record looks for the
 * earlier change, and sends again only after a look that began when the earlier attempt could no longer land.
 */
export async function sendOnce<Sent, Result>(
  { db, settings }: Services,
  step: Step,
  { what, send, find, done }: Send<Sent, Result>,
): Promise<Result> {
  const key = keyOf(step);
  const sends = sendStore(db, step.job);
  const receipts = receiptStore(db, step.job);

  async function record(sent: Sent): Promise<Result> {
    const { result, receipt } = done(sent);
    await (receipt ? receipts.add(step, key, receipt, result) : sends.settle(key));
    return result;
  }

  const unclear = await sends.find(key);
  if (unclear && find) {
    const landed = await find(key, unclear.first_sent_at);
    if (landed !== undefined) return record(landed);
    if (unclear.settles_in_ms > 0) {
      const retryAfterMs = Math.min(unclear.settles_in_ms, LOOK_AGAIN_MS);
      throw new PiperError('unavailable', `Waiting to see whether this went through: ${what}.`, { retryAfterMs });
    }
  }

  const settlesInMs = settings.PIPER_PROVIDER_TIMEOUT_MS + settings.PIPER_SEND_SETTLE_MS;
  if (!(await sends.claim({ key, workflow_id: step.workflow_id, what }, unclear?.attempt ?? 0, settlesInMs))) {
    throw overtaken();
  }
  // Read after the claim, so that no attempt can finish between this look and the send.
  const earlier = await receipts.resultOf<Result>(key);
  if (earlier) {
    await sends.settle(key);
    return earlier.result;
  }

  const sent = await send(key).catch(async (error) => {
    // Without a look-up, this refusal says nothing about an earlier unclear attempt.
    if (certainlyRefused(error) && (find || !unclear)) await sends.settle(key);
    throw error;
  });
  return record(sent);
}
