import { argumentsOf } from '../../commands/arguments.js';
import { canOpenOrder } from '../../domain/language/clause-mood.js';

import { type Request, requestIn } from '../../domain/language/request.js';
import { timesIn } from '../../domain/language/times.js';
import { isWord, plainTokens, SEALED, type Span, sealQuotes, within, wordSet } from '../../domain/language/tokens.js';
import type { Clause } from './clause.js';
import { subjectOf } from './layout.js';
import type { WordModel } from './model.js';
import type { Classification } from './reading.js';
import { spelled, stem } from './vocabulary.js';

/** The words between two clauses, such as ", and then". */
interface Joint extends Span {
  words: string[];
  /** What follows opens with the verb of some change. */
  verb: boolean;
}

const JOINERS = wordSet(', ; . and then also please');
const STRONG = wordSet('and then ;');
const OBJECTS = wordSet('the a an my our some it them me us everyone 12 #12 @sam');
const MOST_JOINTS = 8;
/** A clause that opens with no known verb counts only this near the start. */
const NEAR_START = 24;

function jointsIn(model: WordModel, text: string): Joint[] {
  const tokens = sealQuotes(plainTokens(text));
  const joints: Joint[] = [];
  let words: string[] = [];
  for (const [at, token] of tokens.entries()) {
    if (JOINERS.has(token.word)) {
      words.push(token.word);
      continue;
    }
    const before = tokens[at - words.length - 1];
    const verb = words.length > 0 && model.verbs.has(spelled(model.vocabulary, token.word));
    const joins = words.some((word) => STRONG.has(word));
    const plain = joins && at < NEAR_START && /^\p{Ll}/u.test(text[token.start] ?? '') && at + 1 < tokens.length;
    if (before && before.word !== 'ahead' && (plain || (verb && (joins || /^[,.]$/.test(words[0] ?? '')))))
      joints.push({ start: before.end, end: token.start, words, verb });
    words = [];
  }
  return joints.slice(-MOST_JOINTS);
}

const sureOf = ({ verdict, readings }: Clause) => (verdict === 'sure' ? readings[0]?.command : undefined);
const sureWrite = (clause: Clause) => (sureOf(clause)?.effect ?? 'read') !== 'read';

/** The word before a clause's subject, if that subject runs to the end and so could take in what follows. */
function openedBy(model: WordModel, clause: Clause): string | undefined {
  const { words } = clause.layout;
  if (words.some(({ key }) => key === ':')) return ':';
  const command = clause.readings[0]?.command;
  const subject =
    command && model.habits.get(command.name)?.hasSubject ? subjectOf(model, clause.layout, command) : undefined;
  const first = words.findIndex((word) => within(word, subject));
  return subject && subject.end === words.at(-1)?.end ? (words[first - 1]?.key ?? '') : undefined;
}

/** Whether a clause says nothing but its request. "Close it, and the app crashes" says more. */
function isBare(model: WordModel, clause: Clause): boolean {
  const name = sureOf(clause)?.name ?? '';
  const { words, subject, places } = clause.layout;
  const times = new Set(timesIn(words).flat());
  const around = words.filter(
    (word) => isWord(word) && !within(word, subject) && !places.some((place) => within(word, place)),
  );
  const stems = model.habits.get(name)?.stems;
  const others = around.filter(
    (word) => !word.capital && !times.has(word) && word.key !== SEALED && !stems?.has(stem(word.key)),
  );
  const framed =
    around.length > 1 && (!subject || around.length > 2 || around.some(({ key }) => key === 'me' || key === 'it'));
  const goesOn = words.some(
    ({ key }, at) => /^(?:,|and|but)$/.test(key) && /^(?:the|it|and|i|you|an?|nothing)$/.test(words[at + 1]?.key ?? ''),
  );
  return others.length <= 1 && framed && !goesOn;
}

const keyAt = ({ layout }: Clause, at: number) => layout.words[at]?.key ?? '';

/** A reason or a condition belongs to the request after it: "#9 is a duplicate, close it". */
function isRequest(model: WordModel, head: Clause, joint: Joint): boolean {
  if (/^(?:if|unless|when|whenever)$/.test(keyAt(head, 0))) return false;
  if (joint.words.join() === ',' && !model.openers.has(keyAt(head, 0))) return false;
  return head.mood.kind === 'order' || (head.mood.kind === 'question' && sureOf(head)?.effect === 'read');
}

