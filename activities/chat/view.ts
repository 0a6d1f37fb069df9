import { receiptStore } from '../../db/receipts.js';
import { type WorkflowRecord, workflowStore } from '../../db/workflows.js';
import type { Outgoing } from '../../domain/chat.js';
import { button, choiceButtons } from '../../domain/chat-buttons.js';
import type { Owner } from '../../domain/context.js';
import { md, paragraphs } from '../../domain/markdown.js';
import { fullText } from '../../domain/reply.js';
import { hasEnded, type Task, tasksFrom } from '../../domain/workflow.js';
import type { Services } from '../../runtime/services.js';
import { replyOf } from '../../runtime/turns.js';

function progressOf(tasks: Task[]): string | undefined {
  const task = tasks.findLast(({ status }) => status === 'running');
  if (task?.error) return md`${task.error} I will keep trying.`;
  const { done, total } = task?.progress ?? {};
  return done === undefined ? undefined : `${done}${total ? ` of ${total}` : ''} done.`;
}

/** How a request looks now, as one message. Its reply is stored under the request's own id. */
export async function viewOf({ db }: Services, owner: Owner, record: WorkflowRecord): Promise<Outgoing> {
  const { id, status } = record;
  const reply = replyOf(record);
  const text = fullText(reply);
  if (status === 'waiting')
    return { text, buttons: [button('Approve', 'approve', id), button('Reject', 'reject', id)] };
  if (!hasEnded(status)) {
    const events = (await workflowStore(db, owner).events([id])).map(({ event }) => event);
    return { text: paragraphs(text, progressOf(tasksFrom(events, status))) };
  }
  const receipts = await receiptStore(db, owner).ofWorkflow(id);
  const undo = receipts.some(({ inverse }) => 'name' in inverse) ? [button('Undo', 'undo', id)] : [];
  return { text, buttons: [...choiceButtons(reply.choices ?? [], id), ...undo] };
}
