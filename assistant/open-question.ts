import { argumentsOf, coerceArgs } from '../commands/arguments.js';
import { type Command, plainExample } from '../commands/command.js';
import type { OpenQuestion } from '../domain/conversation.js';
import type { Args } from '../domain/reply.js';
import { wordsOf } from '../domain/words.js';
import type { Classification } from './classify/reading.js';

const CLEARLY_A_REQUEST = 0.85;
const asksSomething = /^\W*(what|who|when|where|which|how|why|is|are|do|does|did|can|could|will|would)\b.*\?\s*$/is;
const statesSomething =
  /^(?!\W*(what|who|which|how|when|show|list|tell|remind)\b)[^:"]*\b(is|are|was|fails?|crash(es)?|breaks?|should|cannot|(can|does|do|won|is|are)n?['’]t)\b/i;
const notAVerb = new Set('the a an my our this that today tomorrow next in on at for'.split(' '));

/** Whether a message that follows a question is a request of its own, rather than the answer. */
export function isNewRequest(message: string, { verdict, readings: [best], method }: Classification): boolean {
  if (asksSomething.test(message)) return true;
  if (verdict !== 'sure' || !best || best.confidence < CLEARLY_A_REQUEST) return false;
  if (best.command.name === 'greeting') return method === 'exact';
  // "Search is slow" and "#12" sound like commands too. A request opens the way its command's examples do.
  const openings = new Set(
    best.command.examples
      .filter((example) => !example.startsWith('['))
      .map((example) => wordsOf(plainExample(example))[0]),
  );
  const opensLikeOne = wordsOf(message)
    .slice(0, 4)
    .some((word) => openings.has(word) && !notAVerb.has(word));
  return method === 'learned' || (opensLikeOne && !statesSomething.test(message));
}

/** The waiting request's arguments, with the message as the one that it lacked. */
export function withAnswer(
  command: Command,
  { args, argument }: NonNullable<OpenQuestion['incomplete']>,
  message: string,
): Args {
  const refers = argumentsOf(command).find(({ name }) => name === argument)?.refers;
  const bare = message.trim().replace(/^["“]([^"“”]+)["”]\.?$/, '$1');
  const value = refers
    ? bare.replace(/^(?:issue|ticket|number|in|for)\s+|[.!]$/gi, '')
    : bare.replace(/^([^.\n]*)\.$/, '$1');
  return { ...args, ...coerceArgs(command, { [argument]: value }) };
}
