import type { ResolvedReference } from '../conversation.js';
import type { EntityKind } from '../reply.js';
import { wordsOf } from '../words.js';

/** A phrase that points at something shown earlier, taken apart. */
export interface Phrase {
  text: string;
  type: ResolvedReference['type'];
  /** From its noun; "it" and "the second one" have none. */
  kind?: EntityKind;
  noun?: string;
  plural: boolean;
  /** A place in a list, counted from 1 or back from -1, or a comparison. */
  pick?: number | 'last' | 'latest' | 'oldest' | 'previous' | 'other';
  /** How many, in "the first two" or "both". */
  amount?: number;
  /** The words that describe it: "login" in "the login bug". */
  words: string[];
}

const nounsOf: Record<EntityKind, string> = {
  issue: 'issue bug ticket story feature defect',
  project: 'project',
  todo: 'todo task',
  reminder: 'reminder',
  event: 'meeting event call appointment',
  document: 'document doc file spec prd pdf summary upload spreadsheet',
  schedule: 'schedule',
  change: 'change',
  message: 'mention',
};
const kinds = new Map(
  Object.entries(nounsOf).flatMap(([kind, nouns]) => nouns.split(' ').map((noun) => [noun, kind as EntityKind])),
);
const NOUNS = [...kinds.keys(), 'one', 'item', 'thing', 'result'].join('|');

const ORDINALS = 'first second third fourth fifth sixth seventh eighth ninth tenth'.split(' ');
const AMOUNTS: Record<string, number> = { both: 2, two: 2, three: 3, four: 4, five: 5 };
const PICKS: Record<string, Phrase['pick']> = {
  top: 1,
  penultimate: -2,
  last: 'last',
  bottom: 'last',
  final: 'last',
  latest: 'latest',
  newest: 'latest',
  recent: 'latest',
  oldest: 'oldest',
  earliest: 'oldest',
  previous: 'previous',
  before: 'previous',
  prior: 'previous',
  other: 'other',
};
const POINTERS = new Set('it this that these those them both'.split(' '));
const FILLER = new Set(
  `the my our a an of all most same new again just we i you were was are been have had about on for with called named
   discussed discussing mentioned created made filed opened added showed shown uploaded talked talking looked looking
   at earlier above from in list me`.split(/\s+/),
);

function pickOf(word: string): Phrase['pick'] {
  const place = ORDINALS.indexOf(word) + 1 || Number(/^(\d{1,2})(?:st|nd|rd|th)$/.exec(word)?.[1]);
  return place || (Object.hasOwn(PICKS, word) ? PICKS[word] : undefined);
}

/** Undefined when the text is a name, a number or a title rather than a reference. */
export function parsePhrase(text: string): Phrase | undefined {
  const all = wordsOf(
    text.replace(/to-do/gi, 'todo').replace(/\b(second|2nd|next)[ -](to[ -]|from )?last\b/i, 'penultimate'),
  );
  const [first = ''] = all;
  if (all.length > 12 || !(POINTERS.has(first) || ['the', 'my', 'our', 'all'].includes(first) || pickOf(first)))
    return undefined;

  // The head noun is the last of its run, before any "about ...": "ticket" in "the file upload ticket about login".
  const end = all.findIndex(
    (word, index) => index > 0 && /^(about|on|for|with|called|named|we|i|you|from|in)$/.test(word),
  );
  const isNoun = (word: string) => new RegExp(`^(?:${NOUNS})s?$`).test(word);
  const nounAt = all.slice(0, end < 0 ? undefined : end).findLastIndex(isNoun);
  const noun = all[nounAt]?.replace(/s$/, '');
  const rest = all.filter((_word, index) => index !== nounAt);
  // Only up front does "first" or "last" give a place: "the issue about first login" has none.
  const pickWord = rest.find((word, index) => pickOf(word) && index < 3 && (end < 0 || index < end - 1));
  const pick = pickWord ? pickOf(pickWord) : undefined;
  const amountWord = rest.slice(0, 3).find((word) => Object.hasOwn(AMOUNTS, word));
  const words = rest.filter(
    (word) => word !== pickWord && word !== amountWord && !POINTERS.has(word) && !FILLER.has(word),
  );

  const points = all.some((word) => POINTERS.has(word));
  if (!noun && (words.length > 0 || !(points || pick))) return undefined;
  if (words.some((word) => /^\d+$/.test(word)) && words.length === 1) return undefined;
  const kind = noun ? kinds.get(noun) : undefined;
  const plural =
    amountWord !== undefined || (noun ? all[nounAt] !== noun : all.some((word) => /^(these|those|them)$/.test(word)));
  const amount = amountWord ? AMOUNTS[amountWord] : undefined;
  return {
    text,
    type: typeOf(first, pick, Boolean(kind) || words.length > 0),
    kind,
    noun,
    plural,
    pick,
    amount,
    words,
  };
}

function typeOf(first: string, pick: Phrase['pick'], specific: boolean): Phrase['type'] {
  if (typeof pick === 'string') return 'comparative_reference';
  if (first === 'my' || first === 'our') return 'contextual_reference';
  return pick || specific ? 'definite_reference' : 'demonstrative_reference';
}

const PLACE = `${[...ORDINALS, ...Object.keys(PICKS)].join('|')}|most recent|\\d{1,2}(?:st|nd|rd|th)`;
const DESCRIBING = "(?!(?:the|this|that|of|to|for|on|in|and|is|as|a|an|my)\\s)[\\p{L}\\p{N}'-]{1,30}\\s";
const JUST_NOW = '(?: (?:we|i|you) (?:just |were just |were )?\\p{L}+(?:ed|ing|made)(?: about)?| before(?: that)?)?';
// "This" and "that" stand alone only before a word that cannot be the noun they point at.
const NOT_A_NOUN =
  'to as and again please pls is was with for my a an the on in at by from until till up off now done back instead';
const STANDS_ALONE = `(?=$|[,.:?!]| (?:${NOT_A_NOUN.replaceAll(' ', '|')})\\b)`;
const candidates = new RegExp(
  [
    `\\bthe one (?:about|with|on|for|called) (?:the )?[\\p{L}\\p{N}'-]{1,30}`,
    `\\b(?:the|this|that|my|our)\\s(?:(?:second|2nd|next)[ -]to[ -])?(?:${DESCRIBING}){0,4}(?:${NOUNS})\\b${JUST_NOW}`,
    `\\b(?:these|those|both)\\s(?:${DESCRIBING}){0,2}(?:${NOUNS})s\\b`,
    `\\bthe (?:${PLACE})(?: two| three)?${STANDS_ALONE}`,
    `\\b(?:it|these|those|them|both)\\b(?!['’])`,
    `\\b(?:this|that)${STANDS_ALONE}`,
  ].join('|'),
  'giu',
);

/** The referring phrases in a message, in order. Quoted text is left alone. */
export function findPhrases(message: string): Phrase[] {
  const unquoted = message.replace(/"[^"]*"|“[^”]*”/g, '"');
  return [...unquoted.matchAll(candidates)].flatMap(([text]) => parsePhrase(text) ?? []);
}
