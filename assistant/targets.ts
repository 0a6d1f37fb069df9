import { type Argument, argumentsOf } from '../commands/arguments.js';
import type { Command } from '../commands/command.js';
import { md } from '../domain/markdown.js';
import { findPhrases, type Phrase, parsePhrase } from '../domain/references/phrase.js';
import { type Args, type Entity, type EntityKind, type Option, Question } from '../domain/reply.js';
import { folded, shorten } from '../domain/words.js';
import type { Resolution, Resolver } from './references.js';

const MOST_OFFERED = 5;

const valuesOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : [value]);

/** A bare number is an issue's own, but for anything else it is a place in the list last shown. */
function phraseFor(value: unknown, kind: EntityKind): Phrase | undefined {
  const text = typeof value === 'string' || typeof value === 'number' ? String(value) : '';
  // In a plan this names the issue of the step before, not anything shown.
  if (kind === 'issue' && text === 'previous') return undefined;
  if (kind === 'issue' || kind === 'project' || !/^[1-9]\d?$/.test(text)) return parsePhrase(text);
  return { text, type: 'definite_reference', kind, plural: false, pick: Number(text), words: [] };
}

/** The referring phrases among a reading's arguments. */
export function referringArguments(command: Command, args: Args) {
  return argumentsOf(command).flatMap((argument) => {
    const { name, refers } = argument;
    if (!refers) return [];
    return valuesOf(args[name]).flatMap((value) => {
      const phrase = phraseFor(value, refers);
      return phrase ? { argument, kind: refers, value, phrase } : [];
    });
  });
}

/** The arguments with `value` replaced by the entities. An issue's number means nothing without its project. */
function naming(command: Command, args: Args, { name, type }: Argument, value: unknown, entities: Entity[]): Args {
  const ids = entities.map((entity) => entity.id);
  const named = type === 'array' ? valuesOf(args[name]).flatMap((item) => (item === value ? ids : [item])) : ids[0];
  const projects = new Set(entities.filter((entity) => entity.kind === 'issue').map((entity) => entity.project_id));
  const [project_id] = projects;
  if (!project_id || !('project_id' in command.args.shape)) return { ...args, [name]: named };
  if (projects.size > 1 || (args.project_id ?? project_id) !== project_id) {
    throw new Question(
      'That is in another project than the rest of your request. Which issue do you mean, by number?',
      {
        argument: name,
      },
    );
  }
  return { ...args, [name]: named, project_id };
}

function whichOne(
  command: Command,
  args: Args,
  argument: Argument,
  value: unknown,
  { phrase, candidates }: Resolution,
) {
  const entities = candidates.flatMap((candidate) => candidate.entities).slice(0, MOST_OFFERED);
  const options = entities.map(
    (entity): Option => ({
      label: shorten(entity.label.includes(entity.title) ? entity.label : `${entity.label}: ${entity.title}`, 120),
      words: [entity.id, entity.title],
      args: naming(command, { ...args, project_id: undefined }, argument, value, [entity]),
    }),
  );
  return new Question(md`Which ${argument.refers ?? 'one'} do you mean by "${phrase.text}"?`, {
    options,
    argument: argument.name,
  });
}

/** With nothing shown, "2" can still be a place in the full list, and "the document" the only one there is. */
const standsAlone = ({ text, kind, pick }: Phrase) => /^\d/.test(text) || (kind === 'document' && !pick);

/** Replaces each referring argument by the id of what it means, or asks. A write's target is never guessed. */
export async function resolveTargets(resolver: Resolver, command: Command, given: Args): Promise<Args> {
  let args = given;
  for (const { argument, kind, value, phrase } of referringArguments(command, given)) {
    const resolution = await resolver.resolve(phrase, kind, command.effect !== 'read');
    const entities = resolution.chosen?.entities ?? [];
    if (entities.length === 1 || (entities.length > 1 && argument.type === 'array')) {
      args = naming(command, args, argument, value, entities);
    } else if (resolution.candidates.length > 0 || (phrase.words.length === 0 && !standsAlone(phrase))) {
      // With nothing shown, "the project" or "that change" is simply the usual one, when the command has one.
      const usual =
        resolution.candidates.length === 0 && !argument.required && (kind === 'project' || kind === 'change');
      if (!usual) throw whichOne(command, args, argument, value, resolution);
      args = { ...args, [argument.name]: undefined };
    }
    // Otherwise nothing shown fits its words or number, and the command looks for those itself.
  }
  return args;
}

/** The phrases of a message that its reading's arguments do not cover, leaving alone any in its free text. */
export function otherPhrases(message: string, args: Args, understood: boolean): Phrase[] {
  const taken = Object.values(args)
    .flatMap(valuesOf)
    .map((value) => ` ${folded(String(value))} `);
  return findPhrases(message).filter(
    (phrase) =>
      (phrase.kind || phrase.words.length > 0 || !understood) &&
      !taken.some((text) => text.includes(` ${folded(phrase.text)} `)),
  );
}
