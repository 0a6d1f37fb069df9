import type { WorkflowHandle } from '@temporalio/client';
import { WorkflowNotFoundError } from '@temporalio/client';
import { type WorkflowRecord, workflowStore } from '../db/workflows.js';
import type { Owner, RequestContext } from '../domain/context.js';
import { PiperError } from '../domain/errors.js';
import { fullText } from '../domain/reply.js';
import { DECISION_SIGNAL, type Decision, hasEnded, tasksFrom } from '../domain/workflow.js';
import type { Services } from '../runtime/services.js';
import { replyOf } from '../runtime/turns.js';
import { waitFor } from '../runtime/wait.js';
import { recordDecision } from '../runtime/workflow-ending.js';

const SIGNAL_WAIT_MS = 2000;

/** Workflows with their tasks, as programs see them. */
export async function describeWorkflows({ db, settings }: Services, ctx: RequestContext, records: WorkflowRecord[]) {
  const events = await workflowStore(db, ctx).events(records.map(({ id }) => id));
  const ui = ctx.isAdmin && settings.TEMPORAL_UI_URL;
  return records.map((record) => {
    const { id, type, status, intent, error, approval, session_id, request_id, created_at, updated_at } = record;
    const own = events.filter((row) => row.workflow_id === id).map((row) => row.event);
    const reply = replyOf(record);
    return {
      id,
      type,
      status,
      context: intent.context,
      error,
      tasks: tasksFrom(own, status),
      response: fullText(reply),
      data: reply.data ?? null,
      approval,
      session_id,
      request_id,
      ...(ui && { temporal_url: `${ui}/namespaces/${settings.TEMPORAL_NAMESPACE}/workflows/${id}` }),
      created_at,
      updated_at,
    };
  });
}

/** Every event so far, then each new one, until the workflow ends or the signal aborts. */
export async function* workflowEvents({ db, bus }: Services, owner: Owner, id: string, signal: AbortSignal) {
  let afterId = 0;
  for await (const _ of bus.watch(owner, id, signal)) {
    for (const row of await workflowStore(db, owner).events([id], afterId)) {
      afterId = row.id;
      yield { ...row.event, workflow_id: id, timestamp: row.created_at };
      if (['workflow.completed', 'workflow.failed', 'workflow.cancelled'].includes(row.event.type)) return;
    }
  }
}

// A workflow can end between the look at its record and this call; its record then tells the rest.
function tell({ temporal }: Services, id: string, call: (handle: WorkflowHandle) => Promise<unknown>) {
  return temporal.call((client) =>
    call(client.workflow.getHandle(id)).catch((error) => {
      if (!(error instanceof WorkflowNotFoundError)) throw error;
    }),
  );
}

export async function cancelWorkflow(services: Services, owner: Owner, id: string): Promise<WorkflowRecord> {
  const record = await workflowStore(services.db, owner).get(id);
  if (record.status === 'cancelled') return record;
  if (hasEnded(record.status)) throw new PiperError('conflict', `That workflow has already ${record.status}.`);
  await tell(services, id, (handle) => handle.cancel());
  return waitFor(services, owner, id, SIGNAL_WAIT_MS, ({ status }) => hasEnded(status));
}

/** Answers a preview. The workflow takes the first answer it gets, and repeating that one is harmless. */
export async function decide(
  services: Services,
  owner: Owner,
  id: string,
  decision: Decision,
): Promise<WorkflowRecord> {
  let record = await workflowStore(services.db, owner).find(id);
  if (!record?.approval) throw new PiperError('not_found', 'You have no preview with that id.');
  if (record.status === 'waiting') {
    const { length } = record.approval.changes;
    const stray = decision.drop?.find((position) => position < 1 || position > length);
    if (stray !== undefined) throw new PiperError('invalid', `The preview has no change ${stray}. It lists ${length}.`);
    await tell(services, id, (handle) => handle.signal(DECISION_SIGNAL, decision));
    // Temporal has it now, so the preview must not be offered again, however long a worker takes to come.
    await recordDecision(services, owner, id, decision);
    record = await waitFor(services, owner, id, decision.decision === 'reject' ? SIGNAL_WAIT_MS : 0);
  }
  const taken = record.approval?.decision;
  if (taken === decision.decision) return record;
  const why = taken ? `was already ${taken === 'approve' ? 'approved' : 'rejected'}` : 'has expired or was cancelled';
  throw new PiperError('conflict', `That preview ${why}. Ask again for a new one.`);
}
