import { isAfter } from '../../domain/dates/clock.js';
import { md } from '../../domain/markdown.js';
import { attentionOf } from '../../domain/rooms/attention.js';
import { hotPaths } from '../../domain/rooms/heat.js';
import { byTime, objectsIn } from '../../domain/rooms/memory.js';
import { count, listOf, shorten, wordsOf } from '../../domain/words.js';
import { text } from '../arguments.js';
import { readCommand } from '../command.js';
import { examples } from './examples.js';
import { listingArgs, listMessages, scopeIn } from './listing.js';

const ROOMS_NAMED = 5;
const ONESELF = /^@?(?:me|mine|myself|my (?:name|handle))$/i;

function hasWords(message: string, query: string): boolean {
  const wanted = wordsOf(query).filter((word) => !/^(?:the|an?|our)$/.test(word));
  const words = wordsOf(message);
  // Some scripts put no spaces between words, and some queries have no words.
  const literal = /\P{ASCII}/u.test(query) || wanted.length === 0;
  if (literal && message.toLowerCase().includes(query.toLowerCase())) return true;
  return wanted.length > 0 && wanted.every((stem) => words.some((word) => word.startsWith(stem)));
}

export const findMentions = readCommand({
  name: 'find_mentions',
  title: 'Find mentions',
  description: 'Finds chat messages of the past day that mention you, or a topic, in the channels you belong to.',
  group: 'knowledge',
  needs: 'chat',
  keywords: ['tagged', 'pinged', 'chat'],
  args: listingArgs.extend({ query: text(200).optional().describe('Words to look for, instead of your own name') }),
  examples: examples.find_mentions,
  parse(said) {
    const scope = scopeIn(said);
    const aboutOneself = /\b(?:me|my|I)\b/i.test(said.text) && !/\b(?:mentions of|about|search)\b/i.test(said.text);
    const topical =
      !aboutOneself && /\b(?:of|about|for|mention(?:s|ed|ing)?|discuss\w*|brought up) \S/i.test(said.text);
    return { ...scope, query: topical ? said.subject() : undefined };
  },
  read: (call, args) =>
    listMessages(call, args, ({ rooms, personId, from, now }) => {
      const query = args.query && !ONESELF.test(args.query) ? args.query : undefined;
      const found = attentionOf(rooms, personId, now).filter(({ message }) => {
        if (isAfter(from, message.at)) return false;
        if (query) return !message.addressed && hasWords(message.text, query);
        return message.person_id !== personId && message.mentions.includes(personId);
      });
      const what = query ? md`"${query}"` : 'you';
      return { found, noun: 'message', some: `Mentions of ${what}`, none: `I saw no mention of ${what}` };
    }),
});

export const whatDidIMiss = readCommand({
  name: 'what_did_i_miss',
  title: 'What did I miss?',
  description:
    'Lists what is waiting for you in your chat channels, most pressing first, and where else people talked.',
  group: 'standup',
  category: 'status',
  needs: 'chat',
  keywords: ['catch up', 'unread', 'chat'],
  args: listingArgs,
  examples: examples.what_did_i_miss,
  parse: scopeIn,
  read: (call, args) =>
    listMessages(call, args, ({ rooms, personId, from, now }) => {
      const all = attentionOf(rooms, personId, now).filter(({ at }) => !isAfter(from, at));
      const unseen = all.filter(({ room, message, pulls }) => {
        const lastHere = room.inhabitants.get(personId);
        return pulls.length === 0 && !message.addressed && (!lastHere || isAfter(message.at, lastHere));
      });
      const activity = rooms
        .map((room) => ({ channel: room.name, messages: unseen.filter((item) => item.room === room).length }))
        .filter(({ messages }) => messages > 0)
        .sort((a, b) => b.messages - a.messages);
      const places = activity.slice(0, ROOMS_NAMED).map(({ channel, messages }) => `${messages} in #${channel}`);
      if (activity.length > ROOMS_NAMED) places.push(`some in ${count(activity.length - ROOMS_NAMED, 'more channel')}`);
      return {
        ...{ noun: 'message', some: 'Waiting for you', none: 'I saw nothing that is waiting for you' },
        found: all.filter(({ pulls }) => pulls.length > 0),
        after: places.length > 0 && md`Other messages since you last took part: ${listOf(places)}.`,
        data: { activity },
      };
    }),
});

export const whatsHot = readCommand({
  name: 'whats_hot',
  title: "What's hot?",
  description: 'Lists the busiest threads of the past day in a chat channel, or in all that you belong to.',
  group: 'standup',
  category: 'status',
  needs: 'chat',
  keywords: ['busy', 'trending', 'threads', 'chat'],
  args: listingArgs,
  examples: examples.whats_hot,
  parse: scopeIn,
  read: (call, args) =>
    listMessages(call, args, ({ rooms, from, now }) => {
      const said = rooms
        .flatMap((room) => objectsIn(room).map((message) => ({ room, message, score: 0, reason: 'no replies yet' })))
        .filter(({ message }) => !message.addressed && !isAfter(from, message.at));
      const people = new Set(said.map(({ message }) => message.person_id)).size;
      const [only] = args.channel ? rooms : [];
      const place = only?.purpose ? md` in #${only.name} (${shorten(only.purpose, 120)})` : '';
      const hot = hotPaths(rooms, from, now);
      const latest = said.toSorted((a, b) => byTime(b.message, a.message));
      return {
        ...(hot.length > 0
          ? { found: hot, noun: 'thread', some: 'Hottest' }
          : { found: latest, noun: 'message', some: 'No thread is busy. The latest' }),
        none: 'I saw no messages',
        after:
          said.length > 0 && `${count(people, 'person', 'people')} wrote ${count(said.length, 'message')}${place}.`,
        data: { messages: said.length, people, purpose: only?.purpose },
      };
    }),
});
