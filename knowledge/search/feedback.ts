import { termsOf } from './terms.js';

const MOST_TERMS = 16;

/** The terms that the best passages share, weighted as in a relevance model, to find more passages like them. */
export function feedbackTerms(best: { text: string; score: number }[]): Map<string, number> {
  const seen = new Map<string, { weight: number; passages: Set<number> }>();
  for (const [at, { text, score }] of best.entries()) {
    const terms = termsOf(text);
    for (const term of terms) {
      const { weight, passages } = seen.get(term) ?? { weight: 0, passages: new Set<number>() };
      seen.set(term, { weight: weight + score ** 2 / terms.length, passages: passages.add(at) });
    }
  }
  const shared = [...seen].filter(([term, { passages }]) => passages.size > 1 && !/^\d+$/.test(term));
  shared.sort(([, a], [, b]) => b.weight - a.weight);
  return new Map(shared.slice(0, MOST_TERMS).map(([term, { weight }]) => [term, weight]));
}
