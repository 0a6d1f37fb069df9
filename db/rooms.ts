import type { Generated } from 'kysely';
import type { ChatPerson } from '../domain/chat.js';
import type { Owner } from '../domain/context.js';
import { type Database, type OwnerColumns, ownerColumns } from './schema.js';

/** One team of a chat platform. */
export type Territory = Pick<ChatPerson, 'provider' | 'team_id'>;
export type RoomAddress = Territory & { room_id: string };

declare module './schema.js' {
  interface Tables {
    room_reactions: OwnerColumns & RoomAddress & { id: Generated<string>; emoji: string };
    room_memory_gaps: Territory & { missed_at: string };
  }
}

/** The reactions that a room has opted into. They are the room's own, so the caller checks who is a member. */
export function roomReactionStore(db: Database, { provider, team_id, room_id }: RoomAddress) {
  const room = { provider, team_id, room_id };
  return {
    async list(): Promise<string[]> {
      const query = db.selectFrom('room_reactions').select('emoji').orderBy('emoji');
      return (await query.where((where) => where.and(room)).execute()).map(({ emoji }) => emoji);
    },

    /** Gives whether that changed anything. */
    async set(member: Owner, emoji: string, enabled: boolean): Promise<boolean> {
      const query = enabled
        ? db
            .insertInto('room_reactions')
            .values({ ...ownerColumns(member), ...room, emoji })
            .onConflict((conflict) => conflict.doNothing())
            .returning('id')
        : db
            .deleteFrom('room_reactions')
            .where((where) => where.and({ ...room, emoji }))
            .returning('id');
      return (await query.execute()).length > 0;
    },
  };
}

export function memoryGapStore(db: Database, { provider, team_id }: Territory) {
  return {
    async last(): Promise<string | undefined> {
      const query = db.selectFrom('room_memory_gaps').select('missed_at');
      return (await query.where((where) => where.and({ provider, team_id })).executeTakeFirst())?.missed_at;
    },

    async record(missed_at: string): Promise<void> {
      await db
        .insertInto('room_memory_gaps')
        .values({ provider, team_id, missed_at })
        .onConflict((conflict) => conflict.columns(['provider', 'team_id']).doUpdateSet({ missed_at }))
        .execute();
    },
  };
}
