import { z } from 'zod';
import { text } from '../../commands/arguments.js';
import { commandNamed, commandsFor } from '../../commands/registry.js';
import { conversationStore } from '../../db/conversations.js';
import { learningStore } from '../../db/learning.js';
import { PiperError } from '../../domain/errors.js';
import { feedbackFields } from '../openapi/records.js';
import { replyOf } from '../openapi/replies.js';
import { route, sessionId } from '../route.js';

export const feedbackRoute = route({
  method: 'post',
  path: '/feedback',
  summary: 'Rate a turn, or name the command that its message meant',
  reply: replyOf('FeedbackReply', feedbackFields),
  body: z
    .object({
      turn_id: z.string().max(100).optional(),
      session_id: sessionId.optional().describe("Instead of turn_id: this session's latest turn"),
      rating: z.enum(['up', 'down']).optional(),
      correct_action: text(100).optional(),
      comment: text(2000).optional(),
    })
    .refine((body) => body.turn_id ?? body.session_id, 'give turn_id or session_id')
    .refine((body) => body.rating ?? body.correct_action ?? body.comment, 'give rating, correct_action or comment'),
  async handle({ services: { db }, ctx, body: { turn_id, session_id = '', ...feedback } }) {
    const conversations = conversationStore(db, ctx);
    const turn = turn_id ? await conversations.findTurn(turn_id) : (await conversations.recentTurns(session_id, 1))[0];
    if (!turn) throw new PiperError('not_found', 'You have no such turn. Use the turn_id of a reply.');
    const command = feedback.correct_action && commandNamed(commandsFor(ctx), feedback.correct_action).name;
    if (command && ['choice', 'direct'].includes(turn.intent.method)) {
      throw new PiperError(
        'invalid',
        'That turn was an answer or a named command, so there is no sentence to learn. Rate it instead.',
      );
    }
    const store = learningStore(db, ctx);
    const learned = command
      ? await store.learn({ phrase: turn.user_message, command, args: {}, source: 'feedback' })
      : null;
    return { feedback: await store.saveFeedback({ turn_id: turn.id, ...feedback }), learned };
  },
});
