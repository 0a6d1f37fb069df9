import { expect } from 'vitest';

export const inMs = (ms) => new Date(Date.now() + ms).toISOString();

/** Oldest first. */
export const inboxOf = async (user) => (await user.get('/notifications?limit=100')).notifications.reverse();

export async function delivered(user, amount = 1) {
  await expect.poll(async () => (await inboxOf(user)).length).toBeGreaterThanOrEqual(amount);
  return inboxOf(user);
}

export const timerOf = (piper, id) => piper.services.temporal.client.workflow.getHandle(`reminder-${id}`);

/** Moves a reminder's time in its row, as if that much time had gone by, without telling its timer. */
export const backdate = (piper, id, ms = 0) =>
  piper.services.db
    .updateTable('reminders')
    .set({ due_at: inMs(-ms) })
    .where('id', '=', id)
    .execute();

/** A time given in a request could pass before a busy machine has read it. */
export async function fallDue(piper, id, agoMs = 0) {
  await backdate(piper, id, agoMs);
  await timerOf(piper, id).signal('wake');
}
