/** Multinomial logistic regression: for each feature, a row with a weight for each class. */
export interface Linear {
  classes: number;
  weights: Float32Array;
}

/** The values of some features: those in `rows`, or else all of them in order. */
export interface Input {
  rows?: Int32Array;
  values: Float32Array;
}

export interface Sample extends Input {
  label: number;
}

/** The same sequence on every machine, so that the same examples always give the same model. */
export function seededRandom(): () => number {
  let state = 1;
  return () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
}

export function scoresOf({ classes, weights }: Linear, { rows, values }: Input): Float64Array {
  const scores = new Float64Array(classes);
  for (let at = 0; at < values.length; at++) {
    const value = values[at] ?? 0;
    const row = (rows ? (rows[at] ?? 0) : at) * classes;
    for (let label = 0; label < classes; label++)
      scores[label] = (scores[label] ?? 0) + value * (weights[row + label] ?? 0);
  }
  return scores;
}

export function softmax(scores: Float64Array): Float64Array {
  const most = Math.max(...scores);
  const powers = scores.map((score) => Math.exp(score - most));
  const sum = powers.reduce((total, power) => total + power, 0);
  return powers.map((power) => power / sum);
}

/** Stochastic gradient descent from `model`, which it changes. Stopping early is its only regulariser. */
export function train(model: Linear, samples: Sample[], { epochs, rate }: { epochs: number; rate: number }): Linear {
  const { classes, weights } = model;
  const random = seededRandom();
  for (let epoch = 0; epoch < epochs; epoch++) {
    const order = samples.map((sample) => ({ sample, rank: random() })).sort((a, b) => a.rank - b.rank);
    for (const { sample } of order) {
      const { rows, values } = sample;
      const chances = softmax(scoresOf(model, sample));
      for (let label = 0; label < classes; label++) {
        const error = Number(label === sample.label) - (chances[label] ?? 0);
        if (Math.abs(error) < 0.004) continue;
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
  const rows = Int32Array.from(new Set(names.flatMap((name) => features.get(name) ?? [])));
  return { rows, values: new Float32Array(rows.length).fill(value) };
}

export const sparseScores = (model: Sparse, names: string[], value = 1): Float64Array =>
  scoresOf(model, inputOf(model.features, names, value));

export function trainSparse(
  samples: { names: string[]; label: number; value?: number }[],
  classes: number,
  schedule: { epochs: number; rate: number },
): Sparse {
  const features = new Map<string, number>();
  for (const { names } of samples) for (const name of names) if (!features.has(name)) features.set(name, features.size);
  const inputs = samples.map(({ names, label, value = 1 }) => ({ ...inputOf(features, names, value), label }));
  return { features, ...train({ classes, weights: new Float32Array(features.size * classes) }, inputs, schedule) };
}
