import { type Generated, type Selectable, sql } from 'kysely';
import type { Owner } from '../domain/context.js';
import type { ConversationSettings, ConversationState, Turn } from '../domain/conversation.js';
import {
  type Database,
  isUuid,
  type Json,
  json,
  type OwnerColumns,
  ownedBy,
  type Page,
  pageOf,
  type Tables,
  type Timestamp,
} from './schema.js';

type JsonFields = 'intent' | 'entities' | 'resolved_references';

declare module './schema.js' {
  interface Tables {
    conversations: OwnerColumns & {
      id: Generated<string>;
      session_id: string;
      settings: Json<Partial<ConversationSettings>>;
      state: Json<ConversationState>;
      total_turns: Generated<number>;
      created_at: Timestamp;
      updated_at: Timestamp;
    };
    turns: OwnerColumns &
      Omit<Turn, JsonFields | 'created_at'> & { [Field in JsonFields]: Json<Turn[Field]> } & {
        session_id: string;
        created_at: Timestamp;
      };
  }
}

export type Conversation = Selectable<Tables['conversations']>;
export type NewTurn = Omit<Turn, 'turn_number' | 'created_at'>;

const turnColumns = [
  'id',
  'session_id',
  'turn_number',
  'user_message',
  'assistant_response',
  'intent',
  'entities',
  'resolved_references',
  'workflow_id',
  'created_at',
] as const;

// The expression that the turns' text index is built on.
const searchable = sql`to_tsvector('english', user_message || ' ' || left(assistant_response, 2000))`;

export function conversationStore(db: Database, owner: Owner) {
  const turns = () => db.selectFrom('turns').select(turnColumns).where(ownedBy(owner));
  const inSession = (sessionId: string) => turns().where('session_id', '=', sessionId).orderBy('turn_number', 'desc');

  return {
    find: (sessionId: string) =>
      db
        .selectFrom('conversations')
        .selectAll()
        .where(ownedBy(owner))
        .where('session_id', '=', sessionId)
        .executeTakeFirst(),

    /** Lays `settings` over the stored ones. */
    updateSettings: (sessionId: string, settings: Partial<ConversationSettings>) =>
      db
        .updateTable('conversations')
        .set({ settings: sql`settings || ${json(settings)}::jsonb`, updated_at: sql`now()` })
        .where(ownedBy(owner))
        .where('session_id', '=', sessionId)
        .returningAll()
        .executeTakeFirst(),

    /** One statement starts the conversation if it is new, numbers the turn and saves both. */
    async addTurn(
      sessionId: string,
      turn: NewTurn,
      state: ConversationState,
      settings: Partial<ConversationSettings> = {},
    ) {
      // A turn that started and asked nothing need not wait for the disk: only a crash of Postgres itself can lose it.
      const durable = turn.workflow_id || state.open ? 'on' : 'off';
      const { rows } = await sql<Pick<Turn, 'turn_number' | 'created_at'>>`
        with conversation as (
          insert into conversations as c (user_id, workspace_id, session_id, state, settings, total_turns)
          values (${owner.userId}, ${owner.workspaceId}, ${sessionId}, ${json(state)}, ${json(settings)}, 1)
          on conflict (user_id, workspace_id, session_id) do update
          set state = excluded.state, settings = c.settings || excluded.settings,
            total_turns = c.total_turns + 1, updated_at = now()
          returning user_id, workspace_id, session_id, total_turns
        )
        insert into turns (user_id, workspace_id, session_id, turn_number, id, user_message, assistant_response,
          intent, entities, resolved_references, workflow_id)
        select conversation.*, ${turn.id}, ${turn.user_message}, ${turn.assistant_response.replaceAll('\0', '')},
          ${json(turn.intent)}, ${json(turn.entities)}, ${json(turn.resolved_references)}, ${turn.workflow_id}
        from conversation, set_config('synchronous_commit', ${durable}, true)
        returning turn_number, created_at`.execute(db);
      return rows[0];
    },

    /** Oldest first. */
    recentTurns: async (sessionId: string, limit: number) =>
      (await inSession(sessionId).limit(limit).execute()).reverse(),

    findTurn: async (id: string) => (isUuid(id) ? turns().where('id', '=', id).executeTakeFirst() : undefined),

    /** Newest first. */
    turnsWithReferences: (sessionId: string) =>
      inSession(sessionId).where(sql<boolean>`resolved_references <> '[]'`).execute(),

    /** Newest first, in one session or in all. */
    history: (page: Page, sessionId?: string) =>
      pageOf(sessionId ? inSession(sessionId) : turns().orderBy('created_at', 'desc'), page),

    /** Turns with every word, newest first. Searches are left out, since each holds the words it looked for. */
    search: (words: string, page: Page) =>
      pageOf(
        turns()
          .where(sql<boolean>`${searchable} @@ plainto_tsquery('english', ${words})`)
          .where(sql`intent ->> 'action'`, 'not in', ['search', 'search_conversations', 'get_conversation_history'])
          .orderBy('created_at', 'desc'),
        page,
      ),
  };
}
