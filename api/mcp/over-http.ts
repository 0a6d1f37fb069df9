import { StreamableHTTPServerTransport } from '@modelcontextprotocol/sdk/server/streamableHttp.js';
import type { Request, Response } from 'express';
import { answerFor } from '../../assistant/answer.js';
import { cancelWorkflow, decide } from '../../assistant/workflows.js';
import { describeCommand } from '../../commands/catalog.js';
import { commandsFor } from '../../commands/registry.js';
import type { RequestContext } from '../../domain/context.js';
import { hasEnded } from '../../domain/workflow.js';
import { waitFor } from '../../runtime/wait.js';
import { toPiperError } from '../errors.js';
import type { Backend } from '../route.js';
import { createMcpServer } from './server.js';
import { type Piper, WAIT_SECONDS } from './tools.js';

const waitMs = WAIT_SECONDS * 1000;

export async function answerMcp(backend: Backend, ctx: RequestContext, request: Request, response: Response) {
  const { services, assistant, limits } = backend;
  const piper: Piper = {
    commands: async () => commandsFor(ctx).map(describeCommand),
    async run(command, args, idempotencyKey) {
      await limits.count(response, ['user_requests', ctx.userId]);
      return assistant.run(ctx, { command, args }, undefined, { idempotencyKey, waitMs });
    },
    answer: async (id) => answerFor(await waitFor(services, ctx, id, waitMs)),
    async decide(id, decision) {
      await decide(services, ctx, id, decision);
      return answerFor(await waitFor(services, ctx, id, waitMs, ({ status }) => hasEnded(status)));
    },
    cancel: async (id) => answerFor(await cancelWorkflow(services, ctx, id)),
    explain(err) {
      const error = toPiperError(err);
      if (error.kind !== 'internal') return error;
      services.log.error({ err, request_id: ctx.requestId }, 'a tool call failed');
      return { code: error.code, message: `${error.message} It is ${ctx.requestId}.` };
    },
  };
  const server = createMcpServer(piper);
  const transport = new StreamableHTTPServerTransport({ sessionIdGenerator: undefined, enableJsonResponse: true });
  response.on('close', () => void server.close());
  await server.connect(transport);
  await transport.handleRequest(request, response, request.body);
}
