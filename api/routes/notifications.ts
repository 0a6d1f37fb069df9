import { z } from 'zod';
import { validate } from '../../commands/arguments.js';
import { INBOX_TOPIC, notificationStore } from '../../db/notifications.js';
import type { Owner } from '../../domain/context.js';
import { PiperError } from '../../domain/errors.js';
import type { Services } from '../../runtime/services.js';
import * as records from '../openapi/records.js';
import { replyOf, total_count } from '../openapi/replies.js';
import { pageQuery, type Route, route, type Stream } from '../route.js';

const BATCH = 100;
const notificationId = z.coerce.number().int().min(0);

export const notificationRoutes: Route[] = [
  route({
    method: 'get',
    path: '/notifications',
    summary: 'List your notifications, newest first',
    reply: replyOf('NotificationList', {
      notifications: z.array(records.notification),
      total_count,
      unread_count: z.int(),
    }),
    query: z.object({ unread: z.stringbool().default(false), ...pageQuery }),
    async handle({ services, ctx, query: { unread, ...page } }) {
      const store = notificationStore(services.db, ctx);
      const [{ rows, total_count }, unread_count] = await Promise.all([store.list(page, unread), store.countUnread()]);
      return { notifications: rows, total_count, unread_count };
    },
  }),

  route({
    method: 'post',
    path: '/notifications/read',
    summary: 'Mark all your notifications as read, or those up to an id',
    reply: replyOf('UnreadReply', { unread_count: z.int() }),
    body: z.object({ up_to: notificationId.optional() }),
    async handle({ services, ctx, body }) {
      const store = notificationStore(services.db, ctx);
      await store.markReadUpTo(body.up_to ?? Number.MAX_SAFE_INTEGER);
      return { unread_count: await store.countUnread() };
    },
  }),

  route({
    method: 'post',
    path: '/notifications/:id/read',
    summary: 'Mark a notification as read',
    reply: replyOf('NotificationReply', { notification: records.notification, unread_count: z.int() }),
    async handle({ services, ctx, param }) {
      const store = notificationStore(services.db, ctx);
      const notification = await store.markRead(notificationId.safeParse(param('id')).data ?? 0);
      if (!notification)
        throw new PiperError('not_found', 'You have no notification with that id. List them to find it.');
      return { notification, unread_count: await store.countUnread() };
    },
  }),
];

async function* arrivals({ db, bus }: Services, owner: Owner, afterId: number, signal: AbortSignal) {
  const store = notificationStore(db, owner);
  let lastId = afterId;
  for await (const _change of bus.watch(owner, INBOX_TOPIC, signal)) {
    for (let more = true; more && !signal.aborted; ) {
      const batch = await store.after(lastId, BATCH);
      for (const notification of batch) yield { type: 'notification', ...notification };
      lastId = batch.at(-1)?.id ?? lastId;
      more = batch.length === BATCH;
    }
  }
}

export const notificationStreams: Stream[] = [
  {
    path: /^\/ws\/notifications$/,
    async open({ services }, ctx, { query, signal }) {
      const { after } = validate(z.object({ after: notificationId.optional() }), Object.fromEntries(query));
      return arrivals(services, ctx, after ?? (await notificationStore(services.db, ctx).latestId()), signal);
    },
  },
];
