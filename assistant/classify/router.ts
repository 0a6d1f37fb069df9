import type { Log } from '../../config/log.js';
import type { Embedder } from '../../knowledge/embedder.js';
import { scoresOf, softmax, sparseScores } from './linear.js';
import { type MeaningModel, nearness, spoken } from './meaning.js';
import { type WordModel, wordFeatures } from './model.js';

/** The chance that a wording asks for each command, by name. What is left of 1 is the chance that it asks for none. */
export type Chances = Map<string, number>;

export const WEIGHTS = { words: 0.5, meaning: 0.7, nearest: 8, none: 9, alone: 1.3, aloneNone: 3, strange: 4 };

export function createRouter(
  words: WordModel,
  meaning: MeaningModel | undefined,
  embedder: Embedder | undefined,
  log: Log,
) {
  async function vectorOf(keys: string[]): Promise<Float32Array | undefined> {
    try {
      return meaning && (await embedder?.embed([spoken(keys)]))?.[0];
    } catch (err) {
      log.warn({ err }, 'The embedding model failed, so a request was understood by its words alone');
      return undefined;
    }
  }

  /** A score for each class, and a last one for a wording that is like none of them. */
  async function scores(keys: string[]): Promise<Float64Array> {
    const { names, value } = wordFeatures(keys);
    const byWords = sparseScores(words.router, names, value);
    const vector = await vectorOf(keys);
    if (!meaning || !vector) {
      const strange = keys.filter((key) => !words.vocabulary.counts.has(key)).length / Math.max(1, keys.length);
      return Float64Array.of(
        ...byWords.map((score) => score * WEIGHTS.alone),
        WEIGHTS.aloneNone + WEIGHTS.strange * strange,
      );
    }
    const byMeaning = scoresOf(meaning.router, { values: vector });
    const nearest = nearness(meaning, words.lessons, vector);
    const mixed = byWords.map(
      (score, at) =>
        score * WEIGHTS.words + (byMeaning[at] ?? 0) * WEIGHTS.meaning + (nearest[at] ?? 0) * WEIGHTS.nearest,
    );
    return Float64Array.of(...mixed, WEIGHTS.none);
  }

  return {
    async chances(keys: string[]): Promise<Chances> {
      const chances = softmax(await scores(keys));
      return new Map(words.names.map((name, at) => [name, chances[at] ?? 0]));
    },
  };
}
