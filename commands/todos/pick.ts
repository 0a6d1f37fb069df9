import { z } from 'zod';
import { conversationStore } from '../../db/conversations.js';
import { isUuid } from '../../db/schema.js';
import { PiperError } from '../../domain/errors.js';
import type { Said } from '../../domain/language/said.js';
import { md } from '../../domain/markdown.js';
import { parsePhrase } from '../../domain/references/phrase.js';
import { type Args, type Entity, Question } from '../../domain/reply.js';
import { count, folded, shorten, stemOf, wordsOf } from '../../domain/words.js';
import { withOutcomes } from '../../runtime/turns.js';
import { text } from '../arguments.js';
import type { Call } from '../command.js';

type Kind = 'todo' | 'reminder';

const MOST_OFFERED = 5;
const RECENT_TURNS = 10;
// Only right after the verb or the noun: the 3 in "I finished chapter 3" is no place in a list.
const NUMBERS =
  /(?<=^|^\w+ |\b(?:with|off|numbers?|to-?dos?|tasks?|items?|reminders?) )#?\d{1,3}(?:(?: ?(?:-|to|through|,|, and|and|&) ?| )#?\d{1,3})*(?=$|[,.!]| (?:is|are|as|done|complete|off|from)\b)/i;
const FILLER = new Set('the a an my to of for on about with todo task reminder follow up followup'.split(' '));

/** An id, a place in the list, or words. */
export const itemName = z.union([text(500), z.int().positive()]);

/** The latest turn of the session that showed at least `least` things of a kind. */
export async function lastShown({ services, ctx, sessionId }: Call, kind: Kind, least = 1) {
  if (!sessionId) return undefined;
  const { rows } = await conversationStore(services.db, ctx).history({ limit: RECENT_TURNS, offset: 0 }, sessionId);
  return (await withOutcomes(services, ctx, rows))
    .map(({ entities, created_at }) => ({ created_at, entities: entities.filter((entity) => entity.kind === kind) }))
    .find(({ entities }) => entities.length >= least);
}

function byWords(name: string, entities: Entity[]): Entity[] {
  const whole = folded(name);
  const exact = entities.filter(({ title }) => title === name || (whole && folded(title) === whole));
  const words = (parsePhrase(name)?.words ?? wordsOf(name)).filter((word) => !FILLER.has(word)).map(stemOf);
  if (exact.length > 0 || words.length === 0) return exact;
  return entities.filter(({ title, tags = [] }) => {
    const own = wordsOf([title, ...tags].join(' ')).map(stemOf);
    return words.every((word) => own.includes(word));
  });
}

/** Offers the entities. `argsFor` gives the arguments that choose one. */
export function whichOf(
  question: string,
  entities: Entity[],
  argument: string,
  argsFor: (id: string) => Args,
): Question {
  const options = entities
    .slice(0, MOST_OFFERED)
    .map(({ id, label, title }) => ({ label, words: [title], args: argsFor(id) }));
  return new Question(question, { options, argument });
}

export interface Shelf<Item> {
  kind: Kind;
  /** As the list command would show them now. */
  listed: Item[];
  /** Found by id, and by words when nothing listed fits. */
  others: Item[];
  entityOf(item: Item): Entity;
}

/** The one thing that a name means. With several it asks, and `argsFor` gives the arguments that choose one. */
export async function pickOne<Item extends { id: string }>(
  call: Call,
  { kind, listed, others, entityOf }: Shelf<Item>,
  name: string,
  argument: string,
  argsFor: (id: string) => Args,
): Promise<Item> {
  const all = [...listed, ...others];
  const missing = (what: string) => new PiperError('not_found', `${what} Say "list my ${kind}s" to see them.`);
  const phrase = parsePhrase(name);
  const pick = phrase?.words.length === 0 && !phrase.plural ? phrase.pick : undefined;
  const place = /^\d+$/.test(name) ? Number(name) : pick === 'last' ? listed.length : pick;
  if (typeof place === 'number') {
    // A number gets this far when the list on show did not settle it, and another list's number would be a guess.
    const shown = (await lastShown(call, kind, 2))?.entities;
    const item = shown ? all.find(({ id }) => id === shown[place - 1]?.id) : listed[place - 1];
    if (!item) throw missing(`There is no ${kind} ${place}: the list has ${count((shown ?? listed).length, kind)}.`);
    return item;
  }
  const matches =
    [listed, others].map((items) => byWords(name, items.map(entityOf))).find((found) => found.length > 0) ?? [];
  if (matches.length > 1) throw whichOf(md`Which ${kind} do you mean by "${name}"?`, matches, argument, argsFor);
  const item = all.find(({ id }) => id === (matches[0]?.id ?? name));
  if (item) return item;
  throw missing(isUuid(name) ? `That ${kind} is not on your list.` : `No ${kind} matches "${shorten(name, 80)}".`);
}

export async function pickEach<Item extends { id: string }>(
  call: Call,
  shelf: Shelf<Item>,
  names: (string | number)[],
  argument: string,
) {
  const picked = new Set<Item>();
  for (const [at, name] of names.entries()) {
    picked.add(await pickOne(call, shelf, String(name), argument, (id) => ({ [argument]: names.with(at, id) })));
  }
  return [...picked];
}

/** How a sentence names things: by numbers ("1, 2 and 4", "2 to 5"), by pointing, or by words. */
export function namesIn(said: Said, kind: Kind): string[] | undefined {
  const listed = said.take(NUMBERS)?.match(/\d+(?: ?(?:-|to|through) ?\d+)?/g) ?? [];
  const numbers = listed.flatMap((range) => {
    const [first = 0, last = first] = range.split(/\D+/).map(Number);
    return Array.from({ length: Math.abs(last - first) + 1 }, (_, at) => Math.min(first, last) + at);
  });
  if (numbers.length === 0) numbers.push(...said.numbers());
  if (numbers.length > 0) return numbers.map(String);
  const reference = said.reference(kind);
  const subject = said.subject();
  // "My todo list" and "my reminder about ..." name nothing by themselves.
  const phrase = parsePhrase(reference ?? '');
  const name = phrase && (phrase.pick || phrase.words.length > 0) && !subject ? reference : (subject ?? reference);
  return name ? [name] : undefined;
}
