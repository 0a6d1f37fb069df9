import { sql } from 'kysely';
import { type Owner, ownerKey } from '../domain/context.js';
import { PiperError } from '../domain/errors.js';
import { type Database, type OwnerColumns, ownedBy, ownerColumns, type Timestamp } from './schema.js';
import type { Secrets } from './secrets.js';

/** What the provider turned down. A `token` may yet work again; a `grant`, the right to refresh, never will. */
export type Refused = 'token' | 'grant';

declare module './schema.js' {
  interface Tables {
    connections: OwnerColumns & {
      provider: string;
      account: string;
      sealed: string;
      refused: Refused | null;
      refreshing_until: string | null;
      /** When the user last connected it. A refresh leaves this alone. */
      updated_at: Timestamp;
    };
  }
}

/** What a user saved for a provider. All of it is stored encrypted: a feed's address is a secret too. */
export interface Credentials {
  token?: string;
  url?: string;
  email?: string;
  /** Only OAuth gives these two. */
  refresh_token?: string;
  expires_at?: string;
}

export interface Connection extends Credentials {
  /** The name the provider knows the user by, such as a GitHub login. */
  account: string;
}

/** One reading of a connection. A change that is made from it does nothing if the credentials have changed since. */
export interface SavedConnection extends Connection {
  provider: string;
  sealed: string;
  refused: Refused | null;
  updated_at: string;
}

/** A user's own accounts at providers. Adapters get their credentials from `openAccount`, not from here. */
export function connectionStore(db: Database, secrets: Secrets, owner: Owner) {
  const row = (provider: string) => `${ownerKey(owner)}:${provider}`;
  const seal = (provider: string, { token, url, email, refresh_token, expires_at }: Credentials) =>
    secrets.seal(JSON.stringify({ token, url, email, refresh_token, expires_at }), row(provider));
  const mine = db.selectFrom('connections').where(ownedBy(owner));
  const unchanged = ({ provider, sealed }: SavedConnection) =>
    db.updateTable('connections').where(ownedBy(owner)).where('provider', '=', provider).where('sealed', '=', sealed);

  return {
    list: () => mine.select(['provider', 'account', 'refused', 'updated_at']).orderBy('provider').execute(),

    async load(provider: string): Promise<SavedConnection | undefined> {
      const columns = ['provider', 'account', 'sealed', 'refused', 'updated_at'] as const;
      const found = await mine.select(columns).where('provider', '=', provider).executeTakeFirst();
      if (!found) return undefined;
      const opened = secrets.open(found.sealed, row(provider));
      if (opened) return { ...JSON.parse(opened), ...found };
      const advice = `Restore the earlier PIPER_SECRET_KEY, or connect ${provider} again.`;
      throw new PiperError('not_connected', `Your saved ${provider} token cannot be read. ${advice}`, { provider });
    },

    async save(provider: string, account: string, credentials: Credentials): Promise<void> {
      const sealed = seal(provider, credentials);
      const values = { account, sealed, refused: null, refreshing_until: null, updated_at: new Date().toISOString() };
      await db
        .insertInto('connections')
        .values({ ...ownerColumns(owner), provider, ...values })
        .onConflict((conflict) => conflict.columns(['user_id', 'workspace_id', 'provider']).doUpdateSet(values))
        .execute();
    },

    /** True for one caller at a time. It is a lease, so no database connection waits on the provider. */
    async claimRefresh(saved: SavedConnection, leaseMs: number): Promise<boolean> {
      const claimed = await unchanged(saved)
        .set({ refreshing_until: sql`now() + ${leaseMs} * interval '1 ms'` })
        .where(sql<boolean>`(refreshing_until is null or refreshing_until < now())`)
        .where('refused', 'is distinct from', 'grant')
        .executeTakeFirstOrThrow();
      return claimed.numUpdatedRows > 0;
    },

    /** Gives up the lease, with the new credentials if the refresh gave any. */
    async endRefresh(saved: SavedConnection, credentials?: Credentials): Promise<void> {
      const sealed = credentials && seal(saved.provider, credentials);
      await unchanged(saved).set({ sealed, refreshing_until: null }).execute();
    },

    /** True if that is news. A refused grant stays refused until the user connects again. */
    async setRefused(saved: SavedConnection, refused: Refused | null): Promise<boolean> {
      const changed = await unchanged(saved)
        .set({ refused })
        .where('refused', 'is distinct from', refused)
        .where('refused', 'is distinct from', 'grant')
        .executeTakeFirstOrThrow();
      return changed.numUpdatedRows > 0;
    },

    async remove(provider: string): Promise<boolean> {
      const query = db.deleteFrom('connections').where(ownedBy(owner)).where('provider', '=', provider);
      return (await query.executeTakeFirstOrThrow()).numDeletedRows > 0;
    },
  };
}
