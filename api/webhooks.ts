import { createHash } from 'node:crypto';
import express, { type RequestHandler, Router } from 'express';
import { z } from 'zod';
import { inProject, pickNamed } from '../commands/project-args.js';
import { projectStore } from '../db/projects.js';
import { deliveryStore, findWebhook, webhookStore } from '../db/webhooks.js';
import type { JobContext } from '../domain/context.js';
import { PiperError } from '../domain/errors.js';
import { Question } from '../domain/reply.js';
import { DELIVERED_SIGNAL, sameRepository, type Webhook } from '../domain/webhook.js';
import { webhookProvider } from '../integrations/webhooks/index.js';
import type { Services } from '../runtime/services.js';
import { refusal } from './auth.js';
import { publicUrl } from './cookies.js';
import { BODY_LIMIT_BYTES, metaFor } from './errors.js';
import { type Backend, route } from './route.js';

const withAddress = <Row extends Webhook>({ settings }: Services, webhook: Row) => ({
  ...webhook,
  url: `${publicUrl(settings)}/webhooks/${webhook.provider}?id=${webhook.id}`,
});

export const webhookRoutes = [
  route({
    method: 'post',
    path: '/webhooks',
    summary: "Get the address and your secret for a webhook on a project's repository",
    body: z.object(inProject),
    async handle({ services, ctx, body }) {
      const projects = await projectStore(services.db, ctx).list();
      let project: (typeof projects)[number] | undefined;
      try {
        project = pickNamed(projects, body) ?? projects.find(({ is_default }) => is_default);
      } catch (error) {
        throw error instanceof Question ? new PiperError('invalid', 'Several projects match. Give project_id.') : error;
      }
      if (!project) throw new PiperError('not_found', 'You have no active project yet. Create one first.');
      const { provider, repository } = project.tracker;
      const { instructions } = webhookProvider(provider) ?? {};
      if (!instructions || !repository) {
        throw new PiperError('unsupported', `Piper takes no webhooks from the tracker of ${project.name}.`);
      }
      const webhook = await webhookStore(services.db, services.secrets, ctx).ensure(provider, repository);
      return { webhook: { ...withAddress(services, webhook), instructions } };
    },
  }),

  route({
    method: 'get',
    path: '/webhooks',
    summary: 'List your webhooks, and when each last delivered',
    async handle({ services, ctx }) {
      const webhooks = await webhookStore(services.db, services.secrets, ctx).list();
      return { webhooks: webhooks.map((webhook) => withAddress(services, webhook)) };
    },
  }),

  route({
    method: 'delete',
    path: '/webhooks/:id',
    summary: 'Delete a webhook, with its secret and what it delivered',
    async handle({ services: { db, secrets }, ctx, param }) {
      if (await webhookStore(db, secrets, ctx).remove(param('id'))) return { id: param('id'), deleted: true };
      throw new PiperError('not_found', 'There is no such webhook. GET /api/v1/webhooks lists yours.');
    },
  }),
];

/** The delivery is already safe in Postgres, so if Temporal is away it waits there for the next one's run. */
async function wake({ temporal, settings, log }: Services, job: JobContext, webhook: Webhook): Promise<void> {
  await temporal
    .call((client) =>
      client.workflow.signalWithStart('followWebhook', {
        workflowId: `webhook-${webhook.id}`,
        taskQueue: settings.PIPER_TASK_QUEUE,
        args: [{ job, webhook }],
        signal: DELIVERED_SIGNAL,
      }),
    )
    .catch((err) => log.warn({ err, request_id: job.requestId }, 'a webhook delivery waits for Temporal'));
}

function receive(backend: Backend): RequestHandler {
  const { services } = backend;
  const { db, secrets } = services;
  return async (request, response) => {
    const provider = webhookProvider(String(request.params.provider));
    if (!provider) throw new PiperError('not_found', 'Piper takes no webhooks from that provider.');
    const delivery = { headers: request.headers, body: request.body ?? Buffer.alloc(0) };
    const found = await findWebhook(db, secrets, provider.provider, String(request.query.id));
    if (!found || !provider.isSigned(delivery, found.secret)) {
      const message = 'The signature does not match. Use the address and secret that POST /api/v1/webhooks gives.';
      throw await refusal(backend, request, message);
    }

    const { holder, webhook } = found;
    const { requestId } = response.locals;
    const { id, repository, event: told } = provider.read(delivery);
    // An organization's webhook also tells of its other repositories.
    const event = sameRepository(repository, webhook.repository) ? told : undefined;
    const body_hash = createHash('sha256').update(delivery.body).digest('hex');
    const isNew = await deliveryStore(db, holder).add({ webhook_id: webhook.id, delivery_id: id, body_hash }, event);
    // A repeat wakes it too, in case the first ended between the two steps.
    if (event?.item.kind === 'issue') {
      await wake(services, { ...holder, requestId, source: 'schedule', createdAt: new Date().toISOString() }, webhook);
    }
    const status = !isNew ? 'duplicate' : event ? 'accepted' : 'ignored';
    response.status(status === 'accepted' ? 202 : 200).json({ status, meta: metaFor(requestId) });
  };
}

const rawBody = express.raw({ type: () => true, limit: BODY_LIMIT_BYTES, inflate: false });

/** The addresses that providers are given. */
export const webhookReceivers = (backend: Backend): Router =>
  Router().post('/webhooks/:provider', rawBody, receive(backend));
