import { wordsOf } from './words.js';

// Words that give a title a tense and hold it together, and that name no work of their own.
const GLUE = new Set(
  'a an the and of to in on for with at by from when that so is are was were now work working'.split(' '),
);

const stem = (word: string) =>
  /\d/.test(word) ? word : word.replace(/(?<=\p{L}{3})(?:ing|ed|es|s|e)$/u, '').replace(/(.)\1$/, '$1');
const stemsOf = (text: string) =>
  new Set(
    wordsOf(text)
      .filter((word) => !GLUE.has(word))
      .map(stem),
  );
const VERBS = stemsOf('fix finish complete continue');

/** Whether `text` only rewords `title`: it keeps most of the title's words, and brings no fact of its own. */
export function onlyRewords(title: string, text: string): boolean {
  const [before, after] = [stemsOf(title), stemsOf(text)];
  const kept = [...after].filter((word) => before.has(word));
  const negated = (words: string) => /\b(?:not|no|never|without|cannot)\b|n['’]t\b/i.test(words);
  return (
    kept.length > before.size / 2 &&
    [...after].every((word) => before.has(word) || VERBS.has(word)) &&
    negated(title) === negated(text) &&
    text.length <= title.length + 30
  );
}
