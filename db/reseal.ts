import { sql } from 'kysely';
import type { Database } from './schema.js';
import type { Secrets } from './secrets.js';

/** Every table with a `sealed` column, and what follows the owner in the name that its values are bound to. */
export const SEALED = { connections: sql.ref('provider'), webhooks: sql.lit('webhook') };

/** Seals every stored secret again with the current key. One that no key opens is counted and left as it is. */
export async function reseal(db: Database, secrets: Secrets): Promise<{ resealed: number; unreadable: number }> {
  const tally = { resealed: 0, unreadable: 0 };
  for (const [table, suffix] of Object.entries(SEALED)) {
    const { rows } = await sql<{ sealed: string; bound_to: string }>`
      select sealed, workspace_id || ':' || user_id || ':' || ${suffix} as bound_to from ${sql.table(table)}`.execute(
      db,
    );
    for (const { sealed, bound_to } of rows) {
      const text = secrets.open(sealed, bound_to);
      tally[text === undefined ? 'unreadable' : 'resealed']++;
      // Matching on the old value leaves alone a token that was refreshed meanwhile.
      if (text !== undefined)
        await sql`update ${sql.table(table)} set sealed = ${secrets.seal(text, bound_to)} where sealed = ${sealed}`.execute(
          db,
        );
    }
  }
  return tally;
}
