import type { Generated } from 'kysely';
import type { ChatProvider } from '../domain/chat.js';
import type { RoomProject } from '../domain/chat-project.js';
import type { Owner } from '../domain/context.js';
import { type Database, type Json, json, type OwnerColumns, ownerColumns } from './schema.js';

export interface RoomKey {
  provider: ChatProvider;
  team_id: string;
  room_id: string;
}

declare module './schema.js' {
  interface Tables {
    chat_room_projects: OwnerColumns & RoomKey & { id: Generated<string>; project: Json<RoomProject> };
  }
}

/** A room's default project. Its members in one workspace share it; the row's user is whoever set it last. */
export function roomProjectStore(db: Database, owner: Owner, { provider, team_id, room_id }: RoomKey) {
  const key = { workspace_id: owner.workspaceId, provider, team_id, room_id };
  return {
    async get(): Promise<RoomProject | null> {
      const query = db.selectFrom('chat_room_projects').select('project');
      return (await query.where((where) => where.and(key)).executeTakeFirst())?.project ?? null;
    },

    async set(project: RoomProject | null): Promise<void> {
      if (!project) {
        const query = db.deleteFrom('chat_room_projects');
        return void (await query.where((where) => where.and(key)).execute());
      }
      const values = { ...ownerColumns(owner), project: json(project) };
      await db
        .insertInto('chat_room_projects')
        .values({ ...key, ...values })
        .onConflict((conflict) =>
          conflict.columns(['workspace_id', 'provider', 'team_id', 'room_id']).doUpdateSet(values),
        )
        .execute();
    },
  };
}
