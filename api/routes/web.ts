import { z } from 'zod';
import { describeWorkflows } from '../../assistant/workflows.js';
import { conversationStore } from '../../db/conversations.js';
import { transcriptStore } from '../../db/transcripts.js';
import { workflowStore } from '../../db/workflows.js';
import { PiperError } from '../../domain/errors.js';
import { shorten } from '../../domain/words.js';
import { type Incoming, pageQuery, type Route, route } from '../route.js';

async function workflowsWithReceipts({ services, ctx }: Incoming, ids: string[]) {
  const [records, receipts] = await Promise.all([
    workflowStore(services.db, ctx).findMany(ids),
    transcriptStore(services.db, ctx).receipts(ids),
  ]);
  return (await describeWorkflows(services, ctx, records)).map((workflow) => ({
    ...workflow,
    receipts: receipts
      .filter(({ workflow_id }) => workflow_id === workflow.id)
      .map(({ id, summary, undone_at, inverse }) => ({
        id,
        summary,
        undone_at,
        can_undo: 'name' in inverse && !undone_at,
      })),
  }));
}

export const webRoutes: Route[] = [
  route({
    method: 'get',
    path: '/workflows/:id/receipts',
    summary: 'Get a workflow with a receipt for each change that it made',
    async handle(incoming) {
      const { id } = await workflowStore(incoming.services.db, incoming.ctx).get(incoming.param('id'));
      return (await workflowsWithReceipts(incoming, [id]))[0];
    },
  }),

  route({
    method: 'get',
    path: '/conversations',
    summary: 'List your conversations, the latest first',
    query: z.object(pageQuery),
    async handle({ services, ctx, query }) {
      const { rows, total_count } = await transcriptStore(services.db, ctx).sessions(query);
      const conversations = rows.map(({ first_message, ...row }) => ({
        ...row,
        title: shorten(first_message ?? '', 120),
      }));
      return { conversations, total_count };
    },
  }),

  route({
    method: 'get',
    path: '/conversations/:session_id',
    summary: "Get a conversation's latest turns, with their workflows and receipts as they are now",
    query: z.object({ limit: z.coerce.number().int().min(1).max(1000).default(30) }),
    async handle(incoming) {
      const { services, ctx, param, query } = incoming;
      const store = conversationStore(services.db, ctx);
      const session_id = param('session_id');
      const [conversation, turns] = await Promise.all([
        store.find(session_id),
        store.recentTurns(session_id, query.limit),
      ]);
      if (!conversation)
        throw new PiperError('not_found', 'You have no conversation with that id.', { code: 'SESSION_NOT_FOUND' });
      const [workflows, ratings] = await Promise.all([
        workflowsWithReceipts(
          incoming,
          turns.flatMap((turn) => turn.workflow_id ?? []),
        ),
        transcriptStore(services.db, ctx).ratings(turns.map(({ id }) => id)),
      ]);
      return {
        session_id,
        total_turns: conversation.total_turns,
        turns: turns.map((turn) => ({
          ...turn,
          rating: ratings.find(({ turn_id }) => turn_id === turn.id)?.rating ?? null,
        })),
        workflows,
        choices: conversation.state.open?.choices ?? [],
      };
    },
  }),
];
