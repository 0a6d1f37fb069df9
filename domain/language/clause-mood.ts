import { timeClass } from './times.js';
import { SEALED, wordSet } from './tokens.js';

export interface Mood {
  /** What a sentence does with the act it names. Only an order asks for it to be done. */
  kind: 'order' | 'how_to' | 'negation' | 'denial' | 'question' | 'supposition' | 'report' | 'statement' | 'draft';
  /** The kind with the words that show it, such as `question what`, for comparing with a command's examples. */
  manner: string;
}

const PAST = /^(?:\w{2,}(?<!e)ed|made|left|took|wrote|sent|did|undid|told|said|gave|forgot|taught|was|were|had|got)$/;
/** Verbs that have a subject of their own, and words that open a clause inside another. */
const FINITE = wordSet(`is are isnt arent was were has hasnt will wont can cant could would should might does doesnt
  may must keeps seems looks thinks wants needs says whether`);
const SPEAKERS = wordSet('i ive im ill id we weve my our');
const THINGS = wordSet('the this that these those it its thats');
const NOT_VERBS =
  wordSet(`you youve youre he she they theyve there theres someone somebody everyone nobody people his her
  their a an any one if unless no not on by in from at for with once before after when whenever while since because
  although according assuming too very good glad what whats who when where why how which whose did do does is are am
  was were has have had should shall would will can could may must`);
/** Verbs that ask for something to be left, weighed or explained. */
const NO_ACT =
  /^(?!leave (?:an? (?:\w+ )?)?(?:comment|note|feedback|word)\b)(?:(?:keep|leave|wait|hold|skip|ignore|refuse|consider|think|propose|suggest|describe|recommend)(?: \S+)?|forget about|remember (?:when|how)|help me (?:understand|decide)|walk me|let me know)(?!\S)/;
const WISH =
  /^(?:(?:i|we) (?:really |also |just |still )?(?:need|want|wanna|would (?:like|love)|should|must|have to|ought to|gotta|can)|there (?:should|needs to|ought to) be|(?:id|wed) (?:like|love)|(?:ive|weve) got to|(?:its )?time (?:to|for)|you can|need|want|have (?!i |you |we ))\b(?! (?:to )?(?:know|think|see|check|understand|decide|ask|find out|learn|consider|discuss)\b)/;
/** "#8 can be closed", "it needs reopening" */
const DUE =
  /\b(?:(?:should|can|must|needs? to|has to|ought to) (?:be|go|read|become|come|sit|move)|(?:needs?|wants|deserves) (?:\w+ing|an?)\b|belongs)\b/;
const DENIAL = /\b(?:not|no|never|dont|doesnt|didnt|wont|shouldnt|mustnt|cant|cannot|isnt|havent|neither)(?: \S+)?\b/;
/** A condition or a reason may say "no" freely: "remind me if there is no reply". */
const EXEMPT =
  /\b(?:if|unless|because|since|until)\b.*|\b(?:dont|not|never) (?:let me |to |want to )?(?:forget|miss)\b/;
const WHEN =
  /^(?:today|tomorrow|tonight|morning|afternoon|evening|every|each|next|on|at|in|by|an?|half|past|week|minutes?|hours?|\d+)$/;

/** Whether a word could be the verb that an order starts with. */
export const canOpenOrder = (word: string): boolean =>
  /^\p{L}/u.test(word) && ![SPEAKERS, THINGS, NOT_VERBS].some((words) => words.has(word));

/**
 * A clause is an order only if it has the shape of one. `isVerb` knows the words that open some command's examples.
 * Another word passes for a verb if nothing after it makes the clause a statement.
 */
function isOrder(words: string[], polite: boolean, isVerb: (word: string) => boolean): boolean {
  const text = words.join(' ');
  const [first = '', second = ''] = words;
  if (NO_ACT.test(text)) return false;
  if (
    WISH.test(text) ||
    /\b(?:dont|not) (?:let me |want to )?forget\b/.test(text) ||
    /^do (?:an?|the|my|some)\b/.test(text)
  )
    return true;
  if (!SPEAKERS.has(first) && !NOT_VERBS.has(first) && DUE.test(text)) return true;
  // "Tomorrow at 9 remind me ..."
  const afterTime = words.findIndex((word) => !WHEN.test(word) && !timeClass(word));
  if (afterTime > 0 && !/^\d+$/.test(first) && isVerb(words[afterTime] ?? '')) return true;
  if (first === 'to') return polite;
  if (!canOpenOrder(first) || PAST.test(first) || FINITE.has(second)) return false;
  if (/^\w{2,}[^r]ing$/.test(first) && !isVerb(first)) return polite;
  const tells = (word: string, at: number) =>
    PAST.test(word) && /^(?:the|an?|my|our|it|that|this|on|#?\d+|_)$/.test(words[at + 1] ?? '');
  // "Sam already put it there" has a doer before its verb.
  if (!isVerb(first) && /^(?:already|just|put|set|shut)$/.test(second)) return false;
  if (tells(second, 1) || (PAST.test(second) && !isVerb(first))) return false;
  return (
    isVerb(first) ||
    polite ||
    !words
      .slice(0, 7)
      .some(
        (word, at) =>
          FINITE.has(word) || (SPEAKERS.has(word) && word.length < 3 && word !== 'my') || (at > 0 && tells(word, at)),
      )
  );
}

/** `opensWithSubject` is for "[the deck] is done". */
export function moodOfClause(
  words: string[],
  polite: boolean,
  isVerb: (word: string) => boolean,
  opensWithSubject = false,
): Mood {
  const [first = '', second = ''] = words;
  const denial = DENIAL.exec(words.join(' ').replace(EXEMPT, ''))?.[0];
  if (/^(?:i|we) dont (?:want|need) (?!to |you ).* any ?more$/.test(words.join(' ')))
    return { kind: 'denial', manner: 'any more' };
  if (denial) return { kind: 'denial', manner: denial };
  if (isOrder(words, polite, isVerb)) return { kind: 'order', manner: 'order' };
  const past = words.slice(0, 5).some((word, at) => PAST.test(word) && !/^(?:is|are|im)$/.test(words[at - 1] ?? ''));
  const kind = past && !/^(?:if|unless)$/.test(first) ? 'report' : 'statement';
  const thing = opensWithSubject || THINGS.has(first) || first === SEALED || /\d/.test(first);
  const speaks = kind === 'statement' && /^(?:i|we|ill)$/.test(first);
  const opening =
    NO_ACT.exec(words.join(' '))?.[0] ?? (speaks ? `${first} ${second}` : thing ? 'thing' : first.replace(/ve$/, ''));
  return { kind, manner: `${kind} ${opening}` };
}
