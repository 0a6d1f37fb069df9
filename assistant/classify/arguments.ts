import { argumentsOf } from '../../commands/arguments.js';
import type { Command } from '../../commands/command.js';
import { placesIn } from '../../domain/language/places.js';
import { referenceAt } from '../../domain/language/referring.js';
import { saidIn } from '../../domain/language/said.js';
import { Sentence } from '../../domain/language/sentence.js';
import { spanOf, within } from '../../domain/language/tokens.js';
import type { Args } from '../../domain/reply.js';
import { wordsIn } from './examples.js';
import type { WordModel } from './model.js';
import { findSubject } from './subject-finder.js';
import { spelled } from './vocabulary.js';

/** The arguments of a command in a request: the project it names, what `parse` finds, and phrases that refer back. */
export function argumentsIn(model: WordModel, command: Command, text: string, projectNames: string[]): Args {
  const takes = argumentsOf(command);
  const words = wordsIn(text, (word) => spelled(model.vocabulary, word));
  const places = placesIn(text, words, projectNames).filter(({ kind }) => takes.some(({ name }) => name === kind));
  const firm = places.filter((place) => place.firm);
  const rest = words.filter((word) => !firm.some((place) => within(word, place)));
  const hasSubject = command.examples.some((example) => example.includes('['));
  const subject = hasSubject ? findSubject(model.subjects, model.vocabulary, rest, command.name) : undefined;
  const sentence = new Sentence(text, subject, words);

  const args: Args = {};
  for (const place of places) {
    if (place.kind in args || !(place.firm || !subject || place.end <= subject.start || place.start >= subject.end))
      continue;
    args[place.kind] = place.name;
    sentence.lift(place);
  }
  const said = saidIn(sentence);
  for (const [name, value] of Object.entries(command.parse?.(said) ?? {})) if (value !== undefined) args[name] = value;

  for (const { name, refers, type } of takes) {
    if (!refers || args[name] !== undefined || type === 'array') continue;
    const tokens = sentence.left();
    const phrase = tokens.map((_token, at) => referenceAt(tokens, at, refers)).find((found) => found);
    const named = phrase?.some(({ word }) => word === 'project');
    if (phrase && (refers !== 'project' || named || command.group === 'projects'))
      args[name] = sentence.lift(spanOf(phrase));
  }
  return args;
}
