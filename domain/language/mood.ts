import { type Mood, moodOfClause } from './clause-mood.js';
import type { Request } from './request.js';
import { isWord, SEALED, type Span, type Token, within, wordSet } from './tokens.js';

const start = (words: string) => new RegExp(String.raw`^(?:${words})\b[\s,]*`, 'i');

const HOW_TO = start(
  "(?:(?:tell|show|teach|remind) me |explain |i (?:want|need) to know |do you know )?(?:how (?:do|can|would|should|does) (?:i|we|you|one)(?: go about)?|how (?:i can|i would|you would|you'?d|to))|(?:list|give me|what are) the steps (?:to|for)|what(?:'?s| is) the (?:best |right |easiest )?(?:way|command|syntax) (?:to|for)|is there a (?:way|command) (?:to|for)|what do i (?:say|type) to|where (?:do|can) i",
);
const NEGATION = start(
  "(?:(?:no|wait|stop|whatever you do|for now)[,.! ]+)*(?:please )?(?:(?:do not|don'?t|never(?! mind))(?! (?:let me (?:forget|miss)|(?:ever )?forget (?:to|that|about|i)\\b))(?: ever| bother)?|no need to|let'?s not|not(?= \\w+ (?:it|that|the|my|#?\\d))|(?:i|we) (?:do not|don'?t|didn'?t|did not|never) (?:want|ask|asked|mean|say|said|tell|told)(?! to (?:forget|miss|do that))(?: you to| to| you)|i'?m not (?:asking|telling) you to|(?:there'?s )?no reason to|(?:you|we) (?:shouldn'?t|should not|must not|mustn'?t|(?:don'?t|do not) (?:need|have) to)|(?:i'?d|i would) (?:rather|prefer) (?:you |we )?(?:not|didn'?t)(?: to)?|hold off(?: on)?|(?:avoid|refrain from)|there'?s no need to|make sure (?:you don'?t|not to)|under no circumstances)",
);
const ORDER = start(
  '(?:can|could|may) (?:i|we) (?:please )?(?:get|have)|(?:can|could) we|how about|(?:i|we) could (?:do with|use)|would be (?:great|good|nice|handy) to (?:get|have)|have (?!i\\b|you\\b|we\\b|they\\b|any|there\\b|the\\b)|do (?:a|an|the|my)|when(?:ever)? i (?:say|type|write|ask)',
);
const QUESTION = start(
  "(?:what|who|when|where|why|how)(?:'?s|'?d)?|which|whose|whether|did|didn'?t|do (?:i|we|you|they)|does|doesn'?t|is|isn'?t|are|aren'?t|am|was|wasn'?t|were|has|hasn'?t|have|haven'?t|had|should|shouldn'?t|shall|would|will|can|could|may|must|any (?:idea|reason)|(?:tell me|check|see|confirm|remind me) (?:if|whether|who|why|what|which|how)|remind me (?:when|where) .{1,40} (?:is|was|starts)$|explain",
);
const SUPPOSITION = start(
  "what (?:if|happens|would)|if (?:i|we|you) (?!say|type|write|ask|don'?t|haven'?t)|suppose|supposing|say (?:i|we)|(?:i|we) (?:should|could|will) (?:probably|maybe|perhaps)|imagine|for (?:example|instance)|e\\.g|hypothetically|in theory|maybe|perhaps|(?:i|we) (?:might|may|could(?! do with| use)|wonder)|(?:i'?m|i am|i was|we'?re|we are) (?:still )?(?:thinking|considering|wondering|debating|tempted|not sure|unsure|planning)|(?:thinking|wondering|not sure)|(?:i|we)(?:'ll| will| can) (?:probably )?\\w+(?=.{0,60}\\b(?:later|myself|ourselves))|(?:the )?(?:pros and cons|benefits|downsides?|risks?) of|some ?day|one day|pretend|(?:it|that) (?:would|might|could)(?: have|'ve)",
);
const ASIDES = wordSet('fyi yesterday earlier apparently so but and then please just now already also');
const HEARSAY =
  /\b(?:said|says|saying|asked|asking|told|wrote|yelled|suggested|suggests|reads|thinks?|wants (?:me|us))$|^(?!tell|say|note|write|post|reply|comment|if|when)(?:\S+ ){1,4}(?:said|says|asked|told|suggested) /;
