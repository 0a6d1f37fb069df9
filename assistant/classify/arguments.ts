import { type Argument, argumentsOf } from '../../commands/arguments.js';
import type { Command } from '../../commands/command.js';
import { projectReferenceAt, referenceAt } from '../../domain/language/referring.js';
import { saidIn } from '../../domain/language/said.js';
import { Sentence } from '../../domain/language/sentence.js';
import { type Span, spanOf } from '../../domain/language/tokens.js';
import type { Args, EntityKind } from '../../domain/reply.js';
import { type Layout, subjectOf } from './layout.js';
import type { WordModel } from './model.js';

/** The first phrase that points to something of a kind, and starts around the subject or opens it. */
function referenceIn(sentence: Sentence, kind: EntityKind, command: Command): Span | undefined {
  const tokens = sentence.left();
  for (const [at, token] of tokens.slice(0, 40).entries()) {
    const phrase = referenceAt(tokens, at, kind);
    if (!phrase || !sentence.atEdge([token], 'start')) continue;
    // Any command may take a project, but "it" is one only when the command is about projects.
    const nameless = command.group === 'projects' && !phrase.some(({ word }) => word.startsWith('project'));
    if (kind !== 'project' || nameless || projectReferenceAt(tokens, at)) return spanOf(phrase);
  }
  return undefined;
}

/** A command's arguments in a request: the place it names, what `parse` finds, and phrases that refer back. */
export function argumentsIn(model: WordModel, command: Command, layout: Layout, knownSubject?: Span): Args {
  const takes = argumentsOf(command);
  const places = layout.places.filter(({ kind }) => takes.some(({ name }) => name === kind));
  const subject = model.habits.get(command.name)?.hasSubject
    ? (knownSubject ?? subjectOf(model, { ...layout, places }, command))
    : undefined;
  // The mark that ends a question is not part of what it asks about.
  const asked = command.effect === 'read' && layout.words.at(-1)?.key === '?';
  const sentence = new Sentence(layout.text, asked ? layout.words.slice(0, -1) : layout.words, subject);

  const args: Args = {};
  const apart = (place: Span) => !subject || place.end <= subject.start || place.start >= subject.end;
  // In "rename Atlas to Mobile App" the second name is not where anything happens.
  const named =
    command.group === 'projects' ? places.slice(0, 1) : places.toSorted((a, b) => Number(apart(b)) - Number(apart(a)));
  for (const place of named) {
    if (place.kind in args || !(place.firm || apart(place))) continue;
    args[place.kind] = place.name;
    sentence.lift(place);
  }

  const references = takes.flatMap((argument): [Argument, Span][] => {
    const span = argument.refers && !(argument.name in args) && referenceIn(sentence, argument.refers, command);
    return span ? [[argument, span]] : [];
  });
  for (const [name, value] of Object.entries(command.parse?.(saidIn(sentence)) ?? {})) {
    if (value !== undefined) args[name] = value;
  }
  for (const [{ name, type }, span] of references) {
    const [phrase, found] = [sentence.slice(span), args[name]];
    const unclaimed = found === undefined && !sentence.isLifted(span);
    // `parse` may have taken only "dentist" from "the dentist reminder".
    const partial = typeof found === 'string' && phrase.includes(found);
    if (!unclaimed && !partial) continue;
    sentence.lift(span);
    args[name] = type === 'array' ? [phrase] : phrase;
  }
  return args;
}
