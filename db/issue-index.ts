import { type Generated, type RawBuilder, type Selectable, sql } from 'kysely';
import { type IssueFacts, RECENTLY_CLOSED_DAYS } from '../domain/backlog.js';
import type { Owner } from '../domain/context.js';
import type { Issue } from '../domain/issue.js';
import {
  type Database,
  json,
  type NullableJson,
  type OwnerColumns,
  ownedBy,
  ownerColumns,
  type Tables,
} from './schema.js';

/** A pass through the tracker that has not reached its end. Any process can take it further. */
export interface Walk {
  /** `all` reads everything, `sweep` goes on from the tracker's own mark, and `glance` from the last look. */
  kind: 'all' | 'sweep' | 'glance';
  since?: string;
  cursor: string | null;
  started_at: string;
  read: number;
}

export type IndexedIssue = Omit<IssueFacts, 'state'> &
  Pick<Issue, 'body' | 'assignees' | 'author' | 'updated_at' | 'closed_at'> & {
    state: Issue['state'] | 'gone';
    version: number;
    /** The model that made the vector. */
    model: string | null;
    vector: Buffer | null;
  };

declare module './schema.js' {
  interface Tables {
    issue_indexes: OwnerColumns & {
      id: Generated<string>;
      source: string;
      version: Generated<number>;
      walk: NullableJson<Walk>;
      /** The tracker's mark for the next sweep. Null until every issue has been read once. */
      since: string | null;
      swept_at: string | null;
      looked_at: string | null;
      building_at: string | null;
    };
    indexed_issues: OwnerColumns & IndexedIssue & { index_id: string; seen_at: string };
  }
}

export type IndexState = Selectable<Tables['issue_indexes']>;

const BODY_LENGTH = 6000;
const FIELDS = 'key url title body state close_reason labels assignees author created_at updated_at closed_at'.split(
  ' ',
);
const fields = (prefix = '') => sql.raw(FIELDS.map((name) => prefix + name).join(', '));
const comparable = sql<boolean>`(state = 'open' or
  state = 'closed' and closed_at > now() - ${RECENTLY_CLOSED_DAYS} * interval '1 day')`;

// What a crash of Postgres loses is read from the tracker again, so a check does not wait for the disk. Versions follow
// the clock so that none which was lost, and which a process may have seen, is given out again.
const unhurried = sql<boolean>`set_config('synchronous_commit', 'off', true) = 'off'`;
const nextVersion = sql`greatest(version + 1, (extract(epoch from clock_timestamp()) * 1000)::bigint)`;

/** The owner's index of one repository, made empty when there is none. */
export async function openIndex(db: Database, owner: Owner, source: string): Promise<IndexState> {
  const find = db.selectFrom('issue_indexes').selectAll().where(ownedBy(owner)).where('source', '=', source);
  const found = await find.executeTakeFirst();
  if (found) return found;
  const insert = db.insertInto('issue_indexes').values({ ...ownerColumns(owner), source });
  await insert.onConflict((conflict) => conflict.doNothing()).execute();
  return find.executeTakeFirstOrThrow();
}