/** Hearsay that names its speaker last, where a loose subject would swallow it. */
const ATTRIBUTION =
  /(?:\b(?:is|was) what \S+(?: \S+)? (?:told|said|asked|wrote|suggested|wants|wanted)\b[\w ]{0,20}|, (?:s?he|they) (?:said|says|wrote|told me))$/i;
const DRAFT =
  /^(?:only )?(?:draft|mock up|sketch|preview|rough out)\b|\b(?:an?|just|only) (?:rough |quick |first )?draft\b|\bdraft only\b|^help me (?:phrase|word|compose|draft)\b|\b(?:dry|practice|test).run\b|\bwhat you(?:d| would)\b|\bwording\b|\b(?:write|suggest) (?:the|some) text\b|\b(?:without|no) (?:actually )?\w+ing\b|\b(?:dont|do not|not) (?:actually )?(?:file|create|send|post|submit|save)\b|\bill (?:send|post|file|submit|do) (?:it|that)\b|\b(?:review|edit|look it over|see it|check it) first\b/;
/** A last clause that a loose subject would otherwise swallow. */
const WITHHELD =
  /(?:[,;.]| but) (?:but )?(?:(?:don'?t|do not) (?:actually )?(?:file|create|send|post|submit)|i'?ll (?:(?:send|post|file|submit|paste|copy|add) (?:it|that)|decide)|draft only|just a draft)\b[\w ]{0,25}$/i;
const RETRACTION =
  /[,.?;–—-] ?(?:(?:no|wait|actually|but)[, ]+)+(?:don'?t|do not|not yet|never ?mind|no)(?: do (?:it|that))?\W*$|(?:\bjust kidding|[?,] (?:no way|or maybe not)|[,–—-] not yet though)\W*$/i;

const straight = (text: string) => text.replaceAll('’', "'");

/** A request that opens with "how do I" or "don't", and the act that it goes on to name. */
export function wrapperOf(text: string): { mood: Mood['kind']; act: string } | undefined {
  const howTo = HOW_TO.exec(straight(text))?.[0];
  if (howTo) return { mood: 'how_to', act: text.slice(howTo.length) };
  const negation = NEGATION.exec(straight(text))?.[0];
  if (!negation) return undefined;
  const act = text.slice(negation.length);
  // "Don't send my standup any more" does ask for a change, though not the one it names.
  const stops = /\bany ?more$/i.test(act.slice(-10)) && !/ to\W*$/.test(negation);
  return stops ? { mood: 'denial', act: `stop ${act}` } : { mood: 'negation', act };
}

/** The clauses around the subject. One that is all subject is left out, and one that the subject opens is kept whole. */
function clausesOf(tokens: Token[], subject: Span | undefined, isVerb: (word: string) => boolean) {
  const clauses: Token[][] = [[]];
  for (const [at, token] of tokens.entries()) {
    const leadsOn =
      /^(?:so|please|then|ahead)$/.test(token.word) && (isVerb(tokens[at + 1]?.word ?? '') || token.word === 'ahead');
    if ((leadsOn || /^[,;.!?:–—-]$/.test(token.word)) && !within(token, subject)) clauses.push([]);
    else if (isWord(token) && (clauses.at(-1)?.length || !ASIDES.has(token.word))) clauses.at(-1)?.push(token);
  }
  const framed = clauses.filter((clause) => clause.some((token) => token.word !== SEALED && !within(token, subject)));
  return (framed.length > 0 ? framed : clauses).map((clause) => {
    const kept = clause.slice(0, isVerb(clause[0]?.word ?? '') ? 1 : 2).some((token) => within(token, subject));
    const words = clause.slice(0, 60).map((token) => (within(token, subject) && !kept ? SEALED : token.word));
    return { words, opensWithSubject: clause[0] !== undefined && within(clause[0], subject) };
  });
}

/** The subject's own words do not count: "file a bug: can't log in" denies nothing. */
export function moodOf(
  { text, polite }: Request,
  tokens: Token[],
  subject: Span | undefined,
  isVerb: (word: string) => boolean,
): Mood {
  const plain = (kind: Mood['kind']): Mood => ({ kind, manner: kind });
  const clauses = clausesOf(tokens, subject, isVerb);
  const from = tokens[0]?.word === SEALED ? (tokens.slice(1).find(isWord)?.start ?? 0) : 0;
  const opening = straight(text.slice(from, from + 200));
  const wrapper = wrapperOf(opening);
  if (wrapper) return wrapper.mood === 'denial' ? { kind: 'denial', manner: 'any more' } : plain(wrapper.mood);
  if (RETRACTION.test(straight(text.slice(-60)))) return plain('negation');
  const texts = clauses.map(({ words }) => words.join(' '));
  const afterthought = !tokens.some(({ word }) => word === ':') && WITHHELD.test(straight(text.slice(-60)));
  if (afterthought || texts.some((clause) => DRAFT.test(clause))) return plain('draft');
  if (SUPPOSITION.test(opening)) return plain('supposition');
  const heard = HEARSAY.test(texts[0] ?? '') || ATTRIBUTION.test(text.slice(-80));
  if (heard && !tokens.some((token) => token.word === ':')) return plain('report');
  if (ORDER.test(opening)) return plain('order');

  const last = tokens.at(-1);
  const closing = clauses.length > 1 ? (texts.at(-1) ?? '') : '';
  const politely = polite || /^(?:can|could|would|will) (?:you|u|we)\b/.test(closing);
  // The mark after a long subject is the subject's: "file a bug for why is login slow?"
  const quoted =
    subject && subject.start > 0 && subject.end >= text.length - 1 ? text.slice(subject.start, subject.end) : '';
  const ownsMark = quoted.includes(' ') && isVerb(tokens[0]?.word ?? '');
  const questionMark = (last?.word === '?' || /, right$/.test(text.slice(-7))) && !politely && !ownsMark;
  // "Can that wait till tomorrow, snooze it" ends in an order, and the tokens spell "we're" as "were".
  const [verb = '', object = ''] = closing.split(' ');
  const endsInOrder = isVerb(verb) && /^(?:it|that|them)$/.test(object) && !QUESTION.test(closing);
  const closesAsking = !politely && QUESTION.test(closing) && !/\bwe're\b/i.test(straight(text.slice(-120)));
  if ((QUESTION.test(opening) && !endsInOrder) || questionMark || closesAsking) {
    return { kind: 'question', manner: `question ${clauses[0]?.words[0]?.replace(/^(what|how)s$/, '$1')}` };
  }
  if (NEGATION.test(closing)) return plain('denial');
  // A reason may come with an order: "#9 is fixed, close it".
  const asked = clauses.map(({ words }) =>
    words
      .join(' ')
      .replace(/^(?:can|could|would|will) (?:you|u|we) (?:please )?/, '')
      .split(' '),
  );
  const moods = asked.map((words, at) => moodOfClause(words, politely, isVerb, clauses[at]?.opensWithSubject));
  // Beside a statement, only a known verb or a plain object makes an order: "Sam closed 12, good riddance" has none.
  const firm = (words: string[]) => words.slice(0, 5).some(isVerb) || /^(?:it|that|them|the|my)$/.test(words[1] ?? '');
  const ordered = moods.some(({ kind }, at) => kind === 'order' && firm(asked[at] ?? []));
  return (ordered ? undefined : moods.find(({ kind }) => kind !== 'order')) ?? plain('order');
}
