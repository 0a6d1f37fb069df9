import { SEALED } from '../../domain/language/tokens.js';
import { type Linear, train } from './linear.js';
import type { Lesson } from './model.js';

/** One class's weights over the embedding, as signed bytes in base 64, and a fingerprint of the text that trained them. */
export type PackedWeights = [taught: string, scale: number, bytes: string];

const SPOKEN: Record<string, string> = {
  [SEALED]: 'x',
  '#12': 'issue #12',
  '@sam': 'sam',
  '#channel': '#general channel',
};
/** How many lessons stand for a class whose weights are kept, while others are trained against it. */
const STAND_INS = 10;

/** The text that is embedded for some keys. */
export const spoken = (keys: string[]): string =>
  keys
    .filter((key) => key === SEALED || /[\p{L}\p{N}]/u.test(key))
    .map((key) => (Object.hasOwn(SPOKEN, key) ? SPOKEN[key] : key))
    .join(' ');

export function pack({ classes, weights }: Linear, label: number, taught: string): PackedWeights {
  const own = weights.filter((_weight, at) => at % classes === label);
  const scale = Number((Math.max(...own.map(Math.abs)) / 126).toPrecision(4));
  return [
    taught,
    scale,
    Buffer.from(Int8Array.from(own, (weight) => Math.round(weight / scale)).buffer).toString('base64'),
  ];
}

/** A model of the classes that have weights. The others start from nothing. */
export function unpack(packed: (PackedWeights | undefined)[], size: number): Linear {
  const weights = new Float32Array(size * packed.length);
  for (const [label, [, scale = 0, bytes = ''] = []] of packed.entries()) {
    for (const [at, byte] of Int8Array.from(Buffer.from(bytes, 'base64')).entries())
      weights[at * packed.length + label] = byte * scale;
  }
  return { classes: packed.length, weights };
}

/** All the lessons of the classes to be trained, and an even few of each other class. */
export function lessonsFor(lessons: Lesson[], stale: boolean[]): Lesson[] {
  return stale.flatMap((trained, label) => {
    const own = lessons.filter((lesson) => lesson.label === label);
    return trained ? own : own.filter((_lesson, at) => at % Math.ceil(own.length / STAND_INS) === 0);
  });
}

/** Trains the stale classes of `start` on the lessons' embeddings, and leaves the others as they are. */
export function trainMeaning(start: Linear, lessons: Lesson[], embedded: Float32Array[], stale: boolean[]): Linear {
  const samples = embedded.map((values, at) => ({ values, label: lessons[at]?.label ?? 0 }));
  return train(start, samples, { epochs: stale.every(Boolean) ? 14 : 5, rate: 6, only: stale });
}
