import { numberIn } from '../../domain/language/numbers.js';
import { namesIssue } from '../../domain/language/referring.js';
import { timeClass } from '../../domain/language/times.js';
import { shortenings } from '../../domain/words.js';

/** The words of the examples, for telling a new word from a mistyped one. */
export interface Vocabulary {
  /** How often each word stands around a subject in a command's example. Zero for words met only elsewhere. */
  counts: Map<string, number>;
  /** Those words, under each spelling that lacks one of their letters. */
  shortened: Map<string, string[]>;
}

const SHORTHAND = new Map(
  Object.entries({
    u: 'you',
    ur: 'your',
    r: 'are',
    wat: 'what',
    wats: 'whats',
    abt: 'about',
    mtg: 'meeting',
    mtgs: 'meetings',
    tmrw: 'tomorrow',
    tmr: 'tomorrow',
    tix: 'tickets',
    proj: 'project',
    cal: 'calendar',
    appt: 'appointment',
    'to-do': 'todo',
    'check-in': 'checkin',
    'to-dos': 'todos',
    'stand-up': 'standup',
    're-open': 'reopen',
    labeled: 'labelled',
    summarise: 'summarize',
    analyse: 'analyze',
    mins: 'minutes',
    min: 'minutes',
    thx: 'thanks',
    ty: 'thanks',
    tz: 'timezone',
    nxt: 'next',
    convo: 'conversation',
    prio: 'priority',
    prios: 'priorities',
    msg: 'message',
    msgs: 'messages',
    'follow-up': 'followup',
    'follow-ups': 'followups',
  }),
);
const KEYBOARD = ['qwertyuiop', 'asdfghjkl', 'zxcvbnm'];

/** One spelling for all words that mean the same to a router: every issue is `#12`, every weekday Friday. */
export function canonical(word: string): string {
  if (namesIssue(word)) return '#12';
  if (/^https?:/.test(word)) return 'url';
  if (word.includes('@')) return word.startsWith('@mention') ? word.slice(1) : '@sam';
  if (/.\.(?:pdf|docx?|xlsx?|csv|txt|md|json|pptx?|png|jpe?g|log|html?|[jt]s|py|go)$/.test(word)) return 'file.pdf';
  if (/^#./.test(word)) return '#channel';
  if (word !== 'one' && numberIn(word) !== undefined) return '12';
  return SHORTHAND.get(word) ?? timeClass(word) ?? (/^[\w.-]+\/[\w.-]+$/.test(word) ? 'acme/site' : word);
}

export const stem = (word: string): string =>
  word.length > 3 ? word.replace(/(?<=...)(?:ing|ed|es|e|(?<!s)s)$/, '').replace(/(.)\1$/, '$1') : word;

export function vocabularyOf(frameWords: string[], otherWords: string[]): Vocabulary {
  const counts = new Map(otherWords.map((word) => [word, 0]));
  for (const word of frameWords) counts.set(word, (counts.get(word) ?? 0) + 1);
  const shortened = new Map<string, string[]>();
  for (const [word, count] of counts) {
    if (count < 2 || !/^[a-z]{3,}$/.test(word)) continue;
    for (const key of new Set([word, ...shortenings(word)])) shortened.set(key, [...(shortened.get(key) ?? []), word]);
  }
  return { counts, shortened };
}

function areNeighbours(a: string, b: string): boolean {
  const [first, second] = [a, b].map((key) => {
    const row = KEYBOARD.findIndex((keys) => keys.includes(key));
    return { row, column: (KEYBOARD[row]?.indexOf(key) ?? 0) + row / 3 };
  });
  return !!first && !!second && Math.abs(first.row - second.row) <= 1 && Math.abs(first.column - second.column) <= 1;
}

/** Whether fingers could have made one of the other. Short words must come closer, as so many are one letter apart. */
function isSlip(typed: string, word: string): boolean {
  const at = [...typed].findIndex((letter, index) => letter !== word[index]);
  if (stem(typed) === stem(word) && typed.length > word.length) return /(.)\1$/.test(typed);
  if (typed.length < word.length) return at !== 0 && word.length >= 5;
  if (typed.length > word.length) return typed[at] === typed[at - 1] || (at > 0 && word.length >= 5);
  const [wrong = '', right = ''] = [typed[at], word[at]];
  if (typed.slice(at + 1) !== word.slice(at + 1)) return wrong === word[at + 1] && typed[at + 1] === right;
  return (
    at > 0 &&
    word.length >= 5 &&
    (areNeighbours(wrong, right) || (word.length >= 6 && /^[aeiou]{2}$/.test(wrong + right)))
  );
}

/** The canonical word, with a typo in one of the examples' words put right. */
export function spelled({ counts, shortened }: Vocabulary, typed: string): string {
  const word = canonical(typed);
  if (counts.has(word) || !/^[a-z]{3,20}$/.test(word)) return word;
  const near = [word, ...shortenings(word)].flatMap((key) => shortened.get(key) ?? []);
  const slips = near.filter((known) => isSlip(word, known));
  return slips.sort((a, b) => (counts.get(b) ?? 0) - (counts.get(a) ?? 0))[0] ?? word;
}
