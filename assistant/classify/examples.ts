import { requestIn } from '../../domain/language/request.js';
import { SEALED, type Span, type Token, tokensOf, within } from '../../domain/language/tokens.js';
import { canonical } from './vocabulary.js';

/** A token as the classifier reads it. */
export interface Word extends Token {
  /** Its canonical spelling. */
  key: string;
  capital: boolean;
}

/** An example, with its [brackets] turned into the place of its subject. */
export interface Example {
  text: string;
  polite: boolean;
  words: Word[];
  /** From the first bracket to the last, leaving out those that quotes or a colon already mark. */
  subject?: Span;
}

export function wordsIn(text: string, tokens: Token[], spell: (word: string) => string = canonical): Word[] {
  return tokens.map((token) => ({
    ...token,
    key: spell(token.word),
    capital: token.start > 0 && /\p{Lu}/u.test(text[token.start] ?? ''),
  }));
}

export function readExample(example: string): Example {
  const { text: marked, polite } = requestIn(example);
  const text = marked.replace(/[[\]]/g, '');
  const words = wordsIn(text, tokensOf(text));
  const brackets = [...marked.matchAll(/\[[^\]]*\]/g)]
    .map(({ 0: inner, index }, at) => ({ start: index - 2 * at, end: index - 2 * at + inner.length - 2 }))
    .filter((span) => !words.some((word) => word.word === SEALED && within(span, word)));
  const [first, last] = [brackets[0], brackets.at(-1)];
  return { text, polite, words, subject: first && last && { start: first.start, end: last.end } };
}

/** The keys of some words, with one mark in place of the subject. */
export function frameOf(words: Word[], subject?: Span): string[] {
  const keys = words.map((word) => (within(word, subject) ? SEALED : word.key));
  return keys.filter((key, at) => key !== SEALED || keys[at - 1] !== SEALED);
}
