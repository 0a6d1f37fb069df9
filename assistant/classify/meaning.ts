import { SEALED } from '../../domain/language/tokens.js';
import { type Linear, train } from './linear.js';
import type { Lesson } from './model.js';

/** What is learned from the examples' embeddings. */
export interface MeaningModel {
  router: Linear;
  /** The vector of each lesson, end to end. */
  vectors: Float32Array;
}

const SPOKEN: Record<string, string> = {
  [SEALED]: 'x',
  '#12': 'issue #12',
  '@sam': 'sam',
  '#channel': '#general channel',
};

/** The text that is embedded for some keys. */
export const spoken = (keys: string[]): string =>
  keys
    .filter((key) => key === SEALED || /[\p{L}\p{N}]/u.test(key))
    .map((key) => (Object.hasOwn(SPOKEN, key) ? SPOKEN[key] : key))

    .join(' ');

export function dot(a: Float32Array, b: Float32Array, offset = 0): number {
  let sum = 0;
  for (let at = 0; at < a.length; at++) sum += (a[at] ?? 0) * (b[offset + at] ?? 0);
  return sum;
}

export function trainMeaningModel(lessons: Lesson[], embedded: Float32Array[], classes: number): MeaningModel {
  const size = embedded[0]?.length ?? 0;
  const vectors = new Float32Array(embedded.length * size);
  for (const [at, vector] of embedded.entries()) vectors.set(vector, at * size);
  const samples = embedded.map((values, at) => ({ values, label: lessons[at]?.label ?? 0 }));
  return {
    vectors,
    router: train({ classes, weights: new Float32Array(size * classes) }, samples, { epochs: 8, rate: 8 }),
  };
}

/** The cosine of the nearest lesson. */
export function nearestLesson({ vectors }: MeaningModel, vector: Float32Array): number {
  let nearest = 0;
  for (let at = 0; at < vectors.length; at += vector.length) nearest = Math.max(nearest, dot(vector, vectors, at));
  return nearest;
}
