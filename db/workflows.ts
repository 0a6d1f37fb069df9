import { type Generated, type Selectable, sql } from 'kysely';
import type { Owner } from '../domain/context.js';
import { PiperError } from '../domain/errors.js';
import type { Intent } from '../domain/intent.js';
import type { Args, Reply } from '../domain/reply.js';
import {
  type Approval,
  type JobInput,
  OPEN_STATUSES,
  type WorkflowEvent,
  type WorkflowStatus,
} from '../domain/workflow.js';
import {
  type Database,
  isUuid,
  type Json,
  json,
  type NullableJson,
  type OwnerColumns,
  ownedBy,
  ownerColumns,
  type Page,
  pageOf,
  type Tables,
  type Timestamp,
} from './schema.js';

/** Enough to start the workflow again, and to answer a repeated request as the first was answered. */
export interface StoredStart {
  workflow: string;
  input: JobInput<Args>;
  text: string;
  hold: boolean;
}

declare module './schema.js' {
  interface Tables {
    workflows: OwnerColumns & {
      id: string;
      type: string;
      status: Generated<WorkflowStatus>;
      unconfirmed: Generated<boolean>;
      request_hash: string;
      request_id: string;
      session_id: string | null;
      intent: Json<Intent>;
      start: Json<StoredStart>;
      approval: NullableJson<Approval>;
      reply: NullableJson<Reply>;
      error: string | null;
      created_at: Timestamp;
      updated_at: Timestamp;
    };
    workflow_events: {
      id: Generated<number>;
      workflow_id: string;
      key: string;
      event: Json<WorkflowEvent>;
      created_at: Timestamp;
    };
  }
}

export type WorkflowRecord = Selectable<Tables['workflows']>;
type NewWorkflow = Pick<WorkflowRecord, 'id' | 'type' | 'request_hash' | 'session_id' | 'intent' | 'start'>;
type Update = Partial<Pick<WorkflowRecord, 'status' | 'approval' | 'reply' | 'error' | 'unconfirmed'>>;

export function workflowStore(db: Database, owner: Owner) {
  const mine = () => db.selectFrom('workflows').where(ownedBy(owner));
  const one = (id: string) => db.updateTable('workflows').where(ownedBy(owner)).where('id', '=', id);
  const find = async (id: string) =>
    isUuid(id) ? mine().selectAll().where('id', '=', id).executeTakeFirst() : undefined;

  return {
    find,

    async get(id: string): Promise<WorkflowRecord> {
      const record = await find(id);
      if (!record)
        throw new PiperError('not_found', 'You have no workflow with that id. List your workflows to find it.');
      return record;
    },

    findMany: async (ids: string[]) => (ids.length > 0 ? mine().selectAll().where('id', 'in', ids).execute() : []),

    /** Newest first. One that Temporal may never have received is left out until that is known. */
    list(filter: { status?: WorkflowStatus; type?: string }, page: Page) {
      const query = mine()
        .selectAll()
        .where(sql<boolean>`not (unconfirmed and status = 'pending')`)
        .where((where) => where.and(filter));
      return pageOf(query.orderBy('created_at', 'desc'), page);
    },

    /** The newest requests, in one session or in all, leaving out one type. */
    latest(sessionId: string | undefined, exceptType: string, limit: number) {
      const all = mine().selectAll().where('type', '<>', exceptType).where('unconfirmed', '=', false);
      return (sessionId ? all.where('session_id', '=', sessionId) : all)
        .orderBy('created_at', 'desc')
        .limit(limit)
        .execute();
    },

    /** Undefined when a request with the same key came first. */
    create: ({ intent, start, ...fields }: NewWorkflow) =>
      db
        .insertInto('workflows')
        .values({
          ...ownerColumns(owner),
          ...fields,
          request_id: start.input.job.requestId,
          intent: json(intent),
          start: json(start),
        })
        .onConflict((conflict) => conflict.doNothing())
        .returningAll()
        .executeTakeFirst(),

    async markUnconfirmed(id: string): Promise<void> {
      await one(id).set({ unconfirmed: true }).where('status', '=', 'pending').execute();
    },

    /** Forgets that an earlier start went unanswered or was given up on, ahead of another try. */
    async reopen(id: string): Promise<void> {
      const fresh = {
        status: 'pending',
        unconfirmed: false,
        reply: null,
        error: null,
        updated_at: sql<string>`now()`,
      } as const;
      await db
        .with('reopened', () => one(id).set(fresh).where('unconfirmed', '=', true).returning('id'))
        .deleteFrom('workflow_events')
        .where('workflow_id', 'in', (query) => query.selectFrom('reopened').select('reopened.id'))
        .execute();
    },

    /**
     * Adds an event and applies its update in one statement. The row lock orders a workflow's events, so a reader
     * that has seen one has seen all before it. Nothing is added under a key twice, or after the end.
     */
    async record(id: string, key: string, event: WorkflowEvent, { approval, reply, ...update }: Update = {}) {
      // A task's event need not wait for the disk, since the next change of status does.
      const durable = 'task_id' in event ? 'off' : 'on';
      const seen = sql`select from workflow_events where workflow_id = ${id} and key = ${key}`;
      const change = one(id)
        .set({
          status: sql`case status when 'pending' then 'running' else status end`,
          unconfirmed: false,
          updated_at: sql`now()`,
          approval: approval && json(approval),
          reply: reply && json(reply),
          ...update,
        })
        .where('status', 'in', OPEN_STATUSES)
        .where(sql<boolean>`not exists (${seen})`);
      await db
        .with('changed', () => change.returning('id'))
        .insertInto('workflow_events')
        .columns(['workflow_id', 'key', 'event'])
        .expression(
          sql`select id, ${key}, ${json(event)}::jsonb from changed, set_config('synchronous_commit', ${durable}, true)`,
        )
        .onConflict((conflict) => conflict.doNothing())
        .execute();
    },

    events: async (ids: string[], afterId = 0) =>
      ids.length === 0
        ? []
        : db
            .selectFrom('workflow_events')
            .select(['id', 'workflow_id', 'event', 'created_at'])
            .where('workflow_id', 'in', mine().select('id').where('id', 'in', ids))
            .where('id', '>', afterId)
            .orderBy('id')
            .execute(),
  };
}

/** Everyone's open workflows that have been quiet for a while, a page at a time, to be checked against Temporal. */
export function quietWorkflows(db: Database, quietMs: number, { afterId, limit }: { afterId?: string; limit: number }) {
  return db
    .selectFrom('workflows')
    .select(['id', 'user_id as userId', 'workspace_id as workspaceId', 'status', 'updated_at'])
    .where('status', 'in', OPEN_STATUSES)
    .where('updated_at', '<', sql<string>`now() - ${quietMs} * interval '1 ms'`)
    .where('id', '>', afterId ?? '00000000-0000-0000-0000-000000000000')
    .orderBy('id')
    .limit(limit)
    .execute();
}
