import { z } from 'zod';
import { answerFor } from '../../assistant/answer.js';
import { cancelWorkflow, decide, describeWorkflows, workflowEvents } from '../../assistant/workflows.js';
import { type WorkflowRecord, workflowStore } from '../../db/workflows.js';
import { hasEnded, WORKFLOW_STATUSES } from '../../domain/workflow.js';
import { waitFor } from '../../runtime/wait.js';
import { answerReply, replyOf, total_count, workflow } from '../openapi/replies.js';
import { type Incoming, pageQuery, route, type Stream } from '../route.js';
import { deliveryOf } from '../turns.js';

const workflowReply = replyOf('WorkflowReply', workflow.shape);

const describe = async ({ services, ctx }: Incoming, record: WorkflowRecord) =>
  (await describeWorkflows(services, ctx, [record]))[0];

export const workflowRoutes = [
  route({
    method: 'get',
    path: '/workflows',
    summary: 'List your workflows, newest first',
    reply: replyOf('WorkflowList', { workflows: z.array(workflow), total_count }),
    query: z.object({
      status: z.enum(WORKFLOW_STATUSES).optional(),
      type: z.string().max(100).optional(),
      ...pageQuery,
    }),
    async handle({ services, ctx, query: { limit, offset, ...filter } }) {
      const { rows, total_count } = await workflowStore(services.db, ctx).list(filter, { limit, offset });
      return { workflows: await describeWorkflows(services, ctx, rows), total_count };
    },
  }),

  route({
    method: 'get',
    path: '/workflows/:id',
    summary: "Get a workflow's status and tasks",
    reply: workflowReply,
    headers: ['Prefer'],
    handle: async (incoming) => {
      const { services, ctx, param, request } = incoming;
      return describe(incoming, await waitFor(services, ctx, param('id'), deliveryOf(request).waitMs ?? 0));
    },
  }),

  route({
    method: 'get',
    path: '/workflows/:id/answer',
    summary: 'Get the answer to the request that started a workflow, as it stands now',
    reply: answerReply,
    headers: ['Prefer'],
    handle: async ({ services, ctx, param, request }) =>
      answerFor(await waitFor(services, ctx, param('id'), deliveryOf(request).waitMs ?? 0)),
  }),

  route({
    method: 'post',
    path: '/workflows/:id/cancel',
    summary: 'Cancel a workflow',
    reply: workflowReply,
    handle: async (incoming) =>
      describe(incoming, await cancelWorkflow(incoming.services, incoming.ctx, incoming.param('id'))),
  }),

  route({
    method: 'post',
    path: '/approvals/:id',
    summary: 'Approve or reject a preview',
    reply: answerReply,
    headers: ['Prefer'],
    body: z.object({ decision: z.enum(['approve', 'reject']), drop: z.array(z.int()).max(1000).optional() }),
    async handle({ services, ctx, param, body, request }) {
      const { id } = await decide(services, ctx, param('id'), body);
      return answerFor(
        await waitFor(services, ctx, id, deliveryOf(request).waitMs ?? 0, ({ status }) => hasEnded(status)),
      );
    },
  }),
];

export const workflowStream: Stream = {
  path: /^\/ws\/workflows\/([^/]+)$/,
  async open({ services }, ctx, { params: [id = ''], signal }) {
    const record = await workflowStore(services.db, ctx).get(id);
    return workflowEvents(services, ctx, record.id, signal);
  },
};
