import type { Command } from '../../commands/command.js';
import { type Mood, moodOf } from '../../domain/language/mood.js';
import { plainTokens, SEALED, within } from '../../domain/language/tokens.js';
import { type Example, frameOf, readExample } from './examples.js';
import { type Sparse, trainSparse } from './linear.js';
import { OFF_TOPIC } from './off-topic.js';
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
  /** The moods in which each command's own examples ask for it: "I finished the deck" completes a todo. */
  moods: Map<string, Set<Mood>>;
}

export const keysOf = (text: string, spell = canonical): string[] => plainTokens(text).map(({ word }) => spell(word));

export function wordFeatures(keys: string[]): { names: string[]; value: number } {
  const stems = keys.filter((key) => key === SEALED || /[\p{L}\p{N}]/u.test(key));
  const edged = ['^', ...stems.map(stem), '$'];
  const names = [
    ...stems.flatMap((key) => [key, `~${stem(key)}`]),
    ...edged.slice(1).map((word, at) => `${edged[at]} ${word}`),
  ];
  return { names, value: 1 / Math.sqrt(names.length) };
}

export function trainWordModel(commands: Command[]): WordModel {
  const examples = new Map(commands.map(({ name, examples }) => [name, examples.map(readExample)]));
  const strangers = Object.values(OFF_TOPIC).map((group) => group.map(readExample));
  const all = [...examples.values()].flat();
  const vocabulary = vocabularyOf(
    all.flatMap(({ words, subject }) => words.filter((word) => !within(word, subject)).map(({ key }) => key)),
    [...all, ...strangers.flat()].flatMap(({ text }) => keysOf(text)),
  );
  const subjects = trainSubjectFinder(examples, strangers.flat(), vocabulary);

  const wordings = ({ text, words, subject }: Example) => [keysOf(text), frameOf(words, subject)];
  const classes = [
    ...commands.map((command) => [
      ...(examples.get(command.name) ?? []).flatMap(wordings),
      ...[command.title, command.description].map((text) => keysOf(text)),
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
  const moodsOf = (own: Example[]) => new Set(own.map((one) => moodOf(one, frameOf(one.words, one.subject).join(' '))));
  return {
    names: commands.map(({ name }) => name),
    vocabulary,
    subjects,
    lessons,
    router: trainSparse(samples, classes.length, { epochs: 12, rate: 2 }),
    moods: new Map([...examples].map(([name, own]) => [name, moodsOf(own)])),
  };
}
