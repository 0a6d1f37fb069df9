import { readFile } from 'node:fs/promises';
import { extname } from 'node:path';
import type { Command } from '../../commands/command.js';
import type { Log } from '../../config/log.js';
import type { Embedder } from '../../knowledge/embedder.js';
import { diskCache, fingerprint } from './disk-cache.js';
import { type MeaningModel, spoken, trainMeaningModel } from './meaning.js';
import { syllabusOf, trainWordModel, type WordModel } from './model.js';

export interface ClassifierOptions {
  commands: Command[];
  /** Without one, the classifier goes by words alone. */
  embedder: Embedder | undefined;
  cacheDir: string;
  log: Log;
}

/** A cached model is good only for the code that made it. */
const TRAINING_CODE = [
  ...[
    'examples',
    'keywords',
    'linear',
    'meaning',
    'model',
    'off-topic',
    'subject-edges',
    'subject-finder',
    'vocabulary',
  ].map((name) => `./${name}`),
  ...['clause-mood', 'mood', 'numbers', 'referring', 'request', 'times', 'tokens'].map(
    (name) => `../../domain/language/${name}`,
  ),
];
const KEPT_VECTORS = 12_000;

async function embedOnce(texts: string[], embedder: Embedder, { cacheDir, log }: ClassifierOptions) {
  const cache = diskCache<Map<string, Float32Array>>(cacheDir, 'vectors', log);
  const key = fingerprint(embedder.model);
  const known = (await cache.read(key)) ?? new Map<string, Float32Array>();
  const missing = [...new Set(texts)].filter((text) => !known.has(text));
  if (missing.length > 0) {
    log.info({ count: missing.length }, 'Embedding new examples');
    const vectors = await embedder.embed(missing);
    for (const [at, text] of missing.entries()) known.set(text, vectors[at] ?? new Float32Array());
    // Keep what another process has added meanwhile, and drop the oldest that this registry does not use.
    const used = new Set(texts);
    const merged = [...new Map([...((await cache.read(key)) ?? []), ...known])];
    await cache.write(
      key,
      new Map(merged.filter(([text], at) => used.has(text) || at >= merged.length - KEPT_VECTORS)),
    );
  }
  return texts.map((text) => known.get(text) ?? new Float32Array());
}

/** Trains on the registry's examples, or loads what the same examples gave before. */
export async function loadModels(options: ClassifierOptions): Promise<{ words: WordModel; meaning?: MeaningModel }> {
  const { commands, embedder, cacheDir, log } = options;
  const sources = TRAINING_CODE.map((path) =>
    readFile(new URL(path + extname(import.meta.url), import.meta.url), 'utf8'),
  );
  const taught = commands.map(syllabusOf);
  const key = fingerprint([await Promise.all(sources), taught]);

  async function cached<Model>(kind: string, id: string, train: () => Promise<Model> | Model): Promise<Model> {
    const cache = diskCache<Model>(cacheDir, kind, log);
    const found = await cache.read(id);
    if (found) return found;
    const model = await train();
    await cache.write(id, model);
    return model;
  }

  const words = await cached('words', key, () => trainWordModel(taught));
  if (!embedder) return { words };
  try {
    const meaning = await cached('meaning', fingerprint([key, embedder.model]), async () => {
      const vectors = await embedOnce(
        words.lessons.map(({ keys }) => spoken(keys)),
        embedder,
        options,
      );
      return trainMeaningModel(words.lessons, vectors, words.router.classes);
    });
    return { words, meaning };
  } catch (err) {
    log.warn({ err }, 'The embedding model failed, so requests are understood by their words alone');
    return { words };
  }
}
