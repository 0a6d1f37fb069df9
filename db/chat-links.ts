import { randomBytes } from 'node:crypto';
import { type Generated, sql } from 'kysely';
import type { ChatPerson, ChatProvider } from '../domain/chat.js';
import type { Owner } from '../domain/context.js';
import { digest } from '../domain/ids.js';
import { type Database, type OwnerColumns, ownedBy, ownerColumns, type Timestamp } from './schema.js';

declare module './schema.js' {
  interface Tables {
    chat_links: OwnerColumns & ChatPerson & { id: Generated<string>; created_at: Timestamp };
    chat_invitations: ChatPerson & { hash: string; expires_at: string };
  }
}

export const INVITATION_MINUTES = 15;

const PERSON = ['provider', 'team_id', 'person_id'] as const;
const only = ({ provider, team_id, person_id }: ChatPerson) => ({ provider, team_id, person_id });

/** The chat accounts that act as an owner: one on each platform. */
export function chatLinkStore(db: Database, owner: Owner) {
  async function unlink(provider: ChatProvider): Promise<boolean> {
    const query = db.deleteFrom('chat_links').where(ownedBy(owner)).where('provider', '=', provider);
    return (await query.executeTakeFirstOrThrow()).numDeletedRows > 0;
  }

  return {
    unlink,

    list: () => db.selectFrom('chat_links').select(PERSON).where(ownedBy(owner)).orderBy('provider').execute(),

    /** Replaces the owner's account on that platform, and whomever the account acted as before. */
    async link(person: ChatPerson): Promise<void> {
      await unlink(person.provider);
      await db
        .insertInto('chat_links')
        .values({ ...ownerColumns(owner), ...only(person) })
        .onConflict((conflict) => conflict.columns(PERSON).doUpdateSet(ownerColumns(owner)))
        .execute();
      await db
        .deleteFrom('chat_invitations')
        .where((where) => where.and(only(person)))
        .execute();
    },
  };
}

/** Who a chat account acts as. */
export function findLinkHolder(db: Database, person: ChatPerson) {
  return db
    .selectFrom('chat_links')
    .innerJoin('users', 'users.id', 'chat_links.user_id')
    .select(['user_id as userId', 'workspace_id as workspaceId', 'timezone', 'is_admin as isAdmin'])
    .where((where) => where.and(only(person)))
    .executeTakeFirst();
}

/** Tokens that prove their holder was sent them in a chat account. They come before any owner. */
export function chatInvitations(db: Database) {
  const live = (token: string) => sql<boolean>`hash = ${digest(token)} and expires_at > now()`;
  return {
    async create(person: ChatPerson): Promise<string> {
      const token = randomBytes(32).toString('base64url');
      const expires_at = sql<string>`now() + ${INVITATION_MINUTES} * interval '1 minute'`;
      await db.deleteFrom('chat_invitations').where('expires_at', '<', sql<string>`now()`).execute();
      await db
        .insertInto('chat_invitations')
        .values({ ...only(person), hash: digest(token), expires_at })
        .execute();
      return token;
    },

    find: (token: string) => db.selectFrom('chat_invitations').select(PERSON).where(live(token)).executeTakeFirst(),

    use: (token: string) => db.deleteFrom('chat_invitations').where(live(token)).returning(PERSON).executeTakeFirst(),
  };
}
