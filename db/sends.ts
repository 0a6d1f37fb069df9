import { type Generated, sql } from 'kysely';
import type { Owner } from '../domain/context.js';
import { type Database, type OwnerColumns, ownedBy, ownerColumns, type Timestamp } from './schema.js';

declare module './schema.js' {
  interface Tables {
    sends: OwnerColumns & {
      key: string;
      workflow_id: string;
      what: string;
      attempt: Generated<number>;
      first_sent_at: Timestamp;
      settles_at: string;
    };
  }
}

/** Outside writes whose ending is not known. All times are Postgres's, so workers' clocks do not matter. */
export function sendStore(db: Database, owner: Owner) {
  const mine = () => db.selectFrom('sends').where(ownedBy(owner));
  return {
    find: (key: string) =>
      mine()
        .select(['attempt', 'first_sent_at'])
        .select(sql<number>`ceil(extract(epoch from settles_at - now()) * 1000)::bigint`.as('settles_in_ms'))
        .where('key', '=', key)
        .executeTakeFirst(),

    /** Records "about to send". False when another attempt got in since the caller read `seenAttempt`. */
    async claim(send: { key: string; workflow_id: string; what: string }, seenAttempt: number, settlesInMs: number) {
      const settles_at = sql<string>`now() + ${settlesInMs} * interval '1 ms'`;
      const claimed = await db
        .insertInto('sends')
        .values({ ...ownerColumns(owner), ...send, settles_at })
        .onConflict((conflict) =>
          conflict
            .column('key')
            .doUpdateSet({ attempt: seenAttempt + 1, settles_at })
            .where('sends.attempt', '=', seenAttempt),
        )
        .returning('key')
        .executeTakeFirst();
      return claimed !== undefined;
    },

    async settle(key: string): Promise<void> {
      await db.deleteFrom('sends').where(ownedBy(owner)).where('key', '=', key).execute();
    },

    unsettled: (workflowId: string) => mine().select('what').where('workflow_id', '=', workflowId).execute(),
  };
}
