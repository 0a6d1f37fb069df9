import { argumentsOf } from '../../commands/arguments.js';
import type { Command } from '../../commands/command.js';
import { canOpenOrder } from '../../domain/language/clause-mood.js';
import { moodOf, wrapperOf } from '../../domain/language/mood.js';
import { plainTokens, SEALED, within } from '../../domain/language/tokens.js';
import { keysToJudge, trainAsking } from './asking.js';
import { type Example, frameOf, readExample } from './examples.js';
import { countKeywords } from './keywords.js';
import { type Sparse, trainSparse } from './linear.js';
import { OFF_TOPIC, PHRASINGS, REMARKS } from './phrasings/index.js';
import { findSubject, type SubjectFinder, trainSubjectFinder } from './subject-finder.js';
import { canonical, stem, type Vocabulary, vocabularyOf } from './vocabulary.js';

/** One wording and its class: a command, or past the last of those, a kind of thing that is not Piper's job. */
export interface Lesson {
  keys: string[];
  label: number;
}

/** All that is learned from the examples' words. Plain data, so that it can be cached. */
export interface WordModel {
  /** The commands' names, in the order of their labels. */
  names: string[];
  vocabulary: Vocabulary;
  subjects: SubjectFinder;
  lessons: Lesson[];
  router: Sparse;
  keywords: Sparse;
  asking: Sparse;
  habits: Map<string, Habits>;
  /** The words that open an order to change something, and those that open any request. */
  verbs: Set<string>;
  openers: Set<string>;
}

/** What one command's examples show about how it is asked for. */
interface Habits {
  /** Its own ways of not sounding like an order: "I finished the deck" completes a todo. */
  moods: Set<string>;
  /** The stems of the words around its subjects. */
  stems: Set<string>;
  /** The verbs that its examples open with. */
  verbs: Set<string>;
  hasSubject: boolean;
  /** Its subject can be a clause of its own, before the request: "uploads fail, file a bug". */
  subjectLeads: boolean;
}

export const keysOf = (text: string, spell = canonical): string[] => plainTokens(text).map(({ word }) => spell(word));

const WISH =
  /^(?:(?:i|we) (?:want|need|would like|would love) to|(?:id|wed) like to|i wanna|(?:can|could|may) (?:i|we)|let me|to) (?=\p{L})/u;

/** "I'd like to see my todos" and "can I see my todos" both come down to "see my todos". */
export function withoutWish(keys: string[]): string[] {
  const wish = WISH.exec(keys.slice(0, 6).join(' '))?.[0];
  return wish ? keys.slice(wish.split(' ').length - 1) : keys;
}

const isWordKey = (key: string) => key === SEALED || /[\p{L}\p{N}]/u.test(key);

const stemsOf = (keys: string[]): string[] => keys.filter(isWordKey).map(stem);

/** The stems, and the first once more: it is usually the verb. */
export function keywordsOf(keys: string[]): string[] {
  const stems = stemsOf(keys);
  return [...stems, `^${stems[0]}`];
}

/** Words, their stems and pairs of stems. */
export function wordFeatures(keys: string[]): { names: string[]; value: number } {
  const edged = ['^', ...stemsOf(keys), '$'];
  const names = [
    ...keys.filter(isWordKey).flatMap((key) => [key, `~${stem(key)}`]),
    ...edged.slice(1).map((word, at) => `${edged[at]} ${word}`),
  ];
  return { names, value: 1 / Math.sqrt(names.length) };
}

/** Whether a command needs text of the user's own, such as a title, and not the name of something that exists. */
export const takesFreeText = (command: Command): boolean =>
  argumentsOf(command).some(({ required, refers, type }) => required && !refers && type === 'string');

/** Everything in a command that training reads. */
export function syllabusOf(command: Command) {
  const { name, aliases = [], title, description, effect, examples } = command;
  const subject = /\[.*?\]/.exec(examples.join(' '))?.[0];
  const byName = [name, ...aliases].map((one) => `${one.replaceAll('_', ' ')} ${subject}`);
  return {
    name,
    title,
    description,
    effect,
    freeText: takesFreeText(command),
    examples: subject && takesFreeText(command) ? [...examples, ...byName] : examples,
    phrasings: PHRASINGS.get(name) ?? [],
  };
}

export type Syllabus = ReturnType<typeof syllabusOf>;

