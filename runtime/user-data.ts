import { ScheduleNotFoundError, WorkflowNotFoundError } from '@temporalio/client';
import { sql } from 'kysely';
import { rowsOf, tablesOf } from '../db/dump.js';
import { scheduleStore } from '../db/schedules.js';
import { type Database, ownedBy } from '../db/schema.js';
import { type Owner, ownerKey } from '../domain/context.js';
import type { Services } from './services.js';

const SECRET_COLUMNS = ['sealed', 'hash'];
const DEADLINE_MS = 60_000;

/** Everything stored about a user, in one workspace or all, as the pieces of one JSON object with an array a table. */
export async function* exportUser(db: Database, user: Owner | Pick<Owner, 'userId'>): AsyncGenerator<string> {
  const trx = await db.startTransaction().setIsolationLevel('repeatable read').execute();
  const theirs = 'workspaceId' in user ? ownedBy(user) : sql`user_id = ${user.userId}`;
  try {
    yield `{"exported_at":"${new Date().toISOString()}"`;
    for (const table of await tablesOf(trx)) {
      const where = table.name === 'users' ? sql`id = ${user.userId}` : table.columns.includes('user_id') && theirs;
      if (!where) continue;
      const columns = table.columns.filter((column) => !SECRET_COLUMNS.includes(column));
      let separator = '';
      yield `,\n"${table.name}":[`;
      for await (const { json } of rowsOf(trx, { ...table, columns }, where)) {
        yield `${separator}\n${json}`;
        separator = ',';
      }
      yield ']';
    }
    yield '}\n';
  } finally {
    await trx.rollback().execute();
  }
}

const gone = (error: unknown) => {
  if (!(error instanceof WorkflowNotFoundError || error instanceof ScheduleNotFoundError)) throw error;
};

async function eraseWorkflows({ db, temporal, settings }: Services, userId: string, owners: Owner[]): Promise<void> {
  const schedules = owners.map((owner) => `standup-${scheduleStore(db, owner).id}`);
  const { rows } = await sql<{ id: string }>`
    select id::text from workflows where user_id = ${userId}
    union select 'reminder-' || id from reminders where user_id = ${userId}`.execute(db);
  const ids = new Set([...rows.map(({ id }) => id), ...owners.map((owner) => `imports:${ownerKey(owner)}`)]);
  const query = [`PiperUser = '${userId}'`, ...schedules.map((id) => `WorkflowId STARTS_WITH '${id}'`)].join(' OR ');
  const runs = await temporal.call(async (client) => {
    for (const id of schedules) await client.schedule.getHandle(id).delete().catch(gone);
    const found: { workflowId: string; runId?: string }[] = [...ids].map((workflowId) => ({ workflowId }));
    for await (const { workflowId, runId } of client.workflow.list({ query })) found.push({ workflowId, runId });
    return found;
  }, DEADLINE_MS);
  for (const workflowExecution of runs) {
    await temporal.call(async (client) => {
      await client.workflow.getHandle(workflowExecution.workflowId, workflowExecution.runId).terminate().catch(gone);
      await client.workflowService
        .deleteWorkflowExecution({ namespace: settings.TEMPORAL_NAMESPACE, workflowExecution })
        .catch((error) => {
          // gRPC's NOT_FOUND.
          if (error?.code !== 5) throw error;
        });
    });
  }
}

/** Removes a user from Temporal, Chroma, Redis and, last, Postgres, so that after a failure it can simply be run again. */
export async function deleteUser(services: Services, userId: string): Promise<void> {
  const { db, vectors, redis } = services;
  // First, so that they start nothing new meanwhile.
  for (const table of ['sign_ins', 'chat_links'] as const)
    await db.deleteFrom(table).where('user_id', '=', userId).execute();
  await db.updateTable('api_keys').set({ revoked_at: sql`now()` }).where('user_id', '=', userId).execute();

  const workspaces = await db.selectFrom('workspaces').select('id').execute();
  const owners = workspaces.map(({ id }) => ({ userId, workspaceId: id }));
  await eraseWorkflows(services, userId, owners);
  for (const owner of owners) await vectors?.drop(owner);
  if (redis?.status === 'ready') {
    for (const owner of owners) {
      for await (const keys of redis.scanStream({ match: `piper:${ownerKey(owner)}:*`, count: 1000 }))
        if (keys.length > 0) await redis.unlink(keys);
    }
  }
  await db.transaction().execute(async (trx) => {
    await trx.deleteFrom('users').where('id', '=', userId).execute();
    // That the user was deleted stays on record.
    await sql`delete from audit_log where user_id = ${userId} and not (entity = 'users' and action = 'delete')`.execute(
      trx,
    );
  });
}
