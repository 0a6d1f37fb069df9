import { z } from 'zod';
import { text } from '../../commands/arguments.js';
import { accountStore } from '../../db/accounts.js';
import { llmUsageStore } from '../../db/llm-usage.js';
import { SAMPLE_WORKSPACE_ID } from '../../domain/context.js';
import { connections } from '../../runtime/connections.js';
import { apiKey, integration, profileFields } from '../openapi/records.js';
import { replyOf } from '../openapi/replies.js';
import { route } from '../route.js';

export const accountRoutes = [
  route({
    method: 'get',
    path: '/me',
    summary: 'Who this key acts as, and the LLM tokens they have used',
    reply: replyOf('Profile', profileFields),
    async handle({ services: { db }, ctx }) {
      const [profile, llm_usage] = await Promise.all([
        accountStore(db, ctx).profile(),
        llmUsageStore(db, ctx).totals(),
      ]);
      return {
        user_id: ctx.userId,
        workspace_id: ctx.workspaceId,
        ...profile,
        demo: ctx.workspaceId === SAMPLE_WORKSPACE_ID,
        llm_usage,
      };
    },
  }),

  route({
    method: 'get',
    path: '/keys',
    summary: 'List your API keys',
    reply: replyOf('KeyList', { keys: z.array(apiKey) }),
    handle: async ({ services, ctx }) => ({ keys: await accountStore(services.db, ctx).listKeys() }),
  }),

  route({
    method: 'post',
    path: '/keys',
    summary: 'Create an API key, which is shown only this once',
    reply: replyOf('NewKeyReply', { key: apiKey, api_key: z.string() }),
    statuses: [201],
    body: z.object({ name: text(100).default('key') }),
    handle({ services, ctx, body, response }) {
      response.status(201);
      return accountStore(services.db, ctx).createKey(body.name);
    },
  }),

  route({
    method: 'delete',
    path: '/keys/:id',
    summary: 'Revoke an API key',
    reply: replyOf('KeyReply', { key: apiKey }),
    handle: async ({ services, ctx, param }) => ({ key: await accountStore(services.db, ctx).revokeKey(param('id')) }),
  }),

  route({
    method: 'get',
    path: '/integrations',
    summary: 'List the providers, and which you have connected',
    reply: replyOf('IntegrationList', { integrations: z.array(integration) }),
    handle: async ({ services, ctx }) => ({ integrations: await connections(services, ctx).list() }),
  }),

  route({
    method: 'put',
    path: '/integrations/:provider',
    summary: 'Check and save your credentials for a provider',
    reply: replyOf('IntegrationReply', { integration }),
    body: z.object({ token: text(8000).optional(), url: text(2000).optional(), email: text(320).optional() }),
    handle: async ({ services, ctx, param, body }) => ({
      integration: await connections(services, ctx).save(param('provider'), body),
    }),
  }),

  route({
    method: 'delete',
    path: '/integrations/:provider',
    summary: 'Delete your credentials for a provider',
    reply: replyOf('DisconnectionReply', { provider: z.string(), connected: z.boolean() }),
    async handle({ services, ctx, param }) {
      await connections(services, ctx).remove(param('provider'));
      return { provider: param('provider'), connected: false };
    },
  }),
];
