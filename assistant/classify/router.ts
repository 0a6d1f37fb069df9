import { LRUCache } from 'lru-cache';
import type { Log } from '../../config/log.js';
import type { Embedder } from '../../knowledge/embedder.js';
import { fingerprint } from './disk-cache.js';
import { type Linear, scoresOf, softmax, sparseScores } from './linear.js';
import { spoken } from './meaning.js';
import { keywordsOf, type WordModel, wordFeatures } from './model.js';

/** What one wording says, whoever said it. */
interface Evidence {
  /** The chance of each command, in the order of the model's names, and last the chance of none. */
  chances: Float64Array;
  vector?: Float32Array;
  /** The part of the chance of none that is a complaint about some product. */
  complaint: number;
}

export type Router = (keys: string[]) => Promise<Evidence>;

/**
 * Fitted for the likelihood of the right answers in a held-out fifth of the training text, then adjusted on
 * eval/phrases/dev and probe. `none` is the score of being like no example,
 * which rises with the share of `strange` words. `offTopic` is added to each class that is not Piper's job.
 */
const WEIGHTS = {
  model: { words: 0.4, keywords: 0.25, meaning: 0.65, none: 7.5, strange: 5, offTopic: 2.7 },
  alone: { words: 0.65, keywords: 0.52, meaning: 0, none: 4, strange: 7, offTopic: 2 },
};
/** Evidence adds up word by word, so without a limit a long text would be sure of something. */
const LONGEST_WORDING = 32;

/** What some keys say, by their words and by their embedding's scores if there are any. */
export function evidenceOf(model: WordModel, keys: string[], byMeaning?: Float64Array): Evidence {
  const weights = byMeaning ? WEIGHTS.model : WEIGHTS.alone;
  const { names, value } = wordFeatures(keys);
  const byKeywords = sparseScores(model.keywords, keywordsOf(keys));
  const commands = model.names.length;
  const scores = sparseScores(model.router, names, value).map(
    (byWords, at) =>
      byWords * weights.words +
      (byKeywords[at] ?? 0) * weights.keywords +
      (byMeaning?.[at] ?? 0) * weights.meaning +
      (at < commands ? 0 : weights.offTopic),
  );
  const strange = keys.filter((key) => /^\p{L}/u.test(key) && !model.vocabulary.counts.get(key)).length;
  const all = softmax(
    Float64Array.of(...scores, weights.none + (weights.strange * strange) / Math.max(1, keys.length)),
  );
  const none = all.subarray(commands).reduce((sum, chance) => sum + chance, 0);
  return { chances: Float64Array.of(...all.subarray(0, commands), none), complaint: all.at(-2) ?? 0 };
}

export function createRouter(
  model: WordModel,
  meaning: Linear | undefined,
  embedder: Embedder | undefined,
  log: Log,
): Router {
  // Keyed by a digest of the wording, and holding nothing that depends on who asked.
  const seen = new LRUCache<string, Evidence>({ max: 4000 });

  async function vectorOf(keys: string[]): Promise<Float32Array | undefined> {
    try {
      return meaning && (await embedder?.embed([spoken(keys)]))?.[0];
    } catch (err) {
      log.warn({ err }, 'The embedding model failed, so a request was understood by its words alone');
      return undefined;
    }
  }

  return async (wording) => {
    const keys = wording.slice(0, LONGEST_WORDING);
    const digest = fingerprint(keys);
    const known = seen.get(digest);
    if (known) return known;
    const vector = await vectorOf(keys);
    const evidence = { ...evidenceOf(model, keys, meaning && vector && scoresOf(meaning, { values: vector })), vector };
    if (vector || !meaning) seen.set(digest, evidence);
    return evidence;
  };
}
