import express, { Router } from 'express';
import { z } from 'zod';
import { PiperError } from '../../domain/errors.js';
import { BODY_LIMIT_BYTES } from '../errors.js';
import type { Backend } from '../route.js';
import { handleIncoming } from './incoming.js';

const addressCheck = z.object({ type: z.literal('url_verification'), challenge: z.string() });
const loadReceiver = () => import('../../integrations/chat/slack/receive.js');

/** Events, slash commands and interactions all come to one address. */
export function slackEvents(backend: Backend): Router {
  const { services } = backend;
  const readBytes = express.raw({ type: () => true, limit: BODY_LIMIT_BYTES });

  return Router().post('/slack/events', readBytes, async (request, response) => {
    const { SLACK_BOT_TOKEN, SLACK_SIGNING_SECRET } = services.settings;
    if (!SLACK_BOT_TOKEN || !SLACK_SIGNING_SECRET)
      throw new PiperError('not_found', 'Set SLACK_BOT_TOKEN and SLACK_SIGNING_SECRET to take events from Slack.');
    const { receive, verifiedPayload } = await loadReceiver();
    const payload = verifiedPayload(SLACK_SIGNING_SECRET, String(request.body ?? ''), (name) => request.get(name));
    const check = addressCheck.safeParse(payload).data;
    const answer = check
      ? { challenge: check.challenge }
      : await receive(services, payload, (incoming) => handleIncoming(backend, incoming));
    answer ? response.json(answer) : response.end();
  });
}

/** Loads the SDK ahead of the first event, which has only 3 s, and opens Socket Mode if it is set up. */
export async function connectSlack(backend: Backend, signal: AbortSignal): Promise<void> {
  const { services } = backend;
  const { SLACK_BOT_TOKEN, SLACK_APP_TOKEN } = services.settings;
  if (!SLACK_BOT_TOKEN) return;
  const { slackApi } = await import('../../integrations/chat/slack/api.js');
  await loadReceiver();
  slackApi(services)
    .self()
    .catch((err) => services.log.warn({ err }, 'could not reach Slack'));
  if (!SLACK_APP_TOKEN) return;
  const { listenOnSocket } = await import('../../integrations/chat/slack/socket.js');
  void listenOnSocket(services, SLACK_APP_TOKEN, (incoming) => handleIncoming(backend, incoming), signal);
}
