import { plainExample } from '../../commands/command.js';
import { moodOf, wrapperOf } from '../../domain/language/mood.js';
import { requestIn } from '../../domain/language/request.js';
import { argumentsIn } from './arguments.js';
import { frameOf, wordsIn } from './examples.js';
import { keysOf } from './model.js';
import type { Classification, LocalClassifier } from './reading.js';
import { createRouter } from './router.js';
import { findSubject } from './subject-finder.js';
import { type ClassifierOptions, loadModels } from './training.js';
import { spelled } from './vocabulary.js';

export async function createLocalClassifier(options: ClassifierOptions): Promise<LocalClassifier> {
  const { words: model, meaning } = await loadModels(options);
  const router = createRouter(model, meaning, options.embedder, options.log);
  const spell = (word: string) => spelled(model.vocabulary, word);
  const plain = (text: string) =>
    requestIn(text)
      .text.toLowerCase()
      .replace(/[\s_/?]+/g, ' ')
      .trim();
  const exact = new Map(
    options.commands.flatMap(({ name, aliases = [], examples }) =>
      [name, ...aliases, ...examples].map((text) => [plain(plainExample(text)), name] as const),
    ),
  );

  return {
    argumentsFor: (command, message, asker) => argumentsIn(model, command, requestIn(message).text, asker.projectNames),
    async classify(message, asker): Promise<Classification> {
      const request = requestIn(message);
      const learned = asker.learned.find(({ phrase }) => plain(phrase) === plain(message));
      const named = asker.commands.find(({ name }) => name === (learned?.command ?? exact.get(plain(message))));
      if (named) {
        const args = learned?.args ?? argumentsIn(model, named, request.text, asker.projectNames);
        const readings = [{ command: named, args, confidence: 1 }];
        return { verdict: 'sure', readings, method: learned ? 'learned' : 'exact', forbidsWrite: false };
      }
      const text = wrapperOf(request.text)?.act ?? request.text;
      const words = wordsIn(text, spell);
      const frame = frameOf(words, findSubject(model.subjects, model.vocabulary, words));
      const mood = moodOf(request, frame.join(' '));
      let chances = await router.chances(frame);
      if (Math.max(...chances.values()) < 0.9) chances = await router.chances(keysOf(text, spell));
      const readings = asker.commands
        .map((command) => ({ command, confidence: chances.get(command.name) ?? 0 }))
        .sort((a, b) => b.confidence - a.confidence)
        .slice(0, 3)
        .map((one) => ({ ...one, args: argumentsIn(model, one.command, text, asker.projectNames) }));
      const [best] = readings;
      const base = { method: 'local' as const, forbidsWrite: mood !== 'order', readings };
      if (!best || best.confidence < 0.2) return { ...base, verdict: 'off_topic', readings: [] };
      if (mood === 'negation') return { ...base, verdict: 'negated' };
      const help = asker.commands.find(({ name }) => name === 'help');
      if (mood === 'how_to' && help) {
        return { ...base, verdict: 'sure', readings: [{ ...best, command: help, args: { topic: best.command.name } }] };
      }
      const sure = best.command.effect === 'read' ? best.confidence > 0.5 : best.confidence > 0.8 && mood === 'order';
      return { ...base, verdict: sure ? 'sure' : 'unsure' };
    },
  };
}
