import { z } from 'zod';
import type { Said } from '../../domain/language/said.js';
import { md, paragraphs, quote } from '../../domain/markdown.js';
import { fullText, Question } from '../../domain/reply.js';
import { text } from '../arguments.js';
import { type Call, writeCommand } from '../command.js';
import { standup } from '../standup/standup.js';
import { CHANNEL, roomFor } from './room.js';

const ONLY_POINTS = /^(?:this|that|it|an? (?:message|note|update)(?: on \w+)?)?$/i;

/** The first channel is where it goes. Any later one is part of the message. */
function postIn(said: Said) {
  const found = CHANNEL.exec(said.text);
  const channel = found?.[1] ?? found?.[2];
  const before = said.text.slice(0, found?.index);
  if (/^\W*(?:\w+ ){1,4}(?:my|today's) stand-?up(?: (?:to|in|with|on))?\W*$/i.test(before))
    return { channel, standup: true };
  const after = found && said.text.slice(found.index + found[0].length);
  const words =
    after
      ?.replace(/^(?: channel)?\s*(?:[:,-]|(?:saying|that|with|know(?: that)?)\b:?)?\s*|^[.!?]$/i, '')
      .replace(/^[.!?]$/, '') || said.subject();
  const message = words?.trim().replace(/^["“]([^"“”]+)["”]\.?$/, '$1') ?? '';
  return { channel, text: ONLY_POINTS.test(message) ? undefined : message };
}

async function contentOf(call: Call, args: { text?: string; standup?: boolean }, sender: string): Promise<string> {
  if (args.standup) return paragraphs(md`From ${sender}:`, fullText(await standup.read(call, standup.args.parse({}))));
  if (!args.text) throw new Question('What should I post?', { argument: 'text' });
  return `${md`From ${sender}:`}\n${quote(args.text)}`;
}

export const postMessage = writeCommand({
  name: 'post_message',
  title: 'Post a message',
  description: 'Posts your words, or your standup, in a chat channel under your name.',
  group: 'standup',
  keywords: ['chat', 'channel', 'announce', 'send'],
  needs: 'chat',
  args: z.object({
    channel: text(200).meta({ description: "The channel's name or id", ask: 'Which channel?' }),
    text: text(10_000).optional().describe('What to post. It is shown as written, and pings nobody'),
    standup: z.boolean().optional().describe('Post your standup in place of a text'),
  }),
  examples: [
    'post in #general: [the release is out]',
    'tell #mobile that [the build is fixed]',
    'send a message to #design saying [mockups are ready for review]',
    'post [we are starting in five minutes] to #team',
    'announce in #launch that [we shipped]',
    "let the team know on Slack that [I'm out tomorrow]",
    'share that in #product',
    'message the #support channel: [the outage is over]',
    'say [good morning everyone] in #random',
    'slack the engineering channel that [the freeze starts today]',
    'post my standup to #team',
    'share my standup in #daily',
    'write in #ops [deploys are paused]',
    'drop a note in #sales that [the demo moved to Friday]',
    'post a message on Slack',
    'ping #backend with [who owns the billing service?]',
    'let #growth know that [the experiment has ended]',
    'post to #releases: [version 2.4 is live]',
  ],
  parse: postIn,
  workflow: 'postMessage',
  async prepare(call, args) {
    const { chat, person_id, room } = await roomFor(call, args.channel);
    // As if it were asked for in that room, so that a standup quotes no other private one.
    const ctx = { ...call.ctx, source: room.provider, origin: { team_id: room.team_id, room_id: room.room_id } };
    const content = await contentOf({ ...call, ctx }, args, await chat.personName(person_id));
    return { input: { room, text: content }, text: md`Posting in #${room.name}.` };
  },
  done: (posted) => ({ text: md`Posted in #${posted.channel}.`, data: posted }),
});
