import type { Command } from '../../commands/command.js';
import { canOpenOrder } from '../../domain/language/clause-mood.js';

import { type Place, placesIn } from '../../domain/language/places.js';
import { namesIssue } from '../../domain/language/referring.js';
import {
  isWord,
  plainTokens,
  SEALED,
  type Span,
  sealQuotes,
  spanOf,
  type Token,
  tokensOf,
  within,
} from '../../domain/language/tokens.js';
import { frameOf, type Word, wordsIn } from './examples.js';
import { keysOf, type WordModel, withoutWish } from './model.js';
import { evidenceOf } from './router.js';
import { findSubject } from './subject-finder.js';
import { spelled } from './vocabulary.js';

/** The parts of a request, before anything is known of its command. */
export interface Layout {
  text: string;
  words: Word[];
  places: Place[];
  /** A subject that no quotes or colon mark. */
  subject?: Span;
}

const LONGEST_CLOSING_REQUEST = 12;
const LONGEST_REASON = 25;

/** Whether some words, by themselves, ask for a command whose subject may come first. */
function asksWithSubject(model: WordModel, words: Word[], subject?: Span): boolean {
  const { chances } = evidenceOf(model, frameOf(words, subject));
  return (
    model.names.reduce((sum, name, at) => sum + (model.habits.get(name)?.subjectLeads ? (chances[at] ?? 0) : 0), 0) >
    0.4
  );
}

/** In "uploads fail, file a bug", seals the first clause as the subject of the last. */
function withLeadingSubject(model: WordModel, text: string, read: (tokens: Token[]) => Word[]): Word[] | undefined {
  const tokens = sealQuotes(plainTokens(text));
  if (/^(?:if|unless)$/.test(tokens[0]?.word ?? '')) return undefined;
  const pauses = (token: Token) => /^[,;.!?\n–—-]$/.test(token.word);
  const last = tokens.findLastIndex(isWord);
  const cut = tokens.findLastIndex((token, at) => at < last && pauses(token));
  const end = tokens.findLast((token, at) => at < cut && (!pauses(token) || /[!?]/.test(token.word)))?.end;
  if (end === undefined || cut < 2 || last - cut > LONGEST_CLOSING_REQUEST) return undefined;

  const request = read(
    tokens.slice(cut + 1).filter(({ word }, at) => at > 3 || !/^(?:please|so|can|could|you)$/.test(word)),
  );
  const own = findSubject(model.subjects, model.vocabulary, request);
  const bringsOwn = request.some(
    (word) => (within(word, own) && !/^(?:it|that|this)$/.test(word.key)) || word.key === ':' || word.key === SEALED,
  );
  // "close #12, and remind me tomorrow" is two requests.
  if (
    bringsOwn ||
    !model.openers.has(request[0]?.key ?? '') ||
    /^(?:and|then)$/.test(request[0]?.key ?? '') ||
    !asksWithSubject(model, request)
  )
    return undefined;
  const before = read(tokensOf(text.slice(0, end)));
  const subject = findSubject(model.subjects, model.vocabulary, before);
  const opensOrder = model.verbs.has(before[0]?.key ?? '');
  const framed = (subject?.start ?? 0) > 0 || before.some(({ key }) => key === ':');
  if (
    opensOrder &&
    (before.slice(1, 4).some(({ word }) => namesIssue(word) || /^\d+$/.test(word)) ||
      (framed && asksWithSubject(model, before, subject)))
  )
    return undefined;
  return [
    ...read([
      { word: SEALED, start: 0, end },
      { word: ',', start: end, end: end + 1 },
    ]),
    ...request,
  ];
}

/** Where a request's subject lies, given its command if that is known. A firmly named place is no part of it. */
export function subjectOf(
  model: WordModel,
  { words, places }: Layout,
  command?: Pick<Command, 'name' | 'group'>,
): Span | undefined {
  if (words[0]?.key === SEALED && /^[,–—-]$/.test(words[1]?.key ?? '')) return undefined;
  const firm = places.filter((place) => place.firm).slice(0, 4);
  const rest = words.filter((word) => !firm.some((place) => within(word, place)));
  const found = findSubject(model.subjects, model.vocabulary, rest, command?.name);
  // A subject never begins inside a project's name, though the "My" of "My Product" looks like any other.
  const split =
    found && places.find(({ firm, named }) => !firm && named.start < found.start && found.start < named.end);
  const subject = found && split ? { start: split.named.start, end: Math.max(found.end, split.named.end) } : found;
  const narrow = !command || command.group === 'projects';
  const opener = words[0]?.key ?? '';
  if (!subject)
    return command ? undefined : places.find((place) => !place.firm && place.start === place.named.start)?.named;
  const name = places.find((place) => !place.firm && within(place.named, subject))?.named;
  // In "analyze the Atlas repo" only the name is free text.
  const others = words.filter((word) => within(word, subject) && !(name && within(word, name)));
  const early = words.slice(0, 4).some((word) => name && within(word, name));
  if (
    name &&
    early &&
    narrow &&
    others.length <= 4 &&
    others.every(({ key }) => (model.vocabulary.counts.get(key) ?? 0) > 0)
  )
    return name;
  if (canOpenOrder(opener) || /^(?:if|when|whenever|from|by)$/.test(opener) || words.length > LONGEST_REASON)
    return subject;
  // In "I'm ill, cancel my next meeting" the first clause is a reason, and the second is nobody's subject.
  const order = words.findIndex(
    ({ key, start }, at) =>
      start >= subject.start && words[at - 1]?.key === ',' && (model.verbs.has(key) || key === 'please'),
  );
  return order < 0 ? subject : spanOf(words.slice(0, order - 1).filter((word) => within(word, subject)));
}

export function layOut(model: WordModel, text: string, projectNames: string[]): Layout {
  const read = (tokens: Token[]) => wordsIn(text, tokens, (word) => spelled(model.vocabulary, word));
  const words = withLeadingSubject(model, text, read) ?? read(tokensOf(text));
  const places = placesIn(text, words, projectNames, (word) => (model.vocabulary.counts.get(word) ?? 0) > 0);
  const layout = { text, words, places };
  return { ...layout, subject: subjectOf(model, layout) };
}

/** A request as the router reads it, with or without its subject. Projects lose their names, which could sway it. */
export function wordingOf(
  model: WordModel,
  { text, words, places, subject }: Layout,
  part: 'frame' | 'whole',
): string[] {
  const named = places
    .filter((place) => place.firm || !subject || !within(place, subject) || within(subject, place))
    .slice(0, 4);
  const keys = words.flatMap((word) => {
    const place = named.find((one) => within(word, one));
    // "Details for project Atlas" would say too little without it.
    if (place?.firm && words.filter((other) => !within(other, place)).length > 1) return [];
    if (place?.kind === 'project' && within(word, place.named)) {
      // "How is Atlas doing" is on topic only because Atlas is a project.
      const tells =
        part === 'whole' && subject && within(subject, place) && !words.some(({ key }) => key === 'project');
      const short = words.filter((other) => !within(other, place) && isWord(other)).length <= 4;
      return tells && short && word.start === place.named.start ? ['project', SEALED] : SEALED;
    }
    if (part === 'frame') return within(word, subject) ? SEALED : word.key;
    return word.key === SEALED
      ? keysOf(text.slice(word.start, word.end), (one) => spelled(model.vocabulary, one))
      : word.key;
  });
  return withoutWish(keys.filter((key, at) => key !== SEALED || keys[at - 1] !== SEALED));
}
