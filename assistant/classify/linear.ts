/** Multinomial logistic regression: for each feature, a row with a weight for each class. */
export interface Linear {
  classes: number;
  weights: Float32Array;
}

/** The values of some features: those in `rows`, or else all of them in order. */
export interface Input {
  rows?: number[];
  values: ArrayLike<number>;
}

export interface Sample extends Input {
  label: number;
}

/** The same sequence on every machine, so that the same examples always give the same model. */
export function seededRandom(seed = ''): () => number {
  let state = [...seed].reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) % 2_147_483_646, 0) + 1;
  return () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
}

export function scoresOf(
  { classes, weights }: Linear,
  { rows, values }: Input,
  scores = new Float64Array(classes),
): Float64Array {
  scores.fill(0);
  for (let at = 0; at < values.length; at++) {
    const value = values[at] ?? 0;
    const row = (rows ? (rows[at] ?? 0) : at) * classes;
    for (let label = 0; label < classes; label++)
      scores[label] = (scores[label] ?? 0) + value * (weights[row + label] ?? 0);
  }
  return scores;
}

/** Turns scores into chances, in place. */
export function softmax(scores: Float64Array): Float64Array {
  let [most, sum] = [Number.NEGATIVE_INFINITY, 0];
  for (let at = 0; at < scores.length; at++) most = Math.max(most, scores[at] ?? 0);
  for (let at = 0; at < scores.length; at++) {
    scores[at] = Math.exp((scores[at] ?? 0) - most);
    sum += scores[at] ?? 0;
  }
  for (let at = 0; at < scores.length; at++) scores[at] = (scores[at] ?? 0) / sum;
  return scores;
}

interface Schedule {
  epochs: number;
  rate: number;
  /** Whether each class's weights may change. All may, unless this is given. */
  only?: boolean[];
}

/** Stochastic gradient descent from `model`, which it changes. Stopping early is its only regulariser. */
export function train(model: Linear, samples: Sample[], { epochs, rate, only }: Schedule): Linear {
  const { classes, weights } = model;
  const random = seededRandom();
  const order = samples.map((sample) => ({ sample, rank: random() })).sort((a, b) => a.rank - b.rank);
  const chances = new Float64Array(classes);
  for (let epoch = 0; epoch < epochs; epoch++) {
    for (const { sample } of order.reverse()) {
      const { rows, values } = sample;
      softmax(scoresOf(model, sample, chances));
      for (let label = 0; label < classes; label++) {
        const error = Number(label === sample.label) - (chances[label] ?? 0);
        if (Math.abs(error) < 0.004 || only?.[label] === false) continue;
        const step = error * rate * (1 - epoch / epochs);
        for (let at = 0; at < values.length; at++) {
          const index = (rows ? (rows[at] ?? 0) : at) * classes + label;
          weights[index] = (weights[index] ?? 0) + step * (values[at] ?? 0);
        }
      }
    }
  }
  return model;
}

/** A linear model over named features. */
export interface Sparse extends Linear {
  features: Map<string, number>;
}

function inputOf(features: Map<string, number>, names: string[], value: number): Input {
  const rows = [...new Set(names.flatMap((name) => features.get(name) ?? []))];
  return { rows, values: rows.map(() => value) };
}

export const sparseScores = (model: Sparse, names: string[], value = 1): Float64Array =>
  scoresOf(model, inputOf(model.features, names, value));

/** `samples` may be made as they are read: only the numbers of their features are kept. */
export function trainSparse(
  samples: Iterable<{ names: string[]; label: number; value?: number }>,
  classes: number,
  schedule: Schedule,
): Sparse {
  const features = new Map<string, number>();
  const rowOf = (name: string) => features.get(name) ?? features.set(name, features.size).size - 1;
  const inputs = Array.from(samples, ({ names, label, value = 1 }) => {
    const rows = names.map(rowOf).filter((row, at, all) => all.indexOf(row) === at);
    return { rows, values: rows.map(() => value), label };
  });
  return { features, ...train({ classes, weights: new Float32Array(features.size * classes) }, inputs, schedule) };
}
