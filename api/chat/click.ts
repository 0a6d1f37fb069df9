import { decide } from '../../assistant/workflows.js';
import { type ChatReply, chatReplyStore } from '../../db/chat-replies.js';
import { workflowStore } from '../../db/workflows.js';
import { type Press, pressOf } from '../../domain/chat-buttons.js';
import { jobContext } from '../../domain/context.js';
import { PiperError } from '../../domain/errors.js';
import type { ClickRequest } from '../../integrations/chat/chat.js';
import { startDelivery } from '../../runtime/chat-delivery.js';
import type { Backend } from '../route.js';
import { type Ask, converse } from './ask.js';
import { contextOf, type Visit, visit } from './visit.js';

/** What a button stands for, from what Piper stored when it showed it. */
async function meaningOf({ services, assistant, ctx }: Visit, reply: ChatReply, { verb, index }: Press): Promise<Ask> {
  const { workflow_id, session_id, question_id } = reply;
  if (workflow_id && verb === 'undo')
    return { action: { command: 'undo', args: { change: workflow_id } }, shared: true };
  if (workflow_id) {
    const action = (await workflowStore(services.db, ctx).get(workflow_id)).reply?.choices?.[index];
    if (action) return { action };
  } else if (session_id) {
    const { open } = (await assistant.openSession(ctx, session_id)).state;
    const choice = open?.id === question_id && open.choices[index];
    // Said as it would be typed, so that the choice is learned or confirmed in the same way.
    if (choice) return { text: open.offered ? choice.label : String(index + 1) };
  }
  throw new PiperError('conflict', 'The conversation has moved on since I offered that. Ask me again.');
}

export async function answerClick(backend: Backend, click: ClickRequest): Promise<void> {
  const { services } = backend;
  const press = pressOf(click.value);
  if (!press) return;
  const clicker = await contextOf(services, click);
  const reply = clicker && (await chatReplyStore(services.db, clicker).find(press.replyId));
  if (!reply)
    return visit(backend, click, (one) => one.reply({ text: 'Only the person who asked can use that button.' }));

  const { verb } = press;
  if (verb === 'approve' || verb === 'reject') {
    return visit(backend, click, async ({ ctx }) => {
      await decide(services, ctx, reply.id, { decision: verb });
      await startDelivery(services, jobContext(ctx), reply.id);
    });
  }

  // All of a reply's choices share one id, so two clicks make one change even on different buttons.
  const direct = click.direct || reply.address.direct || !reply.address.place;
  const asking = { ...click, id: `${verb}:${reply.id}`, direct };
  await visit(backend, asking, async (one) => {
    await converse(one, { ...(await meaningOf(one, reply, press)), session: reply.session_id ?? undefined });
    click.removeButtons?.().catch((err) => services.log.warn({ err }, 'could not remove used buttons'));
  });
}
