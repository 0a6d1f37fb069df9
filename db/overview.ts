import { sql } from 'kysely';
import type { Database } from './schema.js';

/** What an admin may see of everyone's work: counts, times and names, and never a user's text. */
export function overviewStore(db: Database) {
  const since = (days: number) => sql<string>`current_date - ${days - 1}::int`;
  const tookMs = sql`extract(epoch from updated_at - created_at) * 1000`;
  // Time spent waiting for a person is not latency.
  const percentile = (share: number) =>
    sql<
      number | null
    >`round(percentile_cont(${share}::float8) within group (order by ${tookMs}) filter (where status = 'completed' and approval is null))`;
  const figures = [
    sql<number>`count(*)`.as('total'),
    sql<number>`count(*) filter (where status = 'failed')`.as('failed'),
    percentile(0.5).as('p50_ms'),
    percentile(0.95).as('p95_ms'),
  ];
  const recent = (days: number) => db.selectFrom('workflows').where('created_at', '>=', since(days));
  const usage = (days: number) =>
    db
      .selectFrom('llm_usage')
      .where('day', '>=', since(days))
      .select([
        sql<number>`sum(calls)::bigint`.as('calls'),
        sql<number>`sum(input_tokens)::bigint`.as('input_tokens'),
        sql<number>`sum(output_tokens)::bigint`.as('output_tokens'),
      ]);
  const members = sql`(select user_id, workspace_id from api_keys union select user_id, workspace_id from projects)`;

  return {
    workflowsByDay: (days: number) =>
      recent(days)
        .select([sql<string>`created_at::date`.as('day'), ...figures])
        .groupBy('day')
        .orderBy('day')
        .execute(),
    workflowsByType: (days: number) =>
      recent(days)
        .select(['type', ...figures])
        .groupBy('type')
        .orderBy('total', 'desc')
        .execute(),
    tokensByDay: (days: number) => usage(days).select('day').groupBy('day').orderBy('day').execute(),
    tokensByUser: (days: number) =>
      usage(days)
        .innerJoin('users', 'users.id', 'user_id')
        .select('name')
        .groupBy('name')
        .orderBy('input_tokens', 'desc')
        .limit(20)
        .execute(),

    users: () =>
      db
        .selectFrom('users')
        .select(['id', 'name', 'is_admin', 'timezone', 'created_at'])
        .select(
          sql<
            string[]
          >`array(select w.name from ${members} m join workspaces w on w.id = m.workspace_id where m.user_id = users.id order by 1)`.as(
            'workspaces',
          ),
        )
        .select(
          sql<string | null>`(select max(updated_at) from conversations where user_id = users.id)`.as('last_active_at'),
        )
        // The audit log remembers a sign-in after it has expired or been ended.
        .select(
          sql<boolean>`not exists (select from audit_log a where a.user_id = users.id and (entity in ('api_keys', 'chat_links', 'workflows') or (entity = 'sign_ins' and action = 'update')))`.as(
            'invited',
          ),
        )
        .orderBy('name')
        .execute(),

    workspaces: () =>
      db
        .selectFrom('workspaces')
        .select(['id', 'name', 'created_at'])
        .select(sql<number>`(select count(*) from ${members} m where m.workspace_id = workspaces.id)`.as('users'))
        .orderBy('name')
        .execute(),
  };
}
