import type { Report } from './report.js';
import { termsOf } from './terms.js';

// BM25F. A word in a title counts three times, and a long body is discounted more than a long title.
const TITLE_WEIGHT = 3;
const TITLE_B = 0.5;
const BODY_B = 0.9;
const K1 = 1.8;
/** A query's body counts in full up to this many terms. Past it each counts less, so a log cannot drown the title. */
const FULL_BODY_TERMS = 40;

type Text = Pick<Report, 'title' | 'body'>;

function tally(terms: string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const term of terms) counts.set(term, (counts.get(term) ?? 0) + 1);
  return counts;
}

function weightsOf({ title, body }: Text): Map<string, number> {
  const inBody = tally(termsOf(body));
  const share = Math.min(1, Math.sqrt(FULL_BODY_TERMS / inBody.size));
  const weights = new Map([...inBody].map(([term, times]) => [term, (share * 2 * times) / (times + 1)]));
  for (const term of new Set(termsOf(title))) weights.set(term, (weights.get(term) ?? 0) + TITLE_WEIGHT);
  return weights;
}

/** Scores texts by the words that they share with a query. A text is known by its slot, the order it was added in. */
export class WordIndex {
  /** For each term, a run of pairs: the slot, then the term's count in the title (high bits) and the body. */
  readonly #postings = new Map<string, number[]>();
  readonly #titleLengths: number[] = [];
  readonly #bodyLengths: number[] = [];
  #titleTerms = 0;
  #bodyTerms = 0;

  add({ title, body }: Text): number {
    const [inTitle, inBody] = [termsOf(title), termsOf(body)];
    const slot = this.#titleLengths.push(inTitle.length) - 1;
    this.#bodyLengths.push(inBody.length);
    this.#titleTerms += inTitle.length;
    this.#bodyTerms += inBody.length;
    const counts = tally(inBody);
    for (const term of inTitle) counts.set(term, (counts.get(term) ?? 0) + 0x10000);
    for (const [term, times] of counts) {
      const run = this.#postings.get(term);
      if (run) run.push(slot, times);
      else this.#postings.set(term, [slot, times]);
    }
    return slot;
  }

  /** A score for every slot. */
  score(query: Text): Float32Array {
    const size = this.#titleLengths.length;
    const scores = new Float32Array(size);
    const [usualTitle, usualBody] = [this.#titleTerms / size || 1, this.#bodyTerms / size || 1];
    for (const [term, weight] of weightsOf(query)) {
      const run = this.#postings.get(term) ?? [];
      const rarity = Math.log(1 + (size - run.length / 2 + 0.5) / (run.length / 2 + 0.5));
      for (let at = 0; at < run.length; at += 2) {
        const slot = run[at] ?? 0;
        const times = run[at + 1] ?? 0;
        const inTitle = (times >> 16) / (1 - TITLE_B + (TITLE_B * (this.#titleLengths[slot] ?? 0)) / usualTitle);
        const inBody = (times & 0xffff) / (1 - BODY_B + (BODY_B * (this.#bodyLengths[slot] ?? 0)) / usualBody);
        const frequency = TITLE_WEIGHT * inTitle + inBody;
        scores[slot] = (scores[slot] ?? 0) + (weight * rarity * frequency) / (frequency + K1);
      }
    }
    return scores;
  }
}
