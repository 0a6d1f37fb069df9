import { type Generated, sql } from 'kysely';
import type { Owner } from '../domain/context.js';
import type { IssueRequest } from '../domain/issue-draft.js';
import {
  type Database,
  isUuid,
  type Json,
  json,
  type OwnerColumns,
  ownedBy,
  ownerColumns,
  type Timestamp,
} from './schema.js';

declare module './schema.js' {
  interface Tables {
    issue_drafts: OwnerColumns & {
      id: Generated<string>;
      session_id: string | null;
      request: Json<IssueRequest>;
      created_at: Timestamp;
    };
  }
}

const oldest = sql<string>`now() - interval '7 days'`;

/** Drafts that were shown and may yet be filed. They are kept for a week. */
export function draftStore(db: Database, owner: Owner) {
  const mine = db
    .selectFrom('issue_drafts')
    .select(['id', 'request'])
    .where(ownedBy(owner))
    .where('created_at', '>', oldest);
  return {
    find: async (id: string) => (isUuid(id) ? mine.where('id', '=', id).executeTakeFirst() : undefined),

    latest: (sessionId: string) =>
      mine.where('session_id', '=', sessionId).orderBy('created_at', 'desc').limit(1).executeTakeFirst(),

    add: (sessionId: string | undefined, request: IssueRequest) =>
      db
        .with('old', (query) => query.deleteFrom('issue_drafts').where(ownedBy(owner)).where('created_at', '<', oldest))
        .insertInto('issue_drafts')
        .values({ ...ownerColumns(owner), session_id: sessionId, request: json(request) })
        .returning('id')
        .executeTakeFirstOrThrow(),
  };
}
