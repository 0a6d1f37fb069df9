import { unquoted } from './tokens.js';

/** A message without the courtesies around it. */
export interface Request {
  text: string;
  /** It began as "can you ..." or "please ...", so it is an order even if it ends in a question mark. */
  polite: boolean;
}

const opening = (words: string) => new RegExp(String.raw`(?:${words})(?:[\s,.!:;–—]|- )+`, 'iy');

const GREETING = opening(
  '(?:hi|hey|hello|hiya|yo|howdy|(?:good )?(?:morning|afternoon|evening)(?=[,!.]| piper))(?: there| team| again)?|good morning|@?piper|ok(?:ay)?|alright|so|um+|uh+|oh|well|right(?=,)|actually|also|and|then|now(?=,)|btw|sorry|excuse me|(?:thanks|thank you|great|cool|perfect|yes|yeah)(?=[,!.])|quick (?:one|question|thing)|one more thing|when you (?:get|have) a (?:chance|sec|second|minute|moment)',
);
const POLITENESS = opening(
  "please|pls|plz|kindly|just(?! \\w+ed\\b)|quickly|go ahead and|(?:can|could|would|will) (?:you|u|ya)(?: mind| be able to| possibly| maybe)?|do you mind|(?:i['’]?d|i would) (?:like|love) (?:for )?you to|i (?:need|want) you to|i was wondering if you could|(?:do you think|any chance) you (?:can|could)|(?:it would|it['’]?d) be great if you could|do me a favou?r and|why don['’]?t you|let['’]?s(?! not)",
);
const CLOSING =
  /(?:([,.!?])\s{0,3}|\s)(please|pls|plz|thanks(?: a lot)?|thank you|thx|cheers|piper|(?:would|will|can|could) you)[\s.!?]*$/i;

function skip(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) && pattern.lastIndex < text.length ? pattern.lastIndex : at;
}

function withoutClosing(text: string): string {
  const tail = text.slice(-40);
  const match = CLOSING.exec(tail);
  if (!match) return text;
  const [, mark, courtesy = ''] = match;
  // With no comma these may be the sentence's own words: "who is Piper", "bug: the dialog only says please".
  if (!mark && (!/^(pl|th)/i.test(courtesy) || /:\s|\bsay(s|ing)?\b/.test(text))) return text;
  return text.slice(0, text.length - tail.length + match.index + (mark === '?' ? 1 : 0)).trimEnd() || text;
}

export function requestIn(message: string): Request {
  const whole = unquoted(message.trim());
  let at = 0;
  let polite = false;
  for (let before = -1; before !== at; ) {
    before = at;
    const greeted = skip(GREETING, whole, at);
    at = skip(POLITENESS, whole, greeted);
    polite ||= at > greeted;
  }
  // "hi there" and "hey Piper" are greetings, not requests for "there" and "Piper".
  const rest = /^(there|team|again|piper)\W*$/i.test(whole.slice(at, at + 20)) ? whole : whole.slice(at);
  const text = withoutClosing(withoutClosing(rest));
  const asked = polite && /\b(you|u)\b/i.test(whole.slice(0, at));
  const endsSentence = (/[^.]\.$/.test(text.slice(-2)) && !text.includes('\n')) || (asked && text.endsWith('?'));
  return { text: endsSentence ? text.slice(0, -1).trimEnd() : text, polite };
}
