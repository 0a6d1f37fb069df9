import { parsePhrase } from './references/phrase.js';
import type { Choice } from './reply.js';
import { wordsOf } from './words.js';
import type { Decision } from './workflow.js';

const POLITE = /\b(please|pls|thanks|thank you|piper)\b/g;
const YES =
  /^(?:(?:y|yes|yeah|yep|yup|sure|ok|okay|approved?|confirm(?:ed)?|go ahead|go for it|do it|proceed|sounds good|looks good|lgtm)(?: (?:it|that|them|all))?(?: |$))+/;
const NO =
  /^(?:(?:n|no|nope|nah|reject|cancel|stop|abort|drop|never ?mind|forget|don t(?: do)?|do not(?: do)?|neither|none(?: of)?|not now|leave)(?: (?:it|that|them|these|those))?(?: |$))+$/;

const plain = (message: string) => wordsOf(message).join(' ').replace(POLITE, '').replace(/ +/g, ' ').trim();

/** "Yes", "no" or "yes except 2 and 4", and nothing more: "yes, and close 12" is a request. */
export function decisionIn(message: string): Decision | undefined {
  const text = plain(message);
  if (message.trim().endsWith('?')) return undefined;
  if (NO.test(text)) return { decision: 'reject' };
  if (!YES.test(text)) return undefined;
  const rest = text.replace(YES, '');
  if (!rest) return { decision: 'approve' };
  if (!/^(?:but )?(?:except(?: for)?|but|not|without|skip|drop|leave out)(?: \d+| and)+$/.test(rest)) return undefined;
  // "except #12" names an issue, not a line of the preview.
  return message.includes('#') ? undefined : { decision: 'approve', drop: rest.match(/\d+/g)?.map(Number) };
}

/** The option that a message picks: by one of its own names, by its place, or by words that only its label has. */
export function choiceIn(message: string, choices: Choice[], { asked }: { asked: boolean }): Choice | undefined {
  const text = plain(message).replace(YES, (yes) => (yes.length < plain(message).length ? '' : yes));
  const byName = choices.filter(({ label, words = [] }) => [label, ...words].some((name) => plain(name) === text));
  // In a list of issues, "2" is the second option but "#2" is the issue.
  const place = message.includes('#')
    ? undefined
    : Number(/^(?:option |number )?(\d{1,2})$/.exec(text)?.[1]) || parsePhrase(text)?.pick;
  // An offer is not a question: what follows it is far more often a new request.
  if (!asked)
    return byName[0] ?? (choices.length === 1 && decisionIn(message)?.decision === 'approve' ? choices[0] : undefined);

  const byPlace = place === 'last' ? choices.at(-1) : typeof place === 'number' ? choices[place - 1] : undefined;
  if (byPlace && (byName.length === 0 || byName[0] === byPlace)) return byPlace;
  if (byName.length === 1 && !byPlace) return byName[0];
  if (byPlace) return undefined;
  if (decisionIn(message)?.decision === 'approve') return choices.length === 1 ? choices[0] : undefined;

  const words = text.split(' ').filter((word) => !/^(the|one|in|for|use|project|it|is|s|i|mean|meant)$/.test(word));
  const byWords = choices.filter(
    ({ label }) => words.length > 0 && words.every((word) => wordsOf(label).includes(word)),
  );
  return byWords.length === 1 ? byWords[0] : undefined;
}

/** What follows "no, I meant". */
export function correctionIn(message: string): string | undefined {
  return /^\W*(?:(?:no|nope|sorry|oops|wait|actually)\W+){0,3}i (?:meant|mean)(?: to)?[\s:,]+(\S.*)$/is.exec(
    message,
  )?.[1];
}
