import { type Generated, sql } from 'kysely';
import type { ChatProvider, ChatRoom } from '../domain/chat.js';
import type { Database } from './schema.js';

interface KnownRoom {
  room_id: string;
  kind: ChatRoom['kind'];
  /** The set of rooms that Piper was added to, and that this is one of. */
  group_id: string | null;
  /** Where the platform takes calls about it. Piper's token goes there, so only a verified one may be stored. */
  service_url: string;
}

declare module './schema.js' {
  interface Tables {
    chat_known_rooms: KnownRoom & { provider: ChatProvider; team_id: string; seen_at: Generated<string> };
  }
}

export function knownRoomStore(db: Database, team: { provider: ChatProvider; team_id: string }) {
  const all = () => db.selectFrom('chat_known_rooms').where((where) => where.and(team));
  return {
    async note(room: KnownRoom): Promise<void> {
      await db
        .insertInto('chat_known_rooms')
        .values({ ...team, ...room })
        .onConflict((conflict) =>
          conflict.columns(['provider', 'team_id', 'room_id']).doUpdateSet({ ...room, seen_at: sql`now()` }),
        )
        .execute();
    },

    find: (roomId: string) => all().selectAll().where('room_id', '=', roomId).executeTakeFirst(),

    latest: () => all().selectAll().orderBy('seen_at', 'desc').limit(1).executeTakeFirst(),

    groups: async () => (await all().select('group_id').distinct().execute()).flatMap(({ group_id }) => group_id ?? []),
  };
}
