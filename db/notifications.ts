import { type Generated, sql } from 'kysely';
import { type Owner, ownerKey } from '../domain/context.js';
import type { Entity } from '../domain/reply.js';
import {
  type Database,
  json,
  type NullableJson,
  type OwnerColumns,
  ownedBy,
  ownerColumns,
  type Page,
  pageOf,
  type Timestamp,
} from './schema.js';

/** The bus topic that wakes an owner's live streams. */
export const INBOX_TOPIC = 'notifications';

export interface NewNotification {
  /** Names the occasion, such as one day of one schedule. A second notification with this key is dropped. */
  key: string;
  /** What sent it: `reminder`, `follow_up`, `standup`. */
  kind: string;
  /** Markdown. */
  text: string;
  late: boolean;
  about?: Pick<Entity, 'kind' | 'id'>;
}

declare module './schema.js' {
  interface Tables {
    notifications: OwnerColumns &
      Omit<NewNotification, 'about'> & {
        id: Generated<number>;
        about: NullableJson<NewNotification['about']>;
        created_at: Timestamp;
        read_at: string | null;
      };
  }
}

export function notificationStore(db: Database, owner: Owner) {
  const columns = ['id', 'kind', 'text', 'late', 'about', 'created_at', 'read_at'] as const;
  const mine = () => db.selectFrom('notifications').select(columns).where(ownedBy(owner));
  const unread = () => mine().where('read_at', 'is', null);
  const marking = () =>
    db.updateTable('notifications').set({ read_at: sql`coalesce(read_at, now())` }).where(ownedBy(owner));

  return {
    /**
     * Call it in a transaction. An owner's notifications take their ids and commit in turn, so a reader that has seen
     * one id can never miss a lower one.
     */
    async add({ about, ...notification }: NewNotification): Promise<void> {
      await sql`select pg_advisory_xact_lock(hashtextextended(${`inbox:${ownerKey(owner)}`}, 0))`.execute(db);
      await db
        .insertInto('notifications')
        .values({ ...ownerColumns(owner), ...notification, about: about && json(about) })
        .onConflict((conflict) => conflict.doNothing())
        .execute();
    },

    /** Newest first. */
    list: (page: Page, unreadOnly = false) => pageOf((unreadOnly ? unread() : mine()).orderBy('id', 'desc'), page),

    /** Oldest first. */
    after: (id: number, limit: number) => mine().where('id', '>', id).orderBy('id').limit(limit).execute(),

    latestId: async () => (await mine().orderBy('id', 'desc').limit(1).executeTakeFirst())?.id ?? 0,

    countUnread: async () => (await pageOf(unread(), { limit: 1, offset: 0 })).total_count,

    markRead: (id: number) => marking().where('id', '=', id).returning(columns).executeTakeFirst(),

    async markReadUpTo(id: number): Promise<void> {
      await marking().where('id', '<=', id).where('read_at', 'is', null).execute();
    },
  };
}
