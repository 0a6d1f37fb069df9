import { indexStore } from '../../db/issue-index.js';
import { projectStore } from '../../db/projects.js';
import { reminderStore } from '../../db/reminders.js';
import { deliveryStore } from '../../db/webhooks.js';
import type { JobContext } from '../../domain/context.js';
import { isKind } from '../../domain/errors.js';
import type { Issue } from '../../domain/issue.js';
import { hasProgressed } from '../../domain/reminder.js';
import { covers, type TrackerEvent, type Webhook } from '../../domain/webhook.js';
import type { Step } from '../../domain/workflow.js';
import { indexOf, tendIndex } from '../../runtime/issue-index.js';
import type { Services } from '../../runtime/services.js';
import { openPlace, type Place } from '../../runtime/trackers.js';
import { stillDue, wakeTimer } from '../todos/timer.js';

const BATCH = 25;

export function webhookActivities(services: Services) {
  const { db } = services;

  /** Ends the follow-ups that have what they waited for. The others keep their time. */
  async function settleFollowUps(job: JobContext, issues: Issue[]): Promise<void> {
    for (const { follow_up, ...occasion } of await reminderStore(db, job).pending()) {
      if (!follow_up) continue;
      if (!issues.some((issue) => issue.url === follow_up.issue.url && hasProgressed(follow_up, issue))) continue;
      await db.transaction().execute(async (trx) => {
        const isPending = (await stillDue(trx, job, occasion))?.status === 'pending';
        if (isPending) await reminderStore(trx, job).retime(occasion.id, { status: 'done' });
      });
      await wakeTimer(services, job, occasion.id);
    }
  }

  /** A delivery only says where to look. Each issue is read with the owner's token, so order does not matter. */
  async function catchUp(job: JobContext, place: Place, events: TrackerEvent[]): Promise<void> {
    const issues: Issue[] = [];
    for (const number of new Set(events.map((event) => event.number))) {
      if (events.some((event) => event.number === number && event.gone)) {
        await indexStore(db, job, (await indexOf(services, job, place)).id).forget(number);
        continue;
      }
      try {
        issues.push(await place.tracker.get(number));
      } catch (error) {
        // One issue that cannot be had must not hold up every later delivery.
        if (!isKind(error, 'not_found', 'invalid')) throw error;
      }
    }
    await tendIndex(services, job, place, issues);
    await settleFollowUps(job, issues);
  }

  return {
    async applyWebhookDeliveries({ job }: Step, webhook: Webhook): Promise<{ more: boolean }> {
      const store = deliveryStore(db, job);
      const pending = await store.pending(webhook.id, BATCH);
      if (pending.length === 0) return { more: false };
      const project = (await projectStore(db, job).list()).find((candidate) => covers(webhook, candidate));
      if (project) {
        const events = pending.map(({ event }) => event);
        await catchUp(job, await openPlace(services, job, { project_id: project.id }, project), events);
      }
      const ids = pending.map(({ id }) => id);
      await store.settle(webhook.id, ids);
      return { more: pending.length === BATCH };
    },
  };
}
