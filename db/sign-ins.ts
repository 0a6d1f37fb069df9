import { randomBytes } from 'node:crypto';
import { type Generated, sql } from 'kysely';
import type { Owner } from '../domain/context.js';
import { digest } from '../domain/ids.js';
import { workingHours } from './accounts.js';
import { type Database, type OwnerColumns, ownedBy, ownerColumns, type Timestamp } from './schema.js';

declare module './schema.js' {
  interface Tables {
    sign_ins: OwnerColumns & {
      id: Generated<string>;
      kind: 'link' | 'browser';
      hash: string;
      key_id: string | null;
      expires_at: string;
      created_at: Timestamp;
    };
  }
}

export const BROWSER_SESSION_MS = 30 * 24 * 3600 * 1000;
const LINK_MS = 3600 * 1000;

const newToken = () => randomBytes(32).toString('base64url');
const inMs = (lifeMs: number) => sql<string>`now() + ${lifeMs} * interval '1 ms'`;
const isLive = sql<boolean>`expires_at > now() and not exists (select from api_keys where id = key_id and revoked_at is not null)`;

/** A link that signs a browser in as the owner, once. */
export async function createSignInLink(
  db: Database,
  owner: Owner,
  publicUrl: string,
  { keyId, lifeMs = LINK_MS }: { keyId?: string | null; lifeMs?: number } = {},
) {
  const token = newToken();
  await db.deleteFrom('sign_ins').where(ownedBy(owner)).where('expires_at', '<', sql<string>`now()`).execute();
  const { expires_at } = await db
    .insertInto('sign_ins')
    .values({ ...ownerColumns(owner), kind: 'link', hash: digest(token), key_id: keyId, expires_at: inMs(lifeMs) })
    .returning('expires_at')
    .executeTakeFirstOrThrow();
  return { url: `${publicUrl}/sign-in?token=${token}`, expires_at };
}

/** Turns a link into a browser session in one statement, so that it works once. Gives the cookie's value. */
export async function useSignInLink(db: Database, token: string): Promise<string | undefined> {
  const cookie = newToken();
  const used = await db
    .updateTable('sign_ins')
    .set({ kind: 'browser', hash: digest(cookie), expires_at: inMs(BROWSER_SESSION_MS) })
    .where('hash', '=', digest(token))
    .where('kind', '=', 'link')
    .where(isLive)
    .returning('id')
    .executeTakeFirst();
  return used && cookie;
}

/** Who a cookie acts as. */
export function findCookieHolder(db: Database, cookie: string) {
  return db
    .selectFrom('sign_ins')
    .innerJoin('users', 'users.id', 'sign_ins.user_id')
    .select(['user_id as userId', 'workspace_id as workspaceId', 'timezone', 'is_admin as isAdmin', 'key_id as keyId'])
    .select(workingHours)
    .where('hash', '=', digest(cookie))
    .where('kind', '=', 'browser')
    .where(isLive)
    .executeTakeFirst();
}

export async function endBrowserSession(db: Database, cookie: string): Promise<void> {
  await db.deleteFrom('sign_ins').where('hash', '=', digest(cookie)).execute();
}
