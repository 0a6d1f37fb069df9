import { type Owner, ownerKey } from '../domain/context.js';
import { PiperError } from '../domain/errors.js';
import { type Database, type OwnerColumns, ownedBy, ownerColumns, type Timestamp } from './schema.js';
import type { Secrets } from './secrets.js';

declare module './schema.js' {
  interface Tables {
    connections: OwnerColumns & { provider: string; account: string; sealed: string; updated_at: Timestamp };
  }
}

/** What a user saved for a provider. All of it is stored encrypted: a feed's address is a secret too. */
export interface Credentials {
  token?: string;
  url?: string;
  email?: string;
}

/** A user's own accounts at providers. */
export function connectionStore(db: Database, secrets: Secrets, owner: Owner) {
  const row = (provider: string) => `${ownerKey(owner)}:${provider}`;
  const mine = db.selectFrom('connections').where(ownedBy(owner));
  return {
    list: () => mine.select(['provider', 'account', 'updated_at']).orderBy('provider').execute(),

    /** `account` is the name the provider knows the user by, such as a GitHub login. */
    async load(provider: string): Promise<(Credentials & { account: string }) | undefined> {
      const found = await mine.select(['account', 'sealed']).where('provider', '=', provider).executeTakeFirst();
      if (!found) return undefined;
      const opened = secrets.open(found.sealed, row(provider));
      if (opened) return { ...JSON.parse(opened), account: found.account };
      const advice = `Restore the earlier PIPER_SECRET_KEY, or connect ${provider} again.`;
      throw new PiperError('not_connected', `Your saved ${provider} token cannot be read. ${advice}`, { provider });
    },

    async save(provider: string, account: string, credentials: Credentials): Promise<void> {
      const sealed = secrets.seal(JSON.stringify(credentials), row(provider));
      const values = { account, sealed, updated_at: new Date().toISOString() };
      await db
        .insertInto('connections')
        .values({ ...ownerColumns(owner), provider, ...values })
        .onConflict((conflict) => conflict.columns(['user_id', 'workspace_id', 'provider']).doUpdateSet(values))
        .execute();
    },

    async remove(provider: string): Promise<boolean> {
      const query = db.deleteFrom('connections').where(ownedBy(owner)).where('provider', '=', provider);
      return (await query.executeTakeFirstOrThrow()).numDeletedRows > 0;
    },
  };
}
