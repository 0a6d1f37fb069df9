import { sql } from 'kysely';
import type { Owner } from '../domain/context.js';
import type { Project } from '../domain/project.js';
import type { Conversation } from './conversations.js';
import type { Lesson } from './learning.js';
import { type Database, ownedBy } from './schema.js';

export interface TurnContext {
  conversation: Conversation | null;
  projects: Project[];
  learned: Lesson[];
}

const iso = (time: string) => new Date(time).toISOString();

/** What every turn needs before it can understand a message, in one round trip. */
export async function turnContext(db: Database, owner: Owner, sessionId: string | null): Promise<TurnContext> {
  const mine = ownedBy(owner);
  const { rows } = await sql<TurnContext>`select
    (select to_json(c) from conversations c where ${mine} and session_id = ${sessionId}) as conversation,
    array(select to_jsonb(p) - 'user_id' - 'workspace_id' from ranked_projects p where ${mine} order by created_at) as projects,
    array(select to_json(l) from learned_phrases l where ${mine} order by created_at desc) as learned`.execute(db);
  const { conversation = null, projects = [], learned = [] } = rows[0] ?? {};
  return {
    conversation,
    learned,
    projects: projects.map((one) => ({ ...one, created_at: iso(one.created_at), updated_at: iso(one.updated_at) })),
  };
}
