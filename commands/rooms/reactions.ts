import { z } from 'zod';
import { PiperError } from '../../domain/errors.js';
import { md } from '../../domain/markdown.js';
import { Question } from '../../domain/reply.js';
import { type Deed, deedByRule } from '../../domain/rooms/decide.js';
import { inhabitantOf } from '../../runtime/rooms.js';
import { text } from '../arguments.js';
import { writeCommand } from '../command.js';
import { examples } from './examples.js';
import { channelIn, linkStep, roomNamed } from './place.js';

const PICTURES: Record<string, string> = {
  '🎫': 'ticket',
  '🎟': 'admission_tickets',
  '🐛': 'bug',
  '🐞': 'ladybug',
  '📌': 'pushpin',
  '🔖': 'bookmark',
  '📝': 'memo',
};
const EMOJI = /(?<!\w):([\w+'-]+):(?!\w)|(\p{Extended_Pictographic})/u;
const WORDED =
  /\b(?!(?:the|an?|that|this|on|off|by|with|to|from|for|disable|enable|stop)\b)([\w-]+) (?:emoji|reaction)/i;

const EFFECTS: Record<Deed, string> = {
  file_issue: 'files the message as an issue, in the name of whoever reacted',
  add_todo: 'puts the message on the todo list of whoever reacted',
};
const UNKNOWN_EFFECT = 'files the message or makes it a todo, if the LLM can tell from its name which it means';

function emojiName(given: string): string {
  const name = PICTURES[given.replace('\uFE0F', '')] ?? given.replace(/^:|:$/g, '').toLowerCase();
  if (/^[\p{L}\p{N}_+'-]+$/u.test(name)) return name;
  throw new PiperError('invalid', 'Give the emoji by its name, such as :ticket:.');
}

export const setReaction = writeCommand({
  name: 'set_channel_reaction',
  title: 'Act on a reaction',
  description: 'Opts a chat channel in or out of an emoji that files a message as an issue, or makes it a todo.',
  group: 'settings',
  needs: 'chat',
  keywords: ['emoji', 'react', 'chat'],
  args: z.object({
    channel: text(100).optional().describe('A channel that you belong to; in chat, the one you are in unless given'),
    emoji: text(100).default('ticket').describe("The emoji's name"),
    enabled: z.boolean().default(true).describe('False opts the channel out again'),
  }),
  examples: examples.set_channel_reaction,
  parse(said) {
    const [, name, picture] = EMOJI.exec(said.text) ?? WORDED.exec(said.text) ?? [];
    const off = /\b(?:off|stop|disable|ignore|remove|out|no (?:more|longer))\b/i.test(
      said.text.replace(/[#:]\S+/g, ''),
    );
    return { channel: channelIn(said), emoji: name ?? picture, enabled: !off };
  },
  workflow: 'setRoomReaction',
  async prepare(call, { channel, emoji: given, enabled }) {
    const { services, ctx } = call;
    const emoji = emojiName(given);
    const inhabitant = await inhabitantOf(services, ctx);
    if (!inhabitant) throw new PiperError('not_connected', await linkStep(call));
    if (enabled && !deedByRule(emoji) && !services.llm.configured) {
      const advice = 'Use :ticket: or :bug: to file an issue, or :pushpin: to add a todo.';
      throw new PiperError('invalid', `Without an LLM I cannot tell what :${emoji}: should do. ${advice}`);
    }
    const here = inhabitant.rooms.find(({ id }) => id === ctx.origin?.room_id);
    const room = channel ? roomNamed(call, inhabitant, channel) : here;
    if (!room) throw new Question('In which channel?', { argument: 'channel' });
    const { provider, team_id } = inhabitant.person;
    return {
      input: { room: { provider, team_id, room_id: room.id }, channel: room.name, emoji, enabled },
      text: md`Turning ${enabled ? 'on' : 'off'} :${emoji}: in #${room.name}.`,
    };
  },
  done(result) {
    const { channel, emoji, enabled, changed, reactions } = result;
    const deed = deedByRule(emoji);
    const effect = enabled
      ? `${changed ? 'now' : 'already'} ${deed ? EFFECTS[deed] : UNKNOWN_EFFECT}`
      : `${changed ? 'no longer does' : 'did not do'} anything`;
    const others = reactions.filter((other) => other !== emoji).map((other) => `:${other}:`);
    const rest = others.length > 0 ? md` Still on there: ${others.join(' ')}` : '';
    return { text: `${md`In #${channel}, reacting with :${emoji}: ${effect}.`}${rest}`, data: result };
  },
});
