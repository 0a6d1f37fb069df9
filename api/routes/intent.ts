import { z } from 'zod';
import { text } from '../../commands/arguments.js';
import { route, sessionId } from '../route.js';
import { countMessage, deliveryOf, withStatus } from '../turns.js';

const said = { message: text(10_000), session_id: sessionId.nullish() };

export const intentRoutes = [
  route({
    method: 'post',
    path: '/intent',
    summary: 'Say something to Piper',
    body: z.object({ ...said, project_id: text(200).nullish(), allow_duplicate: z.boolean().nullish() }),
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
    body: z.object(said),
    async handle({ assistant, limits, ctx, body, response }) {
      await limits.count(response, ['classifications', ctx.userId]);
      return assistant.classify(ctx, body.message, body.session_id ?? undefined);
    },
  }),
];
