import { sql } from 'kysely';
import { createLog } from '../config/log.js';
import { readSettings } from '../config/settings.js';
import { accountStore } from '../db/accounts.js';
import { openDatabase } from '../db/database.js';
import { DEFAULT_WORKSPACE_ID } from '../domain/context.js';

export const connectTo = (env) =>
  openDatabase(env.DATABASE_URL, createLog(readSettings({ PIPER_LOG_LEVEL: 'silent' })));

/** Adds users, each with a project and ten sessions of ten turns. */
export async function addUsers(db, count) {
  const { rows } = await sql`
    with added as (
      insert into users (name, is_admin, timezone) select gen_random_uuid(), false, 'UTC' from generate_series(1, ${count}::int) returning id
    ), owners as (select id as user_id, ${DEFAULT_WORKSPACE_ID}::uuid as workspace_id from added
    ), their_projects as (
      insert into projects (user_id, workspace_id, name, description, tracker)
      select *, 'Mobile App', '', '{"provider": "local", "default_labels": []}' from owners
    ), sessions as (
      insert into conversations (user_id, workspace_id, session_id, total_turns)
      select owners.*, 's' || n, 10 from owners, generate_series(0, 9) n returning user_id, workspace_id, session_id
    ), their_turns as (
      insert into turns (id, user_id, workspace_id, session_id, turn_number, user_message, assistant_response, intent, entities, resolved_references)
      select gen_random_uuid(), sessions.*, n, 'what about topic' || (random() * 500)::int, 'Nothing is open.', '{"action": "list_issues"}', '[]', '[]'
      from sessions, generate_series(1, 10) n
    )
    select user_id from owners`.execute(db);
  await sql`vacuum analyze`.execute(db);
  return rows.map(({ user_id }) => ({ userId: user_id, workspaceId: DEFAULT_WORKSPACE_ID }));
}

export const withKeys = (db, owners) =>
  Promise.all(
    owners.map(async (owner) => ({ ...owner, key: (await accountStore(db, owner).createKey('bench')).api_key })),
  );

const WORDS =
  `login invoice search export billing upload profile signup cart inbox avatar banner coupon editor filter gallery
  header import locale modal onboarding password quota receipt sidebar theme tooltip video webhook widget`.split(/\s+/);

/** Words that differ for every number, and do not look like another number's duplicate. */
export const subjectOf = (number) =>
  [1, 31, 961]
    .map((step) => WORDS[(Math.floor(number / step) + number * 7) % WORDS.length])
    .concat(`ref${number}`)
    .join(' ');
