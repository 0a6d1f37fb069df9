import { requestKey } from '../../assistant/once.js';
import { receiptStore } from '../../db/receipts.js';
import { workflowStore } from '../../db/workflows.js';
import type { ChatMessage, ReactionEvent } from '../../domain/chat.js';
import type { Origin } from '../../domain/context.js';
import { isKind } from '../../domain/errors.js';
import { link, md, paragraphs, quote } from '../../domain/markdown.js';
import { shorten } from '../../domain/words.js';
import { hasEnded } from '../../domain/workflow.js';
import type { Chat, FileRequest } from '../../integrations/chat/chat.js';
import { chatFor } from '../../integrations/chat/index.js';
import type { Backend } from '../route.js';
import { converse } from './ask.js';
import { type Visit, visit } from './visit.js';

const TITLE_LENGTH = 100;
const MOST_QUOTED = 50;
const QUOTE_LENGTH = 3000;

/** Other people's words are the issue's content. They are quoted, and never read as a request. */
async function issueFrom(chat: Chat, first: ChatMessage, replies: ChatMessage[]) {
  const quoted = await Promise.all(
    [first, ...replies].slice(0, MOST_QUOTED).map(async ({ person_id, text }) => {
      const name = person_id && (await chat.personName(person_id).catch(() => undefined));
      return paragraphs(name && md`**${name}**:`, quote(shorten(text, QUOTE_LENGTH)));
    }),
  );
  const more = replies.length >= MOST_QUOTED && 'The thread goes on from there.';
  return {
    title: shorten(first.text.trim().split('\n')[0] || `A message in ${chat.name}`, TITLE_LENGTH),
    body: paragraphs(...quoted, more, `From ${link(`this message in ${chat.name}`, first.permalink)}.`),
  };
}

/** A person files a message once, unless that filing came to nothing or was undone. */
async function filingOf({ services: { db }, ctx, asking }: Visit, messageId: string) {
  for (let round = 0; ; round++) {
    const key = ['file', asking.provider, asking.team_id, asking.room_id, messageId, round].join(':');
    const earlier = await workflowStore(db, ctx).find(requestKey(ctx, key, null).workflowId);
    if (!earlier || !hasEnded(earlier.status)) return { key };
    const filed = (await receiptStore(db, ctx).ofWorkflow(earlier.id)).find(({ undone_at }) => !undone_at);
    if (filed) return { key, filed };
  }
}

/** Files a message, with the thread that it starts, as the person who asked or reacted. */
export async function fileMessage(backend: Backend, request: FileRequest | ReactionEvent, origin?: Partial<Origin>) {
  const chat = await chatFor(backend.services, request.provider);
  const given = request.kind === 'file_message' ? request.message : undefined;
  const message_id = request.kind === 'file_message' ? request.message.id : request.message_id;

  await visit(backend, request, async (one) => {
    const { key, filed } = await filingOf(one, message_id);
    if (filed) return one.reply({ text: `You have filed that already: ${link(filed.summary, filed.url)}` });
    // A shortcut brings its message along, so it works even where Piper cannot read.
    const [first = given, ...replies] = await chat.thread(request.room_id, message_id).catch((error) => {
      if (given && isKind(error, 'not_found', 'unsupported')) return [];
      throw error;
    });
    if (!first) return;
    const action = { command: 'create_issue', args: await issueFrom(chat, first, replies) };
    await converse(one, { action, key, origin }, { ...request, message_id, thread_id: first.thread_id });
  });
}
