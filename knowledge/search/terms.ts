import { stem } from 'porter2';

// These rules are baked into stored postings. Changing one needs a migration that indexes every file again.

const stopWords = new Set(
  `a about above after again all also am an and any anyone anything are as at be because been before being between both
  but by can could d did do does doing done during each else ever for from further had has have having he her here him
  his how i if in into is it its itself just ll m may me might more most much must my no nor not of on once only or other
  our ours re s same shall she should so some such t than that the their them then there these they this those through
  to too until upon us ve very was we were what when where whether which while who whom whose why will with would you
  your`.split(/\s+/),
);

const LONGEST_TERM = 64;
const run = /[\p{L}\p{N}\p{M}]+(?:[-_.][\p{L}\p{N}\p{M}]+){0,8}/gu;
const unspaced = /([\u0e00-\u0e7f\u3040-\u30ff\u3400-\u9fff\uac00-\ud7af]+)/u;

/** Scripts that put no spaces between words are matched by characters and pairs of them. */
function addUnspaced(terms: string[], text: string): void {
  for (let at = 0; at < text.length; at++) {
    terms.push(text.charAt(at));
    if (at > 0) terms.push(text.slice(at - 1, at + 1));
  }
}

function addWord(terms: string[], word: string): void {
  if (stopWords.has(word)) return;
  if (/^[a-z]+$/.test(word)) return void terms.push(stem(word.slice(0, LONGEST_TERM)));
  for (const [at, part] of word.split(unspaced).entries()) {
    if (at % 2 === 1) addUnspaced(terms, part);
    else if (part) terms.push([...part].slice(0, LONGEST_TERM).join(''));
  }
}

/** What a text is indexed and searched by: stems, without case or accents, and ids such as PAY-4821 whole as well. */
export function termsOf(text: string): string[] {
  const terms: string[] = [];
  const plain = text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize('NFC');
  for (const [found] of plain.replace(/[\u2010-\u2013]/g, '-').matchAll(run)) {
    const words = found.split(/[-_.]/);
    if (words.length > 1 && /[\d_]/.test(found) && found.length <= LONGEST_TERM)
      terms.push(words.join('-').toLowerCase());
    for (const word of words) {
      addWord(terms, word.toLowerCase());
      const humps = /[a-z]{2}[A-Z]/.test(word) ? word.split(/(?<=[a-z])(?=[A-Z])/) : [];
      for (const hump of humps) addWord(terms, hump.toLowerCase());
    }
  }
  return terms;
}

/** A ticket number, an error code or a constant, which someone who types it wants exactly. */
export const isId = (term: string): boolean => term.length >= 5 && /[\d-]/.test(term) && /\p{L}|\d{5}/u.test(term);
