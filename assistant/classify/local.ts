import { LRUCache } from 'lru-cache';
import type { Command } from '../../commands/command.js';
import { wrapperOf } from '../../domain/language/mood.js';
import { requestIn } from '../../domain/language/request.js';
import type { Args } from '../../domain/reply.js';
import { argumentsIn } from './arguments.js';
import { clauseReader } from './clause.js';
import { fingerprint } from './disk-cache.js';
import { callIn, exactForm, exactForms } from './exact.js';
import { layOut } from './layout.js';
import type { Asker, Classification, LocalClassifier, Reading } from './reading.js';
import { createRouter } from './router.js';
import { readSteps } from './steps.js';
import { type ClassifierOptions, loadModels } from './training.js';

/** Short, since an answer given while the embedding model was down should not outlive the fault by long. */
const REMEMBER_MS = 60_000;

const copyOf = (reading: Reading): Reading => ({ ...reading, args: structuredClone(reading.args) });

const certain = (command: Command, args: Args, method: Classification['method']): Classification => ({
  verdict: 'sure',
  readings: [{ command, args, confidence: 1 }],
  method,
  forbidsWrite: false,
});

/** A command's name, then a phrase the user taught, then the models that the registry's examples trained. */
export async function createLocalClassifier(options: ClassifierOptions): Promise<LocalClassifier> {
  const { words: model, meaning } = await loadModels(options);
  const route = createRouter(model, meaning, options.embedder, options.log);
  const readClause = clauseReader(model, route, exactForms(options.commands));

  function argumentsFor(command: Command, message: string, { projectNames }: Asker): Args {
    const { text } = requestIn(message);
    return argumentsIn(model, command, layOut(model, wrapperOf(text)?.act ?? text, projectNames));
  }

  function called(text: string, asker: Asker): Classification | undefined {
    const call = callIn(text, asker.commands);
    if (!call) return undefined;
    const { command, name, rest, given } = call;
    const layout = layOut(model, name + rest, asker.projectNames);
    const subject = { start: name.length + 1, end: layout.text.length };
    const found = rest ? argumentsIn(model, command, layout, rest.startsWith(':') ? undefined : subject) : {};
    return certain(command, { ...found, ...given }, 'exact');
  }

  function taught(message: string, asker: Asker): Classification | undefined {
    const form = asker.learned.length > 0 && exactForm(message);
    const learned = asker.learned.find(({ phrase }) => exactForm(phrase) === form);
    const command = learned && asker.commands.find(({ name }) => name === learned.command);
    if (!command) return undefined;
    // "Ship it?" only wonders about what "ship it" does.
    const wonders = requestIn(message).text.endsWith('?') && !learned.phrase.endsWith('?') && command.effect !== 'read';
    if (wonders) return undefined;
    // A picked reading or a correction stores no arguments, since "it" and "tomorrow" mean something else next time.
    const args =
      Object.keys(learned.args).length > 0 || learned.source === 'teach'
        ? learned.args
        : argumentsFor(command, message, asker);
    return certain(command, args, 'learned');
  }

  // The key covers all that an answer depends on, so an entry can only go to someone who supplied the same.
  const recent = new LRUCache<string, Classification>({ max: 1000, ttl: REMEMBER_MS });

  return {
    argumentsFor,
    async classify(message, asker) {
      const key = fingerprint([message, asker.projectNames, asker.learned, asker.commands.map(({ name }) => name)]);
      let found = recent.get(key);
      if (!found) {
        const request = requestIn(message);
        found =
          called(request.text, asker) ??
          taught(message, asker) ??
          (await readSteps(model, request, (clause) => readClause(clause, asker)));
        recent.set(key, found);
      }
      return { ...found, readings: found.readings.map(copyOf), steps: found.steps?.map(copyOf) };
    },
  };
}