/** Whether `tail` breaks off a subject that opened after the word `opener`, and is not more of it. */
function endsSubject(model: WordModel, opener: string, head: Clause, joint: Joint, tail: Clause): boolean {
  const titled = model.habits.get(sureOf(head)?.name ?? '')?.subjectLeads;
  // "Remind me to review #12 and close it" is one reminder, but "... and link it to #4" is for the issue just filed.
  const forNewIssue =
    titled && sureOf(head)?.group === 'issues' && opener === 'to' && /^\S+ it to [^ ]+$/.test(tail.layout.text);
  if ((opener === ':' || opener === 'to') && joint.words.join() === 'and' && !forNewIssue) return false;
  // A comment or a message is the user's text to its end, where a title may be followed by what to do with the issue.
  if (
    !titled &&
    (opener === ':' || (/^(?:saying|that)$/.test(opener) && !joint.words.some((word) => STRONG.has(word))))
  )
    return false;
  // After "file a bug: ...", "it" is the bug, so "take it off the calendar" can only be more of the title.
  const next = sureOf(tail);
  const targets = next && argumentsOf(next).some(({ refers }) => refers && refers !== 'project');
  if (titled && targets && next.group !== sureOf(head)?.group && tail.layout.words.some(({ key }) => key === 'it'))
    return false;
  // Nobody files a bug to reopen it: "blank when you close the dialog, reopen it" is all title.
  if (titled && joint.words.join() === ',' && /^\S+ it(?: again)?$/.test(tail.layout.text)) return false;
  const pointsBack = tail.layout.words.some(({ key }) => /^(?:it|that|them|me|my|#12)$/.test(key));
  const another = sureOf(tail) === sureOf(head) && tail.layout.subject !== undefined;
  const marked = pointsBack || another || joint.words.includes('then') || joint.words.includes('also');
  return joint.verb && sureWrite(tail) && marked && isBare(model, tail);
}

/** Two clauses that are not both sure writes, yet plainly ask for two things. */
function areUnlike(model: WordModel, head: Clause, tail: Clause): boolean {
  const [first, second] = [sureOf(head), sureOf(tail)];
  // One request can take two verbs: "go through the new bugs and label them".
  const usesVerbOf = (name: string, clause: Clause) => model.habits.get(name)?.stems.has(stem(keyAt(clause, 0)));
  if (!first) {
    const strange = head.verdict === 'off_topic' && head.layout.words.length > 1;
    return strange && sureWrite(tail) && !usesVerbOf(second?.name ?? '', head);
  }
  if (first === tail.readings[0]?.command || usesVerbOf(first.name, tail)) return false;
  if (second) return model.openers.has(keyAt(tail, 0));
  const hasObject = OBJECTS.has(keyAt(tail, 1)) || tail.layout.words[1]?.capital === true;
  return sureWrite(head) && canOpenOrder(keyAt(tail, 0)) && hasObject;
}

function areTwoRequests(model: WordModel, whole: Clause, head: Clause, joint: Joint, tail: Clause): boolean {
  const [first, second] = [sureOf(head), sureOf(tail)];
  if (!isRequest(model, head, joint)) return false;
  const labels = /^(?:label|tag) (?:it|as)$/.test(`${keyAt(tail, 0)} ${keyAt(tail, 1)}`);
  // A new issue takes its labels with it. Elsewhere `labels` picks the issues to change.
  if (labels && model.habits.get(first?.name ?? '')?.subjectLeads && first?.group === 'issues') return false;

  const opener = first && openedBy(model, head);
  if (opener !== undefined) return endsSubject(model, opener, head, joint, tail);
  if (sureWrite(head) && sureWrite(tail))
    return first !== second || keyAt(head, 0) === keyAt(tail, 0) || /\d/.test(tail.layout.text);
  const leadsIn = second === sureOf(whole) && !sureWrite(head) && (head.readings[0]?.confidence ?? 1) < 0.8;
  return !leadsIn && joint.words.some((word) => STRONG.has(word)) && areUnlike(model, head, tail);
}

/** Reads a request as one clause or several. Only sure writes are steps; any other mix is put to the user. */
export async function readSteps(
  model: WordModel,
  request: Request,
  read: (request: Request) => Promise<Clause>,
): Promise<Classification> {
  const { text, polite } = request;
  const whole = await read(request);
  const leads = whole.layout.words[0]?.key === SEALED;
  const joints = whole.method === 'local' && !leads && !text.includes('\n') ? jointsIn(model, text) : [];
  const part = (start: number, end?: number) => read({ ...requestIn(text.slice(start, end)), polite });

  const clauses: Clause[] = [];
  let from = 0;
  for (const [at, joint] of joints.entries()) {
    if (!joint.verb && from === 0 && whole.layout.words.some((word) => word.key === SEALED && within(joint, word)))
      continue;
    const end = joints.find((later, index) => index > at && later.verb)?.start;
    const [head, tail] = [await part(from, joint.start), await part(joint.end, end)];
    if (!areTwoRequests(model, whole, head, joint, tail)) continue;
    clauses.push(head);
    from = joint.end;
  }
  const { verdict, readings, method, forbidsWrite, complaint } = whole;
  if (clauses.length === 0 || verdict === 'negated') return { verdict, readings, method, forbidsWrite, complaint };

  clauses.push(await part(from));
  const steps = clauses.flatMap((clause) => clause.readings[0] ?? []);
  const doubted = whole.mood.kind !== 'order' && forbidsWrite;
  if (clauses.every(sureWrite) && !doubted)
    return { verdict: 'sure', readings: steps.slice(0, 1), steps, method, forbidsWrite: false };
  const unclear = clauses.find((clause) => clause.verdict === 'off_topic')?.layout.text;
  return { verdict: 'unsure', readings: steps.slice(0, 3), method, forbidsWrite: doubted, unclear };
}
