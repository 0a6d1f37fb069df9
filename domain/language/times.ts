import { numberIn } from './numbers.js';
import { type Token, wordSet } from './tokens.js';

const WEEKDAY = /^(?:(?:mon|tues|wednes|thurs|fri|satur|sun)days?|mon|tues?|weds?|thu|thurs?|fri)$/;
const MONTH =
  /^(?:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sept?(?:ember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)$/;
const CLOCK = /^(?:\d\d?(?:[:.]\d\d)?(?:am|pm)?-)?\d\d?(?:(?:[:.]\d\d)?[ap]\.?m|:\d\d)$/;
const DATE = /^(?:\d{4}-\d\d-\d\d(?:t[\d:]+z?)?|\d\d?\/\d\d?(?:\/\d{2,4})?)$/;
const UNIT = /^(?:sec(?:ond)?|min(?:ute)?|hour|hr|day|week|fortnight|month|quarter|year|sprint)s?$/;
const AMOUNT = /^\d+(?:s|m|mins?|h|hrs?|d|w)$/;
const ORDINAL = /^\d\d?(?:st|nd|rd|th)$/;
const NTH =
  /^(?:(?:twenty|thirty)-)?(?:first|second|third|(?:four|fif|six|seven|eigh|nin|ten|eleven|twelf|\w+teen|\w+tie)th)$/;
const DAYS = wordSet(
  'today todays tomorrow tomorrows tmrw tmr tonight yesterday yesterdays noon midday midnight eod eow',
);
const REPEATS = wordSet('daily weekly monthly hourly weekdays');
const PARTS = /^(?:morning|afternoon|evening|night|weekday|workday|weekend|lunch|lunchtime)s?$/;
/** Words that can begin a time, and those that can only stand inside one. */
const LEADS =
  wordSet(`at on in by for from since until till before after around between over during within this next last
  past every each the a an half end start early later rest coming another first`);
const LINKS = wordSet('of and to through or other couple few working business quarter , -');
const TAILS = wordSet('am pm a.m p.m oclock ago now');
const POINTERS = wordSet(
  'this next last past every each in on at after before coming a an another few couple of other',
);

/** One word for all days of the week, all months, all clock times and all dates, so that each teaches the others. */
export function timeClass(word: string): string | undefined {
  if (WEEKDAY.test(word)) return 'friday';
  if (MONTH.test(word) && word !== 'may') return 'june';
  if (CLOCK.test(word)) return '3pm';
  return DATE.test(word) || ORDINAL.test(word) ? '5th' : undefined;
}

const isNumber = (word: string) => numberIn(word) !== undefined;

/** Whether a word gives a time, given its neighbours: "day" does in "every day", and not in "the day view". */
function givesTime(before: string, word: string, after: string): boolean {
  if (WEEKDAY.test(word) || CLOCK.test(word) || DATE.test(word) || DAYS.has(word) || AMOUNT.test(word)) return true;
  if (REPEATS.has(word)) return !/^(?:the|a|my|our)$/.test(before);
  if (MONTH.test(word))
    return (
      [before, after].some((next) => isNumber(next) || ORDINAL.test(next) || NTH.test(next)) ||
      /^(?:in|since|of)$/.test(before)
    );
  if (UNIT.test(word) || PARTS.test(word))
    return isNumber(before) || POINTERS.has(before) || (before === 'the' && !after);
  if (ORDINAL.test(word)) return before === 'the' && (!after || LEADS.has(after) || LINKS.has(after));
  if (!isNumber(word)) return false;
  const clock = /^(?:at|by|until|till|around|before|after|between)$/.test(before) && (numberIn(word) ?? 0) <= 24;
  return clock || (TAILS.has(after) && after !== 'now');
}

/** The runs of tokens that give a time, day, period or repetition. */
export function timesIn(tokens: Token[]): Token[][] {
  const word = (at: number) => tokens[at]?.word ?? '';
  const anchors = tokens.map((_token, at) => givesTime(word(at - 1), word(at), word(at + 1)));
  const isPart = (at: number) =>
    PARTS.test(word(at)) || UNIT.test(word(at)) || TAILS.has(word(at)) || ORDINAL.test(word(at));
  const runs: Token[][] = [];
  for (let at = 0, floor = 0; at < tokens.length; at++) {
    if (!anchors[at]) continue;
    let first = at;
    const counts = UNIT.test(word(at)) || MONTH.test(word(at));
    const leads = (index: number) =>
      LEADS.has(word(index)) ||
      /^(?:couple|few|other)$/.test(word(index)) ||
      (word(index) === 'of' && NTH.test(word(index - 1))) ||
      (word(index) === 'of' && /^(?:end|start|rest|couple|\d+\w\w)$/.test(word(index - 1))) ||
      (word(index) === 'day' && word(index + 1) === 'after') ||
      (counts && (isNumber(word(index)) || ORDINAL.test(word(index))) && !POINTERS.has(word(index + 1))) ||
      (counts && word(index + 1) === 'of' && (ORDINAL.test(word(index)) || NTH.test(word(index)))) ||
      (/^(?:thirty|fifteen|forty-five)$/.test(word(index + 1)) && isNumber(word(index)));
    while (first > floor && at - first < 6 && leads(first - 1) && !/^(?:between|from|since|on|by)$/.test(word(first)))
      first--;
    for (let next = at + 1; next < tokens.length && next - at <= 4; next++) {
      const range =
        isNumber(word(next)) &&
        (MONTH.test(word(at)) || /^(?:and|to|-|from|,)$/.test(word(next - 1))) &&
        next - at <= 2;
      const nth = next === at + 1 && MONTH.test(word(at)) && NTH.test(word(next));
      if (
        anchors[next] ||
        nth ||
        (isPart(next) && (next === at + 1 || word(next - 1) === 'the' || word(next) === 'now')) ||
        range
      )
        at = next;
      else if (!LEADS.has(word(next)) && !LINKS.has(word(next)) && !isNumber(word(next))) break;
    }
    const event = tokens.slice(at + 1, at + 5).map((token) => token.word);
    at += (/^(?:before|after) (?:my|the) (?:next|first|last) (?:meeting|call|event)$/.test(event.join(' ')) && 4) || 0;
    runs.push(tokens.slice(first, at + 1));
    floor = at + 1;
  }
  return runs;
}
