import type { Selectable } from 'kysely';
import type { ChatPerson, ChatPlace, Posted } from '../domain/chat.js';
import type { Owner } from '../domain/context.js';
import {
  type Database,
  isUuid,
  type Json,
  json,
  type NullableJson,
  type OwnerColumns,
  ownedBy,
  ownerColumns,
  type Tables,
  type Timestamp,
} from './schema.js';

/** Whom a reply is for. Without a place it goes to their direct messages. */
export type Address = ChatPerson & { place?: ChatPlace; direct?: boolean };

declare module './schema.js' {
  interface Tables {
    chat_replies: OwnerColumns & {
      id: string;
      address: Json<Address>;
      session_id: string | null;
      /** The session's open question that its buttons answer. */
      question_id: string | null;
      /** The request that it follows. */
      workflow_id: string | null;
      /** What it says, when it follows no request. */
      text: string | null;
      posted: NullableJson<Posted>;
      /** A digest of what the posted message shows. */
      shown: string | null;
      created_at: Timestamp;
    };
  }
}

export type ChatReply = Selectable<Tables['chat_replies']>;
export type NewChatReply = Pick<ChatReply, 'id' | 'address'> &
  Partial<Pick<ChatReply, 'session_id' | 'question_id' | 'workflow_id' | 'text'>>;

/** Replies that a workflow delivers, or that have buttons. */
export function chatReplyStore(db: Database, owner: Owner) {
  const one = (id: string) => db.updateTable('chat_replies').where(ownedBy(owner)).where('id', '=', id);
  return {
    find: async (id: string) =>
      isUuid(id)
        ? db.selectFrom('chat_replies').selectAll().where(ownedBy(owner)).where('id', '=', id).executeTakeFirst()
        : undefined,

    /** The first under an id stands. */
    async add({ address, ...reply }: NewChatReply): Promise<void> {
      await db
        .insertInto('chat_replies')
        .values({ ...ownerColumns(owner), ...reply, address: json(address) })
        .onConflict((conflict) => conflict.doNothing())
        .execute();
    },

    async readdress(id: string, address: Address): Promise<void> {
      await one(id)
        .set({ address: json(address) })
        .execute();
    },

    async markShown(id: string, posted: Posted, shown: string | null): Promise<void> {
      await one(id)
        .set({ posted: json(posted), shown })
        .execute();
    },
  };
}
