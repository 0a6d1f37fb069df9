import type { Clock } from './clock.js';
import { refuse, tidy } from './phrase.js';

export interface TimeOfDay {
  /** As `15:00`. Midnight is `24:00`, the end of its day. */
  time: string;
  /** The other reading of a bare "at 8". */
  evening?: string;
}

const PARTS: Record<string, string> = { morning: '', afternoon: '14:00', evening: '18:00', night: '20:00' };
const PART = /\b(?:(?:in|at|this|early|late) )?(morning|afternoon|evening|night)s?\b/;
const NAMED =
  /\b(?:(?:at|by|before) )?(?:12 )?(noon|midday|lunch(?: ?time)?|midnight|(?:end|start) of (?:work ?)?day|first thing)\b/;
const DIGITS = [
  /(?:\b(?:at|by) )?(?<![\d:./-])(\d\d?)(?:[:.](\d\d))? ?([ap])m\b/,
  /(?:\b(?:at|by) )?(?<![\d:./-])(\d\d?):(\d\d)(?::00)?(?![\d:])/,
  /\bat (\d\d?)(?:[.h ]?(\d\d))?(?=$| )/,
  /(?:^|\b(?:by|until|till|to) |(?<=day |tomorrow ))(\d\d?)$/,
];
const LAST_AFTERNOON_HOUR = 6;

const clockText = (hour: number, minute: string) => `${String(hour).padStart(2, '0')}:${minute}`;

function fromDigits([said, digits = '', minute = '00', half]: RegExpExecArray, part?: string): TimeOfDay {
  const hour = Number(digits);
  if (hour > (half ? 12 : 23) || Number(minute) > 59) throw refuse(said, 'is not a time of day. Try "15:30".');
  const at = (hours: number) => clockText(hours, minute);
  if (half) return { time: at((hour % 12) + (half === 'p' ? 12 : 0)) };
  if (hour > 12 || digits.startsWith('0') || part === 'morning') return { time: at(hour) };
  if (part === 'night' && (hour === 12 || hour < 5)) throw refuse(said, 'at night could be either day. Add "am".');
  if (part || hour === 12 || hour <= LAST_AFTERNOON_HOUR) return { time: at((hour % 12) + 12) };
  return { time: at(hour), evening: at(hour + 12) };
}

function fromName(name: string, { work_start, work_end }: Clock): string {
  if (name === 'midnight') return '24:00';
  if (name.startsWith('end')) return work_end;
  return /^(start|first)/.test(name) ? work_start : '12:00';
}

/** Takes the time of day out of plain words, and gives the rest. A bare 1 to 6 is in the afternoon. */
export function takeTimeOfDay(phrase: string, clock: Clock): Partial<TimeOfDay> & { rest: string } {
  const words = phrase
    .replace(/\btonight\b/, 'today night')
    .replace(/\blast night\b/, 'yesterday night')
    .replace(/\bthis (?=morning|afternoon|evening)/, 'today ')
    .replace(/\b(half|quarter) past (\d\d?)\b/, (_all, part, hour) => `${hour}:${part === 'half' ? 30 : 15}`);
  const part = PART.exec(words)?.[1];
  const rest = tidy(words.replace(PART, ''));
  const without = (match: RegExpExecArray) =>
    tidy(rest.slice(0, match.index) + rest.slice(match.index + match[0].length));
  const named = NAMED.exec(rest);
  if (named) return { time: fromName(named[1] ?? '', clock), rest: without(named) };
  const digits = DIGITS.map((pattern) => pattern.exec(rest)).find(Boolean);
  if (digits) return { ...fromDigits(digits, part), rest: without(digits) };
  return { time: part && (PARTS[part] || clock.work_start), rest };
}
