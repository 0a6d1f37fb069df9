import { type ChatReply, chatReplyStore } from '../../db/chat-replies.js';
import type { Outgoing, Posted } from '../../domain/chat.js';
import { isKind } from '../../domain/errors.js';
import { digest, stableUuid } from '../../domain/ids.js';
import { hasEnded, type Step } from '../../domain/workflow.js';
import type { Chat } from '../../integrations/chat/chat.js';
import { chatFor } from '../../integrations/chat/index.js';
import type { Services } from '../../runtime/services.js';
import { waitFor } from '../../runtime/wait.js';
import { sendOnce } from '../once.js';
import { viewOf } from './view.js';

// Most requests end within this, and are then one post with no update.
const FIRST_LOOK_MS = 700;

export function replyActivities(services: Services) {
  async function postOnce(step: Step, chat: Chat, { id, address }: ChatReply, message: Outgoing): Promise<Posted> {
    const replies = chatReplyStore(services.db, step.job);
    const place = address.place ?? { room_id: await chat.directRoom(address.person_id) };
    // With no receipt, `sendOnce` forgets a send as soon as it is settled. So the post is recorded before that.
    async function record(posted: Posted, shown: string | null): Promise<Posted> {
      await replies.markShown(id, posted, shown);
      return posted;
    }
    const { findPost } = chat;
    // Keyed by the reply, since several runs may deliver it, and kept apart from the request's own sends.
    const sending = { ...step, workflow_id: stableUuid('reply', id), id: place.room_id };
    return sendOnce<Posted, Posted>(services, sending, {
      what: `replying in ${chat.name}`,
      send: async (key) =>
        (await replies.find(id))?.posted ?? record(await chat.post(place, message, key), digest(message)),
      // Where Piper cannot look it sends again, since a reminder that comes twice is better than none.
      find: findPost && ((key, since) => findPost(place, key, since).then((found) => found && record(found, null))),
      done: (result) => ({ result }),
    });
  }

  async function show(step: Step, reply: ChatReply, message: Outgoing): Promise<void> {
    const replies = chatReplyStore(services.db, step.job);
    const { id, address } = reply;
    const chat = await chatFor(services, address.provider);
    if (!reply.posted) {
      try {
        await postOnce(step, chat, reply, message);
      } catch (error) {
        // Piper is not in that room, or no longer is. The asker still needs the reply.
        if (!isKind(error, 'not_found') || !address.place) throw error;
        await replies.readdress(id, { ...address, place: undefined });
      }
      const stored = await replies.find(id);
      return stored && show(step, stored, message);
    }
    // A post that was found again may show an earlier state, unless it has only one.
    if (reply.shown === digest(message) || !reply.workflow_id) return;
    await chat.update(reply.posted, message);
    await replies.markShown(id, reply.posted, digest(message));
  }

  return {
    /** Makes a reply's one message show what there is to say now. */
    async showChatReply(step: Step, { id }: { id: string }): Promise<'missing' | 'running' | 'waiting' | 'ended'> {
      const reply = await chatReplyStore(services.db, step.job).find(id);
      if (!reply) return 'missing';
      const { workflow_id, posted, text } = reply;
      const record = workflow_id && (await waitFor(services, step.job, workflow_id, posted ? 0 : FIRST_LOOK_MS));
      await show(step, reply, record ? await viewOf(services, step.job, record) : { text: text ?? '' });
      if (!record || hasEnded(record.status)) return 'ended';
      return record.status === 'waiting' ? 'waiting' : 'running';
    },
  };
}
