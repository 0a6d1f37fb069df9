import { type Generated, sql } from 'kysely';
import type { Owner } from '../domain/context.js';
import { type Database, type OwnerColumns, ownedBy, ownerColumns } from './schema.js';

declare module './schema.js' {
  interface Tables {
    oauth_attempts: OwnerColumns & { nonce: Generated<string>; expires_at: string };
  }
}

const LIFE_MINUTES = 10;

export function oauthAttemptStore(db: Database, owner: Owner) {
  const removing = db.deleteFrom('oauth_attempts').where(ownedBy(owner));
  const now = sql<string>`now()`;
  return {
    /** Gives the attempt's nonce. */
    async begin(): Promise<string> {
      await removing.where('expires_at', '<=', now).execute();
      const attempt = {
        ...ownerColumns(owner),
        expires_at: sql<string>`now() + ${LIFE_MINUTES} * interval '1 minute'`,
      };
      return (await db.insertInto('oauth_attempts').values(attempt).returning('nonce').executeTakeFirstOrThrow()).nonce;
    },

    /** True once, and only in time. */
    async end(nonce: string): Promise<boolean> {
      const ended = await removing.where('nonce', '=', nonce).where('expires_at', '>', now).executeTakeFirstOrThrow();
      return ended.numDeletedRows > 0;
    },
  };
}
