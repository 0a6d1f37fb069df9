import { type Generated, sql } from 'kysely';
import type { Owner } from '../domain/context.js';
import { storable } from './local-issues.js';
import { type Database, isUuid, type OwnerColumns, ownedBy } from './schema.js';

export interface LocalComment {
  id: string;
  body: string;
  author: string;
  created_at: string;
}

declare module './schema.js' {
  interface Tables {
    local_comments: OwnerColumns & {
      id: Generated<string>;
      project_id: string;
      number: number;
      write_key: string;
      body: string;
      author: string;
      created_at: Generated<string>;
    };
  }
}

const COLUMNS = ['id', 'body', 'author', 'created_at'] as const;

/** The comments on the built-in tracker's issues in one project. */
export function localCommentStore(db: Database, owner: Owner, projectId: string) {
  const onIssue = (number: number) =>
    sql<boolean>`${ownedBy(owner)} and project_id = ${projectId} and number = ${number}`;
  const comments = (number: number) => db.selectFrom('local_comments').select(COLUMNS).where(onIssue(number));
  return {
    /** A key that was used before gives that comment. Undefined when there is no such issue. */
    async add(number: number, body: string, key: string): Promise<LocalComment | undefined> {
      const { rows } = await sql<LocalComment>`
        insert into local_comments (user_id, workspace_id, project_id, number, write_key, body, author)
        select user_id, workspace_id, project_id, number, ${key}, ${storable(body)},
          (select name from users where id = user_id)
        from local_issues where ${onIssue(number)}
        on conflict (project_id, number, write_key) do update set write_key = excluded.write_key
        returning id, body, author, created_at`.execute(db);
      return rows[0];
    },

    newest: (number: number, limit: number) => comments(number).orderBy('created_at', 'desc').limit(limit).execute(),

    byKey: (number: number, key: string) => comments(number).where('write_key', '=', key).executeTakeFirst(),

    get: async (number: number, id: string) =>
      isUuid(id) ? comments(number).where('id', '=', id).executeTakeFirst() : undefined,

    async remove(number: number, id: string): Promise<void> {
      if (isUuid(id)) await db.deleteFrom('local_comments').where(onIssue(number)).where('id', '=', id).execute();
    },
  };
}
