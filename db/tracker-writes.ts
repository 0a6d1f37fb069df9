import { sql } from 'kysely';
import type { Owner } from '../domain/context.js';
import { type Database, type OwnerColumns, ownedBy, ownerColumns, type Timestamp } from './schema.js';

declare module './schema.js' {
  interface Tables {
    tracker_writes: OwnerColumns & { provider: string; writes: number; sent_at: Timestamp };
  }
}

/** A count of one user's recent writes to a provider, shared by all workers and kept across restarts. */
export function trackerWriteStore(db: Database, owner: Owner, provider: string) {
  const mine = sql<boolean>`${ownedBy(owner)} and provider = ${provider}`;
  const minuteAgo = sql<string>`now() - interval '1 minute'`;
  return {
    async add(writes: number): Promise<void> {
      await db
        .with('cleared', (query) => query.deleteFrom('tracker_writes').where(mine).where('sent_at', '<', minuteAgo))
        .insertInto('tracker_writes')
        .values({ ...ownerColumns(owner), provider, writes })
        .execute();
    },

    async inLastMinute(): Promise<number> {
      const query = db.selectFrom('tracker_writes').select(sql<number>`coalesce(sum(writes), 0)`.as('total'));
      return (await query.where(mine).where('sent_at', '>=', minuteAgo).executeTakeFirstOrThrow()).total;
    },
  };
}
