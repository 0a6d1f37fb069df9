import { readFile } from 'node:fs/promises';
import { extname } from 'node:path';
import type { Command } from '../../commands/command.js';
import type { Log } from '../../config/log.js';
import type { Embedder } from '../../knowledge/embedder.js';
import { diskCache, fingerprint } from './disk-cache.js';
import type { Linear } from './linear.js';
import { lessonsFor, type PackedWeights, pack, spoken, trainMeaning, unpack } from './meaning.js';
import { type Syllabus, syllabusOf, trainWordModel, type WordModel } from './model.js';
import { OFF_TOPIC, REMARKS } from './phrasings/index.js';
import { SHIPPED_MODEL, SHIPPED_WEIGHTS } from './shipped-weights.js';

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
    'asking',
    'examples',
    'keywords',
    'linear',
    'meaning',
    'model',
    'subject-edges',
    'subject-finder',
    'vocabulary',
  ].map((name) => `./${name}`),
  ...['clause-mood', 'mood', 'numbers', 'referring', 'request', 'times', 'tokens'].map(
    (name) => `../../domain/language/${name}`,
  ),
];
const KEPT_VECTORS = 20_000;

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

/** The name of each class, in the order of their labels, with a fingerprint of the text that teaches it. */
const classesOf = (taught: Syllabus[]) => [
  ...taught.map((command) => ({ name: command.name, taught: fingerprint(command) })),
  ...[...OFF_TOPIC].map(([kind, texts]) => ({ name: `other_${kind}`, taught: fingerprint(texts) })),
];

/** Starts from the given weights, and embeds and trains only for the classes whose text has changed since. */
async function meaningOf(
  words: WordModel,
  embedder: Embedder,
  options: ClassifierOptions,
  given: typeof SHIPPED_WEIGHTS,
) {
  const classes = classesOf(options.commands.map(syllabusOf));
  const packed = classes.map(({ name }) => given[name]);
  const stale = classes.map(({ taught }, label) => packed[label]?.[0] !== taught);
  if (!stale.includes(true)) return unpack(packed, Buffer.byteLength(packed[0]?.[2] ?? '', 'base64'));
  const lessons = lessonsFor(words.lessons, stale);
  const vectors = await embedOnce(
    lessons.map(({ keys }) => spoken(keys)),
    embedder,
    options,
  );
  return trainMeaning(unpack(packed, vectors[0]?.length ?? 0), lessons, vectors, stale);
}

/** Every class's weights, trained from nothing. */
export async function trainShippedWeights(options: ClassifierOptions & { embedder: Embedder }) {
  const { words } = await loadModels({ ...options, embedder: undefined });
  const meaning = await meaningOf(words, options.embedder, options, {});
  return classesOf(options.commands.map(syllabusOf)).map(({ name, taught }, label): [string, PackedWeights] => [
    name,
    pack(meaning, label, taught),
  ]);
}

/** Trains on the registry's examples, or loads what the same examples gave before. */
export async function loadModels(options: ClassifierOptions): Promise<{ words: WordModel; meaning?: Linear }> {
  const { commands, embedder, cacheDir, log } = options;
  const sources = TRAINING_CODE.map((path) =>
    readFile(new URL(path + extname(import.meta.url), import.meta.url), 'utf8'),
  );
  const taught = commands.map(syllabusOf);
  const key = fingerprint([await Promise.all(sources), taught, [...OFF_TOPIC], REMARKS]);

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
    const shipped = embedder.model === SHIPPED_MODEL ? SHIPPED_WEIGHTS : {};
    const id = fingerprint([key, embedder.model, shipped]);
    const meaning = await cached('meaning', id, () => meaningOf(words, embedder, options, shipped));
    return { words, meaning };
  } catch (err) {
    log.warn({ err }, 'The embedding model failed, so requests are understood by their words alone');
    return { words };
  }
}
