import { LRUCache } from 'lru-cache';
import { stem as stemmer } from 'porter2';

const STOP_WORDS = new Set(
  `a an the and or but if of to in into on at by for from with as is are was were be been being am it its this that
  these those there here i me my we us our you your he she they them their do does did have has had will would should
  can could may might shall so than then when while whenever after before during about via any some also just very get
  gets got please s re ll ve which what who where how`.split(/\s+/),
);

/** Phrases that reporters use for one thing. Every way of saying that something does not work becomes "fail". */
const PHRASES: [RegExp, string][] = [
  [/\b(?:sign|log)(?:s|ing|ging|ed|ged)?[- ]?(?:in|on)(?:to)?\b/gi, 'login'],
  [/\b(?:sign|log)(?:s|ing|ging|ed|ged)?[- ]?(?:out|off)\b/gi, 'logout'],
  [/\bsign(?:s|ing|ed)?[- ]?ups?\b/gi, 'signup'],
  [/\btim(?:e|es|ed|ing)[- ]out\b/gi, 'timeout'],
  [/\be-mail/gi, 'email'],
  [/\b(?:\w{2,6}n['’]t|cannot|cant|doesnt|wont|not|never|no longer|unable)\b(?: work(?:s|ing)?\b)?/gi, 'fail'],
  [/\bstop(?:s|ped)? working\b/gi, 'fail'],
];

const SYNONYMS = new Map(
  [
    'fail failure broken broke breaks',
    'freeze frozen froze hang hung unresponsive stuck',
    'slow sluggish laggy lag',
    'wrong incorrect inaccurate',
    'image picture photo',
    'remove delete',
    'show shown display',
    'blank empty',
    'signup registration',
    'settings preferences',
  ].flatMap((group) => {
    const stems = group.split(' ').map((word) => stemmer(word));
    return stems.map((stem) => [stem, stems[0] ?? stem] as const);
  }),
);

const stems = new LRUCache<string, string>({
  max: 50_000,
  memoMethod(word) {
    const stem = /^[a-z]+$/.test(word) ? stemmer(word) : word;
    return SYNONYMS.get(stem) ?? stem;
  },
});

export const stemOf = (word: string): string => stems.memo(word.toLowerCase());

// Chinese and Japanese have no spaces, so each character is a token. Dots, colons and underscores join a name's parts.
const TOKEN =
  /[\u3040-\u30ff\u3400-\u9fff]|(?:(?![\u3040-\u30ff\u3400-\u9fff])[\p{L}\p{N}\p{M}]|(?<=\w)(?:[._]|::)(?=\w)){1,120}(?:\+\+|#(?!\w))?/gu;

/** The words that carry meaning, as written. An identifier or a version stays whole. */
export function tokensOf(text: string): string[] {
  const plain = text.normalize('NFKD').replace(/[\u0300-\u036f]/g, '');
  const tokens = PHRASES.reduce((sofar, [phrase, word]) => sofar.replace(phrase, word), plain).match(TOKEN) ?? [];
  return tokens.filter((token) => !STOP_WORDS.has(token.toLowerCase()));
}

/** What a text is searched by: stems, and for `getUserName` or `ERR_TIMED_OUT` both the whole and its parts. */
export function termsOf(text: string): string[] {
  const terms: string[] = [];
  for (const token of tokensOf(text)) {
    terms.push(stemOf(token));
    if (!/[._:]|\p{Ll}\p{Lu}/u.test(token) || /^v?[\d.]+$/.test(token)) continue;
    for (const part of token.split(/[._:]+|(?<=\p{Ll})(?=\p{Lu})/u)) {
      if (part.length > 1 && !STOP_WORDS.has(part.toLowerCase())) terms.push(stemOf(part));
    }
  }
  return terms;
}

const CODE =
  /\b(?:[A-Z][A-Z\d]+(?:_[A-Z\d]+)+|[A-Z]{1,5}-?\d{3,6}|0x[\dA-Fa-f]{4,8}|[A-Z]\w{2,40}(?:Error|Exception))\b/g;

/** Error codes and exception names. */
export const codesOf = (text: string): string[] => [...new Set(text.match(CODE))];
