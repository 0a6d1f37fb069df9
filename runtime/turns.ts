import { type WorkflowRecord, workflowStore } from '../db/workflows.js';
import type { Owner } from '../domain/context.js';
import type { Turn } from '../domain/conversation.js';
import { previewText } from '../domain/preview.js';
import { fullText, type Reply } from '../domain/reply.js';
import type { WorkflowStatus } from '../domain/workflow.js';
import type { Services } from './services.js';

export type SeenTurn = Turn & { status?: WorkflowStatus };

/** What there is to say of a workflow now: its ending, its preview, or that it is under way. */
export function replyOf({ reply, status, approval, start }: WorkflowRecord): Reply {
  if (reply || !approval) return reply ?? { text: start.text };
  if (status === 'waiting') return { text: previewText(approval) };
  return {
    text: approval.decision === 'approve' ? 'Approved. I am making the change now.' : 'Rejected. I am dropping it.',
  };
}

/** A turn that started a workflow said "Filing..."; what the user went on to see is the workflow's reply. */
export async function withOutcomes<T extends Turn>(
  { db }: Services,
  owner: Owner,
  turns: T[],
): Promise<(T & SeenTurn)[]> {
  const records = await workflowStore(db, owner).findMany(turns.flatMap((turn) => turn.workflow_id ?? []));
  return turns.map((turn) => {
    const record = records.find(({ id }) => id === turn.workflow_id);
    if (!record) return turn;
    const reply = replyOf(record);
    return { ...turn, assistant_response: fullText(reply), entities: reply.entities ?? [], status: record.status };
  });
}
