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
    router: train({ classes, weights: new Float32Array(size * classes) }, samples, { epochs: 8, rate: 2 }),
  };
}

/** For each class, the cosine of its nearest lesson. */
export function nearness({ vectors, router }: MeaningModel, lessons: Lesson[], vector: Float32Array): Float64Array {
  const nearest = new Float64Array(router.classes);
  for (const [at, { label }] of lessons.entries()) {
    nearest[label] = Math.max(nearest[label] ?? 0, dot(vector, vectors, at * vector.length));
  }
  return nearest;
}
