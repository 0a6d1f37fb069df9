import type { Request } from './request.js';

/** What a sentence does with the act it names. Only an order asks for it to be done. */
export type Mood = 'order' | 'how_to' | 'negation' | 'question' | 'supposition' | 'report' | 'draft';

const start = (words: string) => new RegExp(String.raw`^(?:${words})\b[\s,]*`, 'i');

const HOW_TO = start(
  "(?:(?:tell|show|teach|remind) me |explain |i (?:want|need) to know |do you know )?(?:how (?:do|can|would|should|does) (?:i|we|you|one)(?: go about)?|how (?:i can|i would|to))|what(?:'?s| is) the (?:best |right |easiest )?(?:way|command|syntax) (?:to|for)|is there a (?:way|command) (?:to|for)|what do i (?:say|type) to|where (?:do|can) i",
);
const NEGATION = start(
  "(?:(?:no|wait|stop|whatever you do|for now)[,.! ]+)*(?:please )?(?:(?:do not|don'?t|never(?! mind))(?! (?:let me |ever )?(?:forget|miss))(?: ever| bother)?|no need to|let'?s not|not(?= \\w+ (?:it|that|#?\\d))|(?:i|we) (?:do not|don'?t|didn'?t|did not|never) (?:want|ask|asked|mean|say|said|tell|told)(?! to forget)(?: you)?(?: to)?|(?:you|we) (?:shouldn'?t|should not|must not|mustn'?t|(?:don'?t|do not) (?:need|have) to)|(?:i'?d|i would) (?:rather|prefer) (?:you |we )?(?:not|didn'?t)(?: to)?|hold off(?: on)?|(?:avoid|refrain from)|there'?s no need to|make sure (?:you don'?t|not to)|under no circumstances)",
);
const ORDER = start(
  '(?:can|could|may) (?:i|we) (?:please )?(?:get|have)|(?:can|could) we|how about|have (?!i\\b|you\\b|we\\b|they\\b|any|there\\b|the\\b)|do (?:a|an|the|my)|when(?:ever)? i (?:say|type|write|ask)',
);
const QUESTION = start(
  "(?:what|who|when|where|why|how)(?:'?s|'?d)?|which|whose|whether|did|didn'?t|do (?:i|we|you|they)|does|doesn'?t|is|isn'?t|are|aren'?t|am|was|wasn'?t|were|has|hasn'?t|have|haven'?t|had|should|shouldn'?t|shall|would|will|can|could|may|must|any (?:idea|reason)|(?:tell me|check|see|confirm|remind me) (?:if|whether|who|why|what|which|how)|explain",
);
const SUPPOSITION = start(
  "what (?:if|happens|would)|if (?:i|we|you) (?!say|type|write|ask|don'?t|haven'?t)|suppose|supposing|imagine|hypothetically|in theory|maybe|perhaps|(?:i|we) (?:might|may|could|wonder)|(?:i'?m|i am|i was|we'?re|we are) (?:still )?(?:thinking|considering|wondering|debating|tempted|not sure|unsure|planning)|(?:thinking|wondering|not sure)|(?:i|we)(?:'ll| will) (?:probably )?\\w+(?=.{0,60}\\b(?:later|myself|ourselves))|some ?day|one day|pretend",
);
const PAST = '(?:\\w{2,}(?<!ne)ed|made|set|put|took|wrote|sent|did|undid|told|said|gave|forgot|taught)';
const REPORT = new RegExp(
  String.raw`^(?:(?:fyi|yesterday|earlier|looks like|i think|apparently)[, ]+)?(?:(?:i|we|you|he|she|they|someone|somebody)(?:'?ve| have| has| had)?(?: already| just)? ${PAST}|(?!(?:show|list|mark|close|get|find|any|all|the|add|file|log|set|make|open|new|create)\b)\w+ (?:has |already |just )*(?:closed|reopened|filed|created|assigned|archived|cancell?ed|deleted|scheduled|commented|linked|renamed|posted|said|told me) (?:#?\d|the\b|an?\b|it\b|that\b|to\b|on\b|we\b))|^.{0,40}\b(?:was|were|has been|have been|got) (?:already |just )?${PAST}\b|^(?:thanks|thank you) for\b`,
  'i',
);
const DRAFT =
  /^(?:only )?(?:draft|mock up|sketch|preview)\b|\b(?:an?|just|only) (?:rough |quick )?draft\b|\bdry[- ]run\b|\b(?:without|before) (?:actually )?(?:filing|creating|sending|posting|submitting|saving)\b|\b(?:don'?t|do not) (?:actually )?(?:file|create|send|post|submit|save)\b/i;
const RETRACTION =
  /[,.?;–—-] ?(?:(?:no|wait|actually|but)[, ]+)+(?:don'?t|do not|not yet|never ?mind|no)(?: do (?:it|that))?\W*$|\bjust kidding\W*$/i;

const straight = (text: string) => text.replaceAll('’', "'");

/** A request that opens with "how do I" or "don't", and the act that it goes on to name. */
export function wrapperOf(text: string): { mood: 'how_to' | 'negation'; act: string } | undefined {
  const howTo = HOW_TO.exec(straight(text))?.[0];
  if (howTo) return { mood: 'how_to', act: text.slice(howTo.length) };
  const negation = NEGATION.exec(straight(text))?.[0];
  return negation ? { mood: 'negation', act: text.slice(negation.length) } : undefined;
}

/** `frame` is the request without its subject, whose words must not count. */
export function moodOf({ text, polite }: Request, frame: string): Mood {
  const [opening, around] = [straight(text.slice(0, 200)), straight(frame.slice(0, 400))];
  const wrapper = wrapperOf(opening);
  if (wrapper) return wrapper.mood;
  if (RETRACTION.test(straight(text.slice(-60)))) return 'negation';
  if (DRAFT.test(around)) return 'draft';
  if (SUPPOSITION.test(opening)) return 'supposition';
  if (ORDER.test(opening)) return 'order';
  if (QUESTION.test(opening) || (!polite && around.endsWith('?'))) return 'question';
  return REPORT.test(around) ? 'report' : 'order';
}
