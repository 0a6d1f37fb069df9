export const count = (amount: number, noun: string, plural = `${noun}s`): string =>
  `${amount.toLocaleString('en-US')} ${amount === 1 ? noun : plural}`;

const lists = {
  and: new Intl.ListFormat('en-GB', { type: 'conjunction' }),
  or: new Intl.ListFormat('en-GB', { type: 'disjunction' }),
};

/** "a, b and c" */
export const listOf = (items: string[], joiner: 'and' | 'or' = 'and'): string => lists[joiner].format(items);

/** Lower-case words with accents removed, for comparing names. */
export function wordsOf(text: string): string[] {
  const plain = text.normalize('NFKD').replace(/[\u0300-\u036f]/g, '');
  return plain.toLowerCase().match(/[\p{L}\p{N}\p{M}]+/gu) ?? [];
}

/** Those words as one string, which is the same for texts that differ only in case, accents or punctuation. */
export const folded = (text: string): string => wordsOf(text).join(' ');

/** Each spelling of a word that lacks one of its letters, starting with the first. */
export const shortenings = (word: string): string[] =>
  [...word].map((_letter, at) => word.slice(0, at) + word.slice(at + 1));

/** At most `length` UTF-16 units, ending in an ellipsis when cut, and never cut inside a character. */
export function shorten(text: string, length: number): string {
  if (text.length <= length) return text;
  const kept = text.slice(0, length - 1).replace(/[\uD800-\uDBFF]$/, '');
  const lastSpace = kept.lastIndexOf(' ');
  return `${lastSpace > length * 0.7 ? kept.slice(0, lastSpace) : kept}…`;
}

/** Enough for "closing" to meet "closed" when a user names something by a few of its words. */
export const stemOf = (word: string): string =>
  word.replace(/(?<=\p{L}{3})(?:ment|ion|ing|ed|es|s|e)$/u, '').replace(/(?<=\p{L}{2})(\p{L})\1$/u, '$1');
