import { chatLinkStore } from '../db/chat-links.js';
import { chatReplyStore } from '../db/chat-replies.js';
import { INBOX_TOPIC, type NewNotification, notificationStore } from '../db/notifications.js';
import type { Database } from '../db/schema.js';
import type { JobContext } from '../domain/context.js';
import { stableUuid } from '../domain/ids.js';
import type { Step } from '../domain/workflow.js';
import { chatProviders } from '../integrations/chat/index.js';
import { startDelivery } from '../runtime/chat-delivery.js';
import type { Services } from '../runtime/services.js';

const LATE_AFTER_MS = 60_000;

/** Whether something that fell due at `dueAt` is late by now. */
export const isLate = (dueAt: string): boolean => Date.now() - Date.parse(dueAt) > LATE_AFTER_MS;

/**
 * A workflow of its own does the posting, so the inbox never waits for a chat platform. It is started before the
 * commit, because a caller that is retried after the commit may find nothing left to do.
 */
async function sendToChats(services: Services, trx: Database, job: JobContext, { key, text }: NewNotification) {
  const configured = chatProviders(services.settings);
  if (configured.length === 0) return;
  for (const address of await chatLinkStore(trx, job).list()) {
    if (!configured.includes(address.provider)) continue;
    const id = stableUuid(job.workspaceId, job.userId, address.provider, key);
    await chatReplyStore(trx, job).add({ id, address, text });
    await startDelivery(services, job, id);
  }
}

/**
 * Delivers a notification to the inbox and to linked chats, once for its key. Call it from an ordinary activity.
 * `stillWanted` runs in the transaction that stores it, and holds it back by giving false.
 */
export async function notify(
  services: Services,
  { job }: Step,
  notification: NewNotification,
  stillWanted?: (trx: Database) => Promise<boolean>,
): Promise<void> {
  await services.db.transaction().execute(async (trx) => {
    if (stillWanted && !(await stillWanted(trx))) return;
    await notificationStore(trx, job).add(notification);
    await sendToChats(services, trx, job, notification);
  });
  services.bus.publish(job, INBOX_TOPIC);
}
