import { z } from 'zod';
import { text } from '../../commands/arguments.js';
import { intentReply } from '../openapi/conversation-replies.js';
import { intent, replyOf } from '../openapi/replies.js';
import { route, STARTS_WORK, sessionId } from '../route.js';
import { countMessage, deliveryOf, withStatus } from '../turns.js';

const said = {
  message: text(10_000),
  session_id: sessionId.nullish().describe('Any text. Messages that share one are a conversation'),
};

export const intentRoutes = [
  route({
    method: 'post',
    path: '/intent',
    summary: 'Say something to Piper',
    reply: intentReply,
    ...STARTS_WORK,
    body: z.object({
      ...said,
      project_id: text(200).nullish().describe('The project that the message is about'),
      allow_duplicate: z.boolean().nullish().describe('File an issue without looking for duplicates'),
    }),
    async handle(incoming) {
      const { assistant, ctx, body, request } = incoming;
      const session_id = body.session_id ?? undefined;
      await countMessage(incoming, session_id);
      const message = {
        message: body.message,
        session_id,
        project_id: body.project_id ?? undefined,
        allow_duplicate: body.allow_duplicate ?? undefined,
      };
      return withStatus(incoming, await assistant.say(ctx, message, deliveryOf(request)));
    },
  }),

  route({
    method: 'post',
    path: '/intent/classify',
    summary: 'See how a message would be understood, without acting on it',
    reply: replyOf('ClassificationReply', { intent, alternatives: z.array(intent) }),
    body: z.object(said),
    async handle({ assistant, limits, ctx, body, response }) {
      await limits.count(response, ['classifications', ctx.userId]);
      return assistant.classify(ctx, body.message, body.session_id ?? undefined);
    },
  }),
];
