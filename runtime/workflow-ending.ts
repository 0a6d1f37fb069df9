import { receiptStore } from '../db/receipts.js';
import { sendStore } from '../db/sends.js';
import { workflowStore } from '../db/workflows.js';
import type { Owner } from '../domain/context.js';
import { bullets, escapeMarkdown, link, md, paragraphs } from '../domain/markdown.js';
import { fullText, type Reply } from '../domain/reply.js';
import { count } from '../domain/words.js';
import type { Decision } from '../domain/workflow.js';
import type { Services } from './services.js';
import { announceStatus } from './wait.js';

const MOST_LISTED = 20;

/** What a workflow that stopped early really did, from its receipts and its unsettled sends. */
async function accountOf({ db }: Services, owner: Owner, id: string): Promise<Reply> {
  const [made, unsure] = await Promise.all([
    receiptStore(db, owner).ofWorkflow(id),
    sendStore(db, owner).unsettled(id),
  ]);
  const lines = made.slice(0, MOST_LISTED).map(({ summary, url }) => link(summary, url));
  if (made.length > MOST_LISTED) lines.push(`and ${count(made.length - MOST_LISTED, 'more change')}`);
  const text = paragraphs(
    made.length > 0 && `Done before it stopped:\n${bullets(lines)}`,
    made.some(({ inverse }) => 'name' in inverse) && 'Say "undo" to take that back.',
    ...unsure.map(
      ({ what }) => md`I could not confirm whether this went through, so check before you repeat it: ${what}.`,
    ),
  );
  return { text: text || 'Nothing was changed.', data: { changes_made: made.length } };
}

/** Records that a workflow failed or was cancelled. The first ending recorded stands. */
export async function recordStop(
  services: Services,
  owner: Owner,
  id: string,
  stop: { status: 'failed' | 'cancelled'; reason: string; unconfirmed?: boolean },
): Promise<void> {
  const { status, reason, unconfirmed = false } = stop;
  const account = await accountOf(services, owner, id);
  const reply = { ...account, text: paragraphs(escapeMarkdown(reason), account.text) };
  const response = fullText(reply);
  const store = workflowStore(services.db, owner);
  if (status === 'cancelled')
    await store.record(id, 'end', { type: 'workflow.cancelled', response }, { status, reply });
  else {
    const event = { type: 'workflow.failed', error: reason, response } as const;
    await store.record(id, 'end', event, { status, reply, error: reason, unconfirmed });
  }
  services.metrics.countEnding(status);
  announceStatus(services, owner, id);
}

/** Both whoever sends a decision and the workflow that takes it record it. If they differ, the workflow's comes last. */
export async function recordDecision(
  services: Services,
  owner: Owner,
  id: string,
  { decision }: Decision,
): Promise<void> {
  const store = workflowStore(services.db, owner);
  const { approval } = await store.get(id);
  const update = { status: 'running', approval: approval && { ...approval, decision } } as const;
  await store.record(id, `resumed:${decision}`, { type: 'workflow.resumed', decision }, update);
  announceStatus(services, owner, id);
}