export function indexStore(db: Database, owner: Owner, id: string) {
  const index = db.updateTable('issue_indexes').where(ownedBy(owner)).where('id', '=', id);
  const inIndex = sql<boolean>`${ownedBy(owner)} and index_id = ${id}`;
  const issues = db.selectFrom('indexed_issues').where(inIndex);

  // The index's row stays locked until the change commits, so whoever has seen a version has seen all before it.
  const versioned = (change: RawBuilder<unknown>) =>
    sql`with next as (
      update issue_indexes set version = ${nextVersion} where ${ownedBy(owner)} and id = ${id} and ${unhurried}
      returning version
    ) ${change}`.execute(db);

  const markGone = (which: RawBuilder<unknown>) =>
    versioned(sql`
      update indexed_issues set state = 'gone', version = next.version from next
      where ${inIndex} and state <> 'gone' and ${which}`);

  return {
    /** An older reading never replaces a newer one, and a vector is kept for as long as its text is. */
    async save(read: Issue[], { seen = false } = {}): Promise<void> {
      if (read.length === 0) return;
      const rows = read.map((issue) => ({ ...issue, body: issue.body.slice(0, BODY_LENGTH) }));
      const changed = sql`(${fields('kept.')}) is distinct from (${fields('excluded.')})`;
      const sameText = sql`(kept.title, kept.body) = (excluded.title, excluded.body)`;
      await versioned(sql`
        insert into indexed_issues as kept (user_id, workspace_id, index_id, number, version, seen_at, ${fields()})
        select ${owner.userId}, ${owner.workspaceId}, ${id}, number, next.version, ${new Date().toISOString()}, ${fields()}
        from jsonb_populate_recordset(null::indexed_issues, ${json(rows)}::jsonb), next
        on conflict (index_id, number) do update set
          (${fields()}, seen_at) = (${fields('excluded.')}, excluded.seen_at),
          version = case when ${changed} then excluded.version else kept.version end,
          model = case when ${sameText} then kept.model end,
          vector = case when ${sameText} then kept.vector end
        where excluded.updated_at >= kept.updated_at and (${seen} or ${changed})`);
    },

    forget: (number: number) => markGone(sql`number = ${number}`),
    forgetUnseen: (since: string) => markGone(sql`seen_at < ${since}`),

    /** Records a walk's progress or its end, unless another process has moved the index on from `from` meanwhile. */
    async advance(
      from: IndexState,
      walk: Walk | null,
      marks: Partial<Pick<IndexState, 'since' | 'swept_at' | 'looked_at'>> = {},
    ) {
      const moved = await index
        .set({ walk: walk && json(walk), ...marks })
        .where(sql<boolean>`walk is not distinct from ${from.walk && json(from.walk)}::jsonb`)
        .where('since', 'is not distinct from', from.since)
        .where(unhurried)
        .returningAll()
        .executeTakeFirst();
      return moved ?? openIndex(db, owner, from.source);
    },

    /** In the order of change. A first load leaves out what can no longer be a duplicate. */
    changedAfter: (after: { version: number; number: number }, limit: number, first: boolean) =>
      issues
        .selectAll()
        .where(sql<boolean>`(version, number) > (${after.version}, ${after.number})`)
        .$if(first, (query) => query.where(comparable))
        .orderBy('version')
        .orderBy('number')
        .limit(limit)
        .execute(),

    /** Newest first. */
    unembedded: (model: string, limit: number) =>
      issues
        .select(['number', 'version', 'title', 'body'])
        .where(comparable)
        .where('model', 'is distinct from', model)
        .orderBy('number', 'desc')
        .limit(limit)
        .execute(),

    /** A vector is dropped if its issue has changed since `version`. */
    async saveVectors(model: string, made: { number: number; version: number; vector: Float32Array }[]): Promise<void> {
      if (made.length === 0) return;
      const rows = made.map(({ number, version, vector }) => {
        const bytes = Buffer.from(vector.buffer, vector.byteOffset, vector.byteLength);
        return sql`(${number}::bigint, ${version}::bigint, ${bytes}::bytea)`;
      });
      await versioned(sql`
        update indexed_issues kept set model = ${model}, vector = made.vector, version = next.version
        from (values ${sql.join(rows)}) made (number, version, vector), next
        where ${inIndex} and kept.number = made.number and kept.version = made.version`);
    },

    /**
     * True for one caller when there is background work: a walk to finish, or more than `tolerated` open issues with
     * no vector. A claim lapses after a minute, in case its workflow never started.
     */
    async claimBuild(tolerated: number | undefined): Promise<boolean> {
      const unembedded = sql`exists (
        select from indexed_issues where ${inIndex} and state = 'open' and model is null offset ${tolerated})`;
      const claimed = await index
        .set({ building_at: sql`now()` })
        .where(sql<boolean>`(building_at is null or building_at < now() - interval '1 minute')`)
        .where(
          sql<boolean>`(since is null or walk is not null or ${tolerated === undefined ? sql`false` : unembedded})`,
        )
        .executeTakeFirstOrThrow();
      return claimed.numUpdatedRows > 0;
    },

    releaseBuild: () => index.set({ building_at: null }).execute(),
  };
}
