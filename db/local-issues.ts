import { type Generated, type RawBuilder, sql, type UpdateObject } from 'kysely';
import type { Owner } from '../domain/context.js';
import {
  type CloseReason,
  type Issue,
  type IssueChanges,
  type IssueFilter,
  type IssueQuery,
  type NewIssue,
  wantedState,
} from '../domain/issue.js';
import { type Database, json, type OwnerColumns, ownedBy, pageOf, type Tables } from './schema.js';

export type LocalIssue = Omit<Issue, 'key' | 'url'>;

declare module './schema.js' {
  interface Tables {
    local_issues: OwnerColumns & LocalIssue & { project_id: string; write_key: string; words: Generated<string> };
    local_labels: OwnerColumns & { project_id: string; name: string };
  }
}

const COLUMNS = [
  'number',
  'title',
  'body',
  'state',
  'close_reason',
  'labels',
  'assignees',
  'milestone',
  'author',
  'comment_count',
  'created_at',
  'updated_at',
  'closed_at',
] as const;

const ORDERS = {
  newest: sql`number desc`,
  oldest: sql`number`,
  recently_updated: sql`updated_at desc, number desc`,
  least_recently_updated: sql`updated_at, number`,
};

/** Replaces the characters that Postgres cannot hold. */
export const storable = <T extends object | string>(value: T): T => JSON.parse(json(value));

/** The built-in tracker's issues in one project. A method gives undefined when there is no such issue. */
export function localIssueStore(db: Database, owner: Owner, projectId: string) {
  const inProject = sql<boolean>`${ownedBy(owner)} and project_id = ${projectId}`;
  const issues = db.selectFrom('local_issues').where(inProject);

  function matching(filter: IssueFilter) {
    const state = wantedState(filter);
    let query = state === 'all' ? issues : issues.where('state', '=', state);
    if (filter.labels?.length) {
      query = query.where(sql<boolean>`labels @> array(
        select coalesce((select name from local_labels where ${inProject} and lower(name) = lower(given)), given)
        from unnest(${filter.labels}::text[]) given)`);
    }
    if (filter.assignee === null) query = query.where(sql<boolean>`assignees = '{}'`);
    else if (filter.assignee) {
      const named = sql`array(select name from users where lower(name) = lower(${filter.assignee}))`;
      query = query.where(sql<boolean>`assignees && ${named}`);
    }
    if (filter.milestone) query = query.where(sql<boolean>`lower(milestone) = lower(${filter.milestone})`);
    if (filter.updated_since) query = query.where('updated_at', '>=', filter.updated_since);
    if (filter.updated_before) query = query.where('updated_at', '<', filter.updated_before);
    if (filter.closed_since) query = query.where('closed_at', '>=', filter.closed_since);
    if (filter.closed_before) query = query.where('closed_at', '<', filter.closed_before);
    return query;
  }

  const change = (number: number, values: UpdateObject<Tables, 'local_issues'>) =>
    db
      .updateTable('local_issues')
      .set(values)
      .where(inProject)
      .where('number', '=', number)
      .returning(COLUMNS)
      .executeTakeFirst();

  const without = (column: 'labels' | 'assignees', names: string[]): RawBuilder<string[]> => sql`array(
    select name from unnest(${sql.ref(column)}) name
    where lower(name) not in (select lower(unnest(${storable(names)}::text[]))))`;

  return {
    get: (number: number) => issues.select(COLUMNS).where('number', '=', number).executeTakeFirst(),
    byKey: (key: string) => issues.select(COLUMNS).where('write_key', '=', key).executeTakeFirst(),

    /** With `text`, only the issues that hold all its words, by default the best match first. */
    async list(query: IssueQuery, text?: string) {
      const words = text && sql`plainto_tsquery('english', ${storable(text)})`;
      const filtered = matching(storable(query));
      const found = words ? filtered.where(sql<boolean>`words @@ ${words}`) : filtered;
      const order =
        words && !query.order ? sql`ts_rank(words, ${words}) desc, number desc` : ORDERS[query.order ?? 'newest'];
      const { rows, total_count: total } = await pageOf(found.select(COLUMNS).orderBy(order), {
        ...query,
        offset: query.offset ?? 0,
      });
      return { rows, total };
    },

    /** By number, which no change moves. */
    after: (number: number, since: string | undefined, limit: number) =>
      matching({ state: 'all', updated_since: since })
        .select(COLUMNS)
        .where('number', '>', number)
        .orderBy('number')
        .limit(limit)
        .execute(),

    async now(): Promise<string> {
      return (await db.selectNoFrom(sql<string>`now()`.as('now')).executeTakeFirstOrThrow()).now;
    },

    /** A key that was used before gives that issue. Undefined when the owner has no such project. */
    async create(issue: NewIssue, key: string): Promise<LocalIssue | undefined> {
      const { title, body, labels, assignees } = storable(issue);
      const values = sql.join([owner.userId, owner.workspaceId, projectId, key, title, body, labels, assignees]);
      const columns = sql.join(COLUMNS.map((column) => sql.ref(column)));
      return (await sql<LocalIssue>`select ${columns} from create_local_issue(${values})`.execute(db)).rows[0];
    },

    update(number: number, changes: IssueChanges) {
      const { title, body, milestone } = storable(changes);
      return change(number, { title: title ?? sql`title`, body, milestone });
    },

    add: (number: number, column: 'labels' | 'assignees', names: string[]) =>
      change(number, {
        [column]: sql`${sql.ref(column)} || array(
          select name from unnest(${storable(names)}::text[]) name where name <> all(${sql.ref(column)}))`,
      }),
    remove: (number: number, column: 'labels' | 'assignees', names: string[]) =>
      change(number, { [column]: without(column, names) }),

    close: (number: number, reason: CloseReason) =>
      change(number, { state: 'closed', close_reason: reason, closed_at: sql`coalesce(closed_at, now())` }),
    reopen: (number: number) => change(number, { state: 'open', close_reason: null, closed_at: null }),

    labels: () => db.selectFrom('local_labels').select('name').where(inProject).orderBy(sql`lower(name)`).execute(),

    milestones: () =>
      issues
        .select([
          sql<string>`min(milestone)`.as('title'),
          sql<number>`count(*) filter (where state = 'open')`.as('open_items'),
          sql<number>`count(*) filter (where state = 'closed')`.as('closed_items'),
        ])
        .where('milestone', 'is not', null)
        .groupBy(sql`lower(milestone)`)
        .orderBy(sql`lower(milestone)`)
        .execute(),

    async ownName(): Promise<string> {
      const name = sql<string>`(select name from users where id = ${owner.userId})`;
      return (await db.selectNoFrom(name.as('name')).executeTakeFirstOrThrow()).name;
    },

    /** Those of the names that belong to this workspace, as their owners spell them. */
    async members(names: string[]): Promise<string[]> {
      const { rows } = await sql<{ name: string }>`
        select name from users
        where lower(name) in (select lower(unnest(${storable(names)}::text[])))
          and (id = ${owner.userId} or exists (
            select from api_keys
            where user_id = users.id and workspace_id = ${owner.workspaceId} and revoked_at is null))
        order by name`.execute(db);
      return rows.map((row) => row.name);
    },
  };
}
