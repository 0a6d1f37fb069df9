import { PiperError } from '../errors.js';
import { numberIn } from '../language/numbers.js';
import { shorten } from '../words.js';

const WEEKDAYS = 'mon tue wed thu fri sat sun'.split(' ');
export const WEEKDAY = '(?:mon|tues?|wed(?:nes|s)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?';

/** 1 for Monday, to 7 for Sunday. */
export const weekdayNumber = (name: string): number => WEEKDAYS.indexOf(name.slice(0, 3)) + 1;

const spellings: [RegExp, string][] = [
  [/['’]s\b|[,!?]|\.$|\b(?:the|please|around|about|approximately|sharp|o['’]?clock)\b/g, ' '],
  [/(?<=\d ?)([ap])\.m\.?/g, '$1m'],
  [/\b(?:tmrw?|tomorrows|tomorow|tommorr?ow)\b/g, 'tomorrow'],
  [/\b(?:eod|cob|close of business)\b/g, 'end of day'],
  [/\beow\b/g, 'end of week'],
  [/\beom\b/g, 'end of month'],
  [/\b(twenty|thirty|forty|fifty) (?=(?:one|two|three|four|five|six|seven|eight|nine)\b)/g, '$1-'],
  [/\bhalf(?: an |[- ])hour\b/g, '30 minutes'],
  [/\b(?:a )?quarter of an hour\b/g, '15 minutes'],
  [/\b(?:a )?couple(?: of)?\b/g, '2'],
  [/\b(?:a )?few\b/g, '3'],
  [/\b(?:a )?fortnight\b/g, '2 weeks'],
  [/\b(?:an?|another) (?=(?:second|minute|hour|day|week|month|year)\b)/g, '1 '],
  [/@/g, ' at '],
  [/[–—]/g, '-'],
];

export const tidy = (words: string): string => words.replace(/\s+/g, ' ').trim();

/** Lower case, with numbers as digits and one spelling for each thing. */
export function plainWords(text: string): string {
  const words = spellings.reduce((so, [from, to]) => so.replace(from, to), tidy(text).slice(0, 200).toLowerCase());
  return tidy(words.replace(/[a-z]+(?:-[a-z]+)?/g, (word) => String(numberIn(word) ?? word)));
}

export const refuse = (text: string, fault: string): PiperError =>
  new PiperError('invalid', `"${shorten(text, 80)}" ${fault}`, { code: 'INVALID_TIME' });
