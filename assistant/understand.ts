import type { Call } from '../commands/command.js';
import type { Project } from '../domain/project.js';
import { findPhrases } from '../domain/references/phrase.js';
import type { Classifier } from './classify/cascade.js';
import type { Asker, Classification } from './classify/reading.js';
import { asPlan } from './plan.js';
import { type Resolution, type Resolver, replacePhrase } from './references.js';
import type { Session } from './session.js';
import { otherPhrases, referringArguments } from './targets.js';

const SHAKY_BELOW = 0.9;

/** Everything that one turn of a conversation works with. */
export interface Scene {
  call: Call;
  session: Session;
  projects: Project[];
  asker: Asker;
  resolver: Resolver;
  classifier: Classifier;
}

/** "Show the second one" is about issues or projects depending on what was listed, so reread it with the noun put in. */
async function inLightOfWhatWasShown(scene: Scene, message: string, first: Classification): Promise<Classification> {
  const { resolver, classifier, asker, session } = scene;
  const [best] = first.readings;
  const sure = first.verdict === 'sure' && best;
  const target = sure ? referringArguments(best.command, best.args).find(({ phrase }) => !phrase.kind) : undefined;
  // A read that is none too sure, and leaves "this" unexplained, may have been misread for want of the noun.
  const shaky = !sure || (best.command.effect === 'read' && best.confidence < SHAKY_BELOW && first.method === 'local');
  const phrase = target?.phrase ?? (shaky ? findPhrases(message).find(({ kind }) => !kind) : undefined);
  if (!phrase || first.verdict === 'negated' || first.steps || target?.kind === 'change') return first;

  const [candidate] = await resolver.rank(phrase);
  const kinds = new Set(candidate?.entities.map((entity) => entity.kind));
  const [kind] = kinds;
  if (!candidate || !kind || kinds.size > 1 || kind === target?.kind) return first;
  if (sure && candidate.confidence < session.settings.confidence_threshold) return first;

  const second = await classifier.local.classify(
    replacePhrase(message, phrase.text, phrase.plural ? `those ${kind}s` : `that ${kind}`),
    asker,
  );
  const [reading] = second.readings;
  const slot = reading && referringArguments(reading.command, reading.args).find((one) => one.kind === kind);
  if (
    second.verdict !== 'sure' ||
    !reading ||
    !slot ||
    ((first.forbidsWrite || (sure && !target)) && reading.command.effect !== 'read')
  )
    return first;
  const args = { ...reading.args, [slot.argument.name]: slot.argument.type === 'array' ? [phrase.text] : phrase.text };
  return { ...second, readings: [{ ...reading, args }] };
}

export async function understand(scene: Scene, message: string): Promise<Classification> {
  const { classifier, call, asker, session } = scene;
  const first = await classifier.classify(call.ctx, message, asker, session);
  if (first.steps) return asPlan(call.commands, first);
  return session.stored ? inLightOfWhatWasShown(scene, message, first) : first;
}

/** Tries every reference in a message, as a turn would, but asks no LLM and runs nothing. */
export async function resolveMessage(scene: Scene, message: string): Promise<Resolution[]> {
  const { classifier, asker, resolver } = scene;
  const { verdict, readings } = await inLightOfWhatWasShown(
    scene,
    message,
    await classifier.local.classify(message, asker),
  );
  const sure = verdict === 'sure' ? readings[0] : undefined;
  const targets = sure ? referringArguments(sure.command, sure.args) : [];
  const resolutions = [];
  for (const { phrase, kind } of targets)
    resolutions.push(await resolver.resolve(phrase, kind, sure?.command.effect !== 'read'));
  for (const phrase of otherPhrases(message, sure?.args ?? {}, sure !== undefined))
    resolutions.push(await resolver.resolve(phrase));
  return resolutions;
}
