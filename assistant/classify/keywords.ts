import type { Sparse } from './linear.js';

/** How much of a word's evidence is held back, since a class's few examples cannot show every word it is asked in. */
const SMOOTHING = 0.3;

/**
 * For each word, how much more often each class uses it than classes do on average. Unlike a trained model, this
 * lets a telling word such as "milestone" count in full however easy its examples were without it.
 */
export function countKeywords(samples: { names: string[]; label: number }[], classes: number): Sparse {
  const sizes = new Float32Array(classes);
  const counts = new Map<string, Float32Array>();
  for (const { names, label } of samples) {
    sizes[label] = (sizes[label] ?? 0) + 1;
    for (const name of new Set(names)) {
      const row = counts.get(name) ?? new Float32Array(classes);
      row[label] = (row[label] ?? 0) + 1;
      counts.set(name, row);
    }
  }
  const weights = new Float32Array(counts.size * classes);
  for (const [at, row] of [...counts.values()].entries()) {
    const rates = row.map((count, label) => count / (sizes[label] || 1));
    const mean = rates.reduce((sum, rate) => sum + rate, 0) / classes;
    weights.set(
      rates.map((rate) => Math.log(((1 - SMOOTHING) * rate) / mean + SMOOTHING)),
      at * classes,
    );
  }
  return { classes, weights, features: new Map([...counts.keys()].map((name, at) => [name, at])) };
}
