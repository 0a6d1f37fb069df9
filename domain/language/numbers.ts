const SMALL = `zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen
  seventeen eighteen nineteen`.split(/\s+/);
const TENS = 'twenty thirty forty fifty sixty seventy eighty ninety'.split(' ');

const NAMED = new Map([
  ...SMALL.map((name, value) => [name, value] as const),
  ...TENS.flatMap((tens, at) =>
    SMALL.slice(0, 10).map((unit, value) => [value ? `${tens}-${unit}` : tens, 20 + at * 10 + value] as const),
  ),
]);

/** The number that one word gives: `12`, `1.5`, `twelve` or `forty-five`. */
export const numberIn = (word: string): number | undefined =>
  /^\d{1,9}(?:\.\d+)?$/.test(word) ? Number(word) : NAMED.get(word);

const AMOUNT = `\\d{1,4}(?:\\.\\d+)?|${[...NAMED.keys()].reverse().join('|').replaceAll('-', '[- ]')}`;

/** "for 45 minutes", "half an hour", "a 30-minute", "1h30". Not "in 20 minutes" or "an hour ago", which are times. */
export const DURATION = new RegExp(
  String.raw`(?<!\b(?:in|every|within|last|past|next|half) )(?:\bfor )?\b(?:half(?: an |[- ])hour|(?:a )?quarter of an hour|(?:an?(?= h)|${AMOUNT})(?: and a half)?[- ]?(?:hours?|hrs?|h(?:\d\d)?|minutes?|mins?|m)(?: and a half| (?:and )?\d\d? ?min(?:ute)?s?)?)\b(?! (?:ago|before|after|from now))`,
  'i',
);

/** The length in minutes of a phrase that `DURATION` matched. */
export function minutesIn(phrase: string): number {
  const text = phrase.toLowerCase().replace(/^for /, '');
  if (text.startsWith('half')) return 30;
  if (text.includes('quarter')) return 15;
  const amount = numberIn(new RegExp(`^(?:${AMOUNT})`).exec(text)?.[0].replace(' ', '-') ?? '') ?? 1;
  const hours = /(?:[\d\s-])h(?:ours?|rs?)?(?:\b|\d)(?<!half)/.test(text.replace('and a half', ''));
  const more = Number(/h\D*(\d\d?)\D*$/.exec(text)?.[1] ?? 0);
  return Math.round(hours ? (amount + (text.includes('and a half') ? 0.5 : 0)) * 60 + more : amount);
}
