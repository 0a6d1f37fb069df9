import { type Generated, sql } from 'kysely';
import type { Database } from './schema.js';

declare module './schema.js' {
  interface Tables {
    chat_claims: { key: string; attempt: Generated<number>; accepted: Generated<boolean>; held_until: string };
  }
}

/** Lets one process at a time answer a chat event. An event comes before any owner, and its sender may have none. */
export function chatClaim(db: Database, key: string, holdMs: number) {
  const now = sql<string>`now()`;
  const held_until = sql<string>`now() + ${holdMs} * interval '1 ms'`;
  const change = () => db.updateTable('chat_claims').where('key', '=', key);

  return {
    /** The attempt's number, unless another holds the event or has accepted it. */
    async take(): Promise<number | undefined> {
      const taken = await db
        .with('forgotten', (query) =>
          query
            .deleteFrom('chat_claims')
            .where('held_until', '<', sql<string>`now() - interval '7 days'`)
            .where('key', '<>', key),
        )
        .insertInto('chat_claims')
        .values({ key, held_until })
        .onConflict((conflict) =>
          conflict
            .column('key')
            .doUpdateSet({ held_until, attempt: sql`chat_claims.attempt + 1` })
            .where('chat_claims.accepted', '=', false)
            .where('chat_claims.held_until', '<=', now),
        )
        .returning('attempt')
        .executeTakeFirst();
      return taken?.attempt;
    },

    isAccepted: async () =>
      (await db.selectFrom('chat_claims').select('accepted').where('key', '=', key).executeTakeFirst())?.accepted,

    renew: (attempt: number) => change().set({ held_until }).where('attempt', '=', attempt).execute(),
    release: (attempt: number) => change().set({ held_until: now }).where('attempt', '=', attempt).execute(),
    accept: () => change().set({ accepted: true }).execute(),
  };
}
