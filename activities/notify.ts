import { INBOX_TOPIC, type NewNotification, notificationStore } from '../db/notifications.js';
import type { Database } from '../db/schema.js';
import type { Step } from '../domain/workflow.js';
import type { Services } from '../runtime/services.js';

const LATE_AFTER_MS = 60_000;

/** Whether something that fell due at `dueAt` is late by now. */
export const isLate = (dueAt: string): boolean => Date.now() - Date.parse(dueAt) > LATE_AFTER_MS;

/**
 * Delivers a notification once for its key, however often it is called. Call it from an ordinary activity.
 * `stillWanted` runs in the transaction that stores it, and holds it back by giving false.
 */
export async function notify(
  { db, bus }: Services,
  { job }: Step,
  notification: NewNotification,
  stillWanted?: (trx: Database) => Promise<boolean>,
): Promise<void> {
  await db.transaction().execute(async (trx) => {
    if (!stillWanted || (await stillWanted(trx))) await notificationStore(trx, job).add(notification);
  });
  bus.publish(job, INBOX_TOPIC);
}
