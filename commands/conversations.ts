import { DateTime } from 'luxon';
import { z } from 'zod';
import { conversationStore } from '../db/conversations.js';
import type { Turn } from '../domain/conversation.js';
import { bullets, md, paragraphs, plainText } from '../domain/markdown.js';
import type { Reply } from '../domain/reply.js';
import { shorten } from '../domain/words.js';
import { withOutcomes } from '../runtime/turns.js';
import { pageCount, paging, text } from './arguments.js';
import { type Call, readCommand } from './command.js';

type Found = { rows: (Turn & { session_id: string })[]; total_count: number };

async function turnList(
  { services, ctx }: Call,
  { rows, total_count }: Found,
  offset: number,
  scope: string,
): Promise<Reply> {
  const turns = (await withOutcomes(services, ctx, rows)).map(
    ({ id, session_id, turn_number, user_message, assistant_response, created_at }) => ({
      id,
      session_id,
      turn_number,
      user_message,
      assistant_response,
      timestamp: created_at,
    }),
  );
  const lines = turns.map(({ timestamp, user_message, assistant_response }) => {
    const when = DateTime.fromISO(timestamp, { zone: ctx.timezone, locale: 'en-GB' }).toFormat('d LLL HH:mm');
    return md`${when}: "${shorten(user_message, 120)}" → ${shorten(plainText(assistant_response), 120)}`;
  });
  const heading =
    total_count > 0
      ? `${pageCount(turns.length, total_count, offset, 'message')}${scope}, newest first:`
      : `No messages${scope}.`;
  return { text: paragraphs(heading, bullets(lines)), data: { turns, total_count } };
}

const searchConversations = readCommand({
  name: 'search_conversations',
  title: 'Search conversations',
  description: 'Finds what you and Piper said earlier.',
  group: 'knowledge',
  args: z.object({
    query: text(500).meta({ description: 'Words to look for', ask: 'What should I look for?' }),
    ...paging,
  }),
  examples: [
    'search our conversations for [pricing]',
    'when did we talk about [the rebrand]?',
    'what did I tell you about [the launch date]',
    'find the chat where we discussed [hiring]',
    'did we ever discuss [annual plans]',
    'look through my chat history for [Acme]',
    'what did you say earlier about [the roadmap]',
    'have I asked you about [invoices] before',
    'search past chats: [migration]',
    'find my earlier messages about [the offsite]',
    'in which conversation did I mention [churn]',
    'what did we decide about [the beta] last time we spoke',
    'dig up our discussion of [rate limits]',
    'search my previous sessions for [budget]',
    'recall what we said about [onboarding]',
    "didn't we chat about [the price rise] last week",
    'I mentioned [a vendor] to you once, find that',
    'what was it you told me about [the outage]',
    'go back through our chats for [OKRs]',
    'when did I last bring up [hiring] with you',
  ],
  parse: (said) => ({ query: said.subject() }),
  read: async (call, { query, ...page }) =>
    turnList(
      call,
      await conversationStore(call.services.db, call.ctx).search(query, page),
      page.offset,
      md` about "${query}"`,
    ),
});

const getConversationHistory = readCommand({
  name: 'get_conversation_history',
  title: 'Conversation history',
  description: 'Shows your latest messages and their replies.',
  group: 'knowledge',
  args: z.object({ session: text(200).optional().describe('Only the session with this id'), ...paging }),
  examples: [
    'show our conversation history',
    'what did I just ask you?',
    'what have we talked about so far',
    'show my last five messages',
    'recap this conversation',
    'what was my previous question',
    'chat history',
    'repeat what you just said',
    'scroll back through this chat',
    'what did we discuss earlier',
    'give me the transcript of this session',
    'what was your last answer',
    'where did we leave off',
    'list my recent conversations',
    'say that again',
    'what were we just on about',
    'play back our last few exchanges',
    'what have I asked you today',
    'print this chat',
    'remind me what I said a minute ago',
    'our messages so far',
  ],
  read: async (call, { session, ...page }) =>
    turnList(call, await conversationStore(call.services.db, call.ctx).history(page, session), page.offset, ''),
});

export const conversationCommands = [searchConversations, getConversationHistory];
