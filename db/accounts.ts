import { randomBytes } from 'node:crypto';
import { type Generated, sql } from 'kysely';
import { DEFAULT_WORKSPACE_ID, type Owner } from '../domain/context.js';
import { PiperError } from '../domain/errors.js';
import { digest } from '../domain/ids.js';
import { type Database, isUuid, type OwnerColumns, ownedBy, ownerColumns, type Timestamp } from './schema.js';

declare module './schema.js' {
  interface Tables {
    workspaces: { id: Generated<string>; name: string; created_at: Timestamp };
    users: {
      id: Generated<string>;
      name: string;
      is_admin: boolean;
      timezone: string;
      work_start: Generated<string>;
      work_end: Generated<string>;
      created_at: Timestamp;
    };
    api_keys: OwnerColumns & {
      id: Generated<string>;
      name: string;
      prefix: string;
      hash: string;
      created_at: Timestamp;
      revoked_at: string | null;
    };
  }
}

export interface Profile {
  name: string;
  is_admin: boolean;
  timezone: string;
  /** Working hours, as `09:00`. */
  work_start: string;
  work_end: string;
}

/** A user's own profile and keys. */
export function accountStore(db: Database, owner: Owner) {
  const shown = ['id', 'name', 'prefix', 'created_at', 'revoked_at'] as const;
  return {
    profile: (): Promise<Profile> =>
      db
        .selectFrom('users')
        .select(['name', 'is_admin', 'timezone', 'work_start', 'work_end'])
        .where('id', '=', owner.userId)
        .executeTakeFirstOrThrow(),

    async updateProfile(changes: Partial<Omit<Profile, 'name' | 'is_admin'>>): Promise<void> {
      await db.updateTable('users').set(changes).where('id', '=', owner.userId).execute();
    },

    /** The only time the key itself is seen. It is 256 random bits, so a fast hash is enough. */
    async createKey(name: string) {
      const api_key = `piper_${randomBytes(32).toString('base64url')}`;
      const values = { ...ownerColumns(owner), name, prefix: api_key.slice(0, 10), hash: digest(api_key) };
      const key = await db.insertInto('api_keys').values(values).returning(shown).executeTakeFirstOrThrow();
      return { key, api_key };
    },

    listKeys: () => db.selectFrom('api_keys').select(shown).where(ownedBy(owner)).orderBy('created_at').execute(),

    async revokeKey(id: string) {
      const revoke = db.updateTable('api_keys').set({ revoked_at: sql`coalesce(revoked_at, now())` });
      const key = isUuid(id) && (await revoke.where(ownedBy(owner)).where('id', '=', id).returning(shown).execute())[0];
      if (!key) throw new PiperError('not_found', 'You have no key with that id. List your keys to find it.');
      return key;
    },
  };
}

export const workingHours = sql<
  Pick<Profile, 'work_start' | 'work_end'>
>`json_build_object('work_start', work_start, 'work_end', work_end)`.as('hours');

/** Who a key acts as. This is how a context comes to be, so it alone takes none. */
export function findKeyHolder(db: Database, apiKey: string) {
  return db
    .selectFrom('api_keys')
    .innerJoin('users', 'users.id', 'api_keys.user_id')
    .select([
      'user_id as userId',
      'workspace_id as workspaceId',
      'timezone',
      'is_admin as isAdmin',
      'api_keys.id as keyId',
    ])
    .select(workingHours)
    .where('hash', '=', digest(apiKey))
    .where('revoked_at', 'is', null)
    .executeTakeFirst();
}

const named = (name: string) => sql<boolean>`lower(name) = lower(${name})`;

/** The operator's view of users and workspaces. */
export function directory(db: Database) {
  async function ensureWorkspace(name?: string): Promise<string> {
    if (!name) return DEFAULT_WORKSPACE_ID;
    await db
      .insertInto('workspaces')
      .values({ name })
      .onConflict((conflict) => conflict.doNothing())
      .execute();
    return (await db.selectFrom('workspaces').select('id').where(named(name)).executeTakeFirstOrThrow()).id;
  }

  return {
    listUsers: () =>
      db.selectFrom('users').select(['id', 'name', 'is_admin', 'timezone', 'created_at']).orderBy('name').execute(),

    /** Undefined when the name is taken. */
    async addUser(
      user: Pick<Profile, 'name' | 'is_admin' | 'timezone'>,
      workspace?: string,
    ): Promise<Owner | undefined> {
      const insert = db
        .insertInto('users')
        .values(user)
        .onConflict((conflict) => conflict.doNothing());
      const added = await insert.returning('id').executeTakeFirst();
      return added && { userId: added.id, workspaceId: await ensureWorkspace(workspace) };
    },

    /** A user in a workspace: the one named, which is made if it is new, or else the first that they joined. */
    async ownerOf(name: string, workspace?: string): Promise<Owner> {
      const user = await db.selectFrom('users').select('id').where(named(name)).executeTakeFirst();
      if (!user) throw new PiperError('not_found', `There is no user called ${name}. See \`piper user list\`.`);
      const firstIn = (table: 'api_keys' | 'projects') =>
        db
          .selectFrom(table)
          .select('workspace_id')
          .where('user_id', '=', user.id)
          .orderBy('created_at')
          .executeTakeFirst();
      const first = workspace ? undefined : ((await firstIn('api_keys')) ?? (await firstIn('projects')));
      return { userId: user.id, workspaceId: first?.workspace_id ?? (await ensureWorkspace(workspace)) };
    },
  };
}
