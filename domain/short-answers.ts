import { parsePhrase } from './references/phrase.js';
import type { Choice } from './reply.js';
import { folded, wordsOf } from './words.js';
import type { Decision } from './workflow.js';

const POLITE = /\b(please|pls|thanks|thank you|piper)\b/g;
const FIRM = 'y|yes|yeah|yep|yup|approved?|confirm(?:ed)?|go ahead|go for it|do it|proceed';
// These may only acknowledge what Piper said, so alone they never set off a preview or an offer.
const MILD = 'sure|ok|okay|sounds good|looks good|lgtm';
const YES = new RegExp(`^(?:(?:${FIRM}|${MILD})(?: (?:it|that|them|all))?(?: |$))+`);
const NO =
  /^(?:(?:actually|oh|ok|hmm|sorry) )*(?:(?:n|no|nope|nah|reject|cancel|stop|abort|drop|scratch|skip|wait|hold on|nvm|never ?mind|forget(?: about)?|don t(?: do| bother)?|do not(?: do)?|neither|nothing|none(?: of)?|not now|leave|i changed my mind)(?: (?:it|that|them|these|those))?(?: |$))+$/;

const plain = (message: string) => folded(message).replace(POLITE, '').replace(/ +/g, ' ').trim();
const asks = (message: string) => message.trim().endsWith('?');

/** Any way of agreeing, with nothing more to it. */
export const agrees = (message: string): boolean =>
  !asks(message) && plain(message) !== '' && plain(message).replace(YES, '') === '';

/** "2, 4-6" as each of its numbers. */
function positionsIn(message: string): number[] {
  return [...message.matchAll(/(\d{1,4})(?:\s*(?:[-–]|to|through)\s*(\d{1,4}))?/g)].flatMap(([, from, to = from]) => {
    const [first = 0, last = 0] = [Number(from), Number(to)].sort((a, b) => a - b);
    return Array.from({ length: last - first + 1 }, (_, index) => first + index);
  });
}

/** "Yes", "no" or "yes except 2 and 4", and nothing more: "yes, and close 12" is a request. */
export function decisionIn(message: string): Decision | undefined {
  const text = plain(message);
  if (asks(message)) return undefined;
  if (NO.test(text)) return { decision: 'reject' };
  if (!YES.test(text)) return undefined;
  const rest = text.replace(YES, '');
  if (!rest) return new RegExp(`\\b(?:${FIRM})\\b`).test(text) ? { decision: 'approve' } : undefined;
  // "except #12" names an issue, not a line of the preview.
  const leavesOut =
    /^(?:but )?(?:except(?: for)?|but|not|without|skip|drop|leave out)(?: \d{1,4}(?: (?:to|through) \d{1,4})?| and)+$/;
  const drop = leavesOut.test(rest) && !message.includes('#') ? positionsIn(message) : [];
  return drop.length > 0 ? { decision: 'approve', drop } : undefined;
}

/** The option that a message picks: by one of its own names, by its place, or by words that only its label has. */
export function choiceIn(message: string, choices: Choice[], { asked }: { asked: boolean }): Choice | undefined {
  const text = plain(message).replace(YES, '');
  const [only] = choices.length === 1 ? choices : [];
  const byName = choices.filter(
    ({ label, words = [] }) => text && [label, ...words].some((name) => [text, plain(message)].includes(plain(name))),
  );
  // An offer is not a question: what follows it is far more often a new request, or a remark.
  if (!asked)
    return asks(message)
      ? undefined
      : (byName[0] ?? (decisionIn(message)?.decision === 'approve' && !text ? only : undefined));
  if (agrees(message)) return only;

  // In a list of issues, "2" is the second option but "#2" is the issue.
  const place = message.includes('#')
    ? undefined
    : Number(/^(?:option |number )?(\d{1,2})$/.exec(text)?.[1]) || parsePhrase(text)?.pick;
  const byPlace = place === 'last' ? choices.at(-1) : typeof place === 'number' ? choices[place - 1] : undefined;
  if (byPlace) return byName.length === 0 || byName[0] === byPlace ? byPlace : undefined;
  if (byName.length === 1) return byName[0];

  const words = text
    .split(' ')
    .filter((word) => word && !/^(the|one|in|for|use|project|it|is|s|no|i|mean|meant)$/.test(word));
  const byWords = choices.filter(
    ({ label }) => words.length > 0 && words.every((word) => wordsOf(label).includes(word)),
  );
  return byWords.length === 1 && decisionIn(message)?.decision !== 'reject' ? byWords[0] : undefined;
}

/** What follows "no, I meant". */
export function correctionIn(message: string): string | undefined {
  return /^\W*(?:(?:no|nope|sorry|oops|wait|actually)\W+){0,3}i (?:meant|mean)(?: to)?[\s:,]+(\S.*)$/is.exec(
    message,
  )?.[1];
}