const OBJECT = /^(?:the|an?|my|me|it|that|this|these|all|up|off|out|back|on|issue|ticket|bug|project|#?12|_)$/;

/** The verb that an order opens with. A name in "Kim owns #61" is not one. */
function verbOf({ text, words: [first], subject }: Example): string[] {
  const opens = first && !within(first, subject) && /^\p{Ll}/u.test(text) && canOpenOrder(first.key);
  return opens && !/^\w{3,}(?:ed|ers)$/.test(first.key) ? [first.key] : [];
}

/** Phrasings are looser than examples, so a first word passes for a verb only before an object. */
function hasObject({ words, subject }: Example): boolean {
  const [first = '', second = ''] = frameOf(words, subject);
  return OBJECT.test(second) && !OBJECT.test(first);
}

/** The manners that even a phrasing can permit, since they name their own words: "I'll take", "keep watch". */
const NARROW =
  /^(?:any more|question remind|report (?:got|finished|wrapped|knocked)|statement (?:if|unless|(?:ill|keep|hold|let) .+))$/;

function habitsOf(examples: Example[], phrasings: Example[], verbs: Set<string>): Habits {
  const framesOf = (some: Example[]) => some.map(({ words, subject }) => frameOf(words, subject));
  const frames = framesOf(examples);
  const mannerOf = (one: Example) => moodOf(one, one.words, one.subject, (word) => verbs.has(word)).manner;
  return {
    moods: new Set([...examples.map(mannerOf), ...phrasings.map(mannerOf).filter((manner) => NARROW.test(manner))]),
    stems: new Set(frames.flat().map(stem)),
    verbs: new Set([...frames, ...framesOf(phrasings)].flatMap(([first = '']) => (verbs.has(first) ? first : []))),
    hasSubject: frames.flat().includes(SEALED),
    subjectLeads: frames.some(([first, second]) => first === SEALED && (second === ',' || second === '-')),
  };
}

export function trainWordModel(commands: Syllabus[]): WordModel {
  const taught = commands.map((command) => ({
    ...command,
    own: command.examples.map(readExample),
    extra: command.phrasings.map(readExample),
  }));
  const examples = new Map(taught.map(({ name, own, extra }) => [name, [...own, ...extra]]));
  // "How do I tie a tie" is routed by its act, so that is what must be learned.
  const strangers = [...OFF_TOPIC.values()].map((group) =>
    group.map((text) => readExample(wrapperOf(text)?.act ?? text)),
  );
  const all = [...examples.values()].flat();
  const vocabulary = vocabularyOf(
    all.flatMap(({ words, subject }) => words.filter((word) => !within(word, subject)).map(({ key }) => key)),
    [...all, ...strangers.flat()].flatMap(({ text }) => keysOf(text)),
  );
  const subjects = trainSubjectFinder(examples, strangers.flat(), vocabulary);

  // A subject beside a quotation is often another command, as in teaching one, and must not be learned as this one.
  const wordings = ({ words, subject }: Example) => {
    const inner = words.filter((word) => within(word, subject));
    const quotes =
      words.some(({ key }) => key === SEALED) || inner.some(({ key }) => key === ',' || key.startsWith('mean'));
    return [frameOf(words, subject), ...(quotes ? [] : [frameOf(words)])].map(withoutWish);
  };
  const classes = [
    ...commands.map((command) => [
      ...(examples.get(command.name) ?? []).flatMap(wordings),
      ...[command.name.replaceAll('_', ' '), command.title, command.description].map((text) => keysOf(text)),
    ]),
    // Their frames show which wordings, such as "find ...", say too little to go by.
    ...strangers.map((group) =>
      group.flatMap((one) => wordings({ ...one, subject: findSubject(subjects, vocabulary, one.words) })),
    ),
  ];
  const lessons = classes.flatMap((own, label) =>
    [...new Map(own.map((keys) => [keys.join(' '), keys])).values()].map((keys) => ({ keys, label })),
  );
  const samples = lessons.map(({ keys, label }) => ({ ...wordFeatures(keys), label }));
  const verbs = new Set(
    taught.flatMap(({ effect, own, extra }) =>
      effect === 'read' ? [] : [...own, ...extra.filter(hasObject)].flatMap(verbOf),
    ),
  );
  const uttered = (one: Example, masked: boolean) => ({
    keys: keysToJudge(one.words, masked ? one.subject : undefined),
    mood: moodOf(one, one.words, one.subject, (word) => verbs.has(word)),
  });
  const requests = taught.flatMap(({ effect, freeText, own, extra }) =>
    effect === 'read' ? [] : [...own, ...extra].map((one) => uttered(one, freeText)),
  );
  const remarks = REMARKS.map((text) => uttered(readExample(text), false));
  return {
    names: commands.map(({ name }) => name),
    vocabulary,
    subjects,
    lessons,
    router: trainSparse(samples, classes.length, { epochs: 8, rate: 8 }),
    keywords: countKeywords(
      lessons.map(({ keys, label }) => ({ names: keywordsOf(keys), label })),
      classes.length,
    ),
    asking: trainAsking(requests, remarks, verbs),
    habits: new Map(taught.map(({ name, own, extra }) => [name, habitsOf(own, extra, verbs)])),
    verbs,
    openers: new Set([
      ...verbs,
      ...taught
        .flatMap(({ own }) => own)
        .flatMap(({ words, subject }) => frameOf(words, subject).slice(0, words.length > 2 ? 1 : 0)),
    ]),
  };
}
