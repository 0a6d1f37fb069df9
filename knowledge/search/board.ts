import type { Library, PassageKey } from '../../db/passages.js';
import type { Neighbour } from '../vectors/chroma.js';
import { countEntries, eachEntry } from './postings.js';
import { isId } from './terms.js';

// BM25's usual constants: how soon repeats stop counting, and how much a passage's length does.
const K1 = 1.2;
const B = 0.75;
/** The share of the word score that terms learned from the best passages have. */
const FEEDBACK_SHARE = 0.3;
/** A BM25 score that chance seldom reaches: two or three uncommon words, or one that is rare in a large library. */
const TELLING = 12;
/** The share of a query's terms, weighed by rarity, that makes a good match by words. */
const MOST_WORDS = 0.6;
// Cosines. Below the first a text is unrelated; from the second it is on the subject; the third is a good match.
const RELATED = 0.22;
const ON_SUBJECT = 0.38;
const CLOSE = 0.55;
/** A hit with less than this share of the best one's score is noise. */
const NOISE = 0.2;

export type TermPostings = { term: string; packed: Buffer };

export interface Ranked extends PassageKey {
  score: number;
  /** It holds most of the words, or is close in meaning. */
  strong: boolean;
}

function largest(values: Float32Array): number {
  let most = 0;
  // An iterator over 50,000 slots is several times slower.
  for (let slot = 0; slot < values.length; slot++) most = Math.max(most, values[slot] ?? 0);
  return most;
}

/** One query's scores, with a slot for every passage that it may find. */
export class Board {
  private readonly library: Library;
  private readonly firstSlot = new Map<number, number>();
  private readonly words: Float32Array;
  private readonly feedback: Float32Array;
  private readonly similarity: Float32Array;
  /** The rarities of the query's terms that a passage holds, and how many of its ids. */
  private readonly held: Float32Array;
  private readonly ids: Float32Array;
  private readonly query = { typed: 0, rarity: 0, farthest: 0 };

  constructor(library: Library) {
    this.library = library;
    let slots = 0;
    for (const [edition, passages] of library.editions) {
      this.firstSlot.set(edition, slots);
      slots += passages;
    }
    this.words = new Float32Array(slots);
    this.feedback = new Float32Array(slots);
    this.similarity = new Float32Array(slots);
    this.held = new Float32Array(slots);
    this.ids = new Float32Array(slots);
  }

  private rarityOf(holders: number): number {
    return Math.log(1 + (Math.max(this.library.passage_count - holders, 0) + 0.5) / (Math.max(holders, 1) + 0.5));
  }

  /** Gives each passage's BM25 score for one term to `add`, and returns the term's rarity. */
  private bm25(packed: Buffer, add: (slot: number, score: number, rarity: number) => void): number {
    const { passage_count, term_count } = this.library;
    const rarity = this.rarityOf(countEntries(packed));
    const usualLength = term_count / passage_count;
    eachEntry(packed, (edition, position, times, length) => {
      const first = this.firstSlot.get(edition);
      const score = (rarity * times * (K1 + 1)) / (times + K1 * (1 - B + (B * length) / usualLength));
      if (first !== undefined) add(first + position, score, rarity);
    });
    return rarity;
  }

  /** `typed` is how many words the query has, with those that are not searched for. */
  addWords(terms: string[], typed: number, postings: TermPostings[]): void {
    const { words, held, ids } = this;
    this.query.typed = typed;
    for (const term of terms) {
      const exact = isId(term) ? 1 : 0;
      const packed = postings.find((found) => found.term === term)?.packed ?? Buffer.alloc(0);
      this.query.rarity += this.bm25(packed, (slot, score, rarity) => {
        words[slot] = (words[slot] ?? 0) + score;
        held[slot] = (held[slot] ?? 0) + rarity;
        ids[slot] = (ids[slot] ?? 0) + exact;
      });
    }
  }

  addFeedback(weights: Map<string, number>, postings: TermPostings[]): void {
    const { feedback } = this;
    for (const { term, packed } of postings) {
      const weight = weights.get(term) ?? 0;
      this.bm25(packed, (slot, score) => {
        feedback[slot] = (feedback[slot] ?? 0) + weight * score;
      });
    }
  }

  /** With `capped`, there are more passages beyond the last of these. */
  addMeaning(neighbours: Neighbour[], capped: boolean): void {
    for (const { edition, position, similarity } of neighbours) {
      const first = this.firstSlot.get(edition);
      if (first !== undefined) this.similarity[first + position] = similarity;
    }
    this.query.farthest = Math.max(0, capped ? (neighbours.at(-1)?.similarity ?? 0) : 0);
  }

  /**
   * Scores are scaled by the best of their kind and added, which keeps the margins that fusing ranks throws away. A
   * kind whose best is poor is not scaled up to the full, so a stray word cannot beat a paraphrase, nor the reverse.
   */
  private scorer(): (slot: number) => number {
    const { typed, farthest } = this.query;
    const bestWords = largest(this.words);
    const bestFeedback = largest(this.feedback);
    const share = bestFeedback > 0 ? FEEDBACK_SHARE : 0;
    const nearest = largest(this.similarity);
    // No word can be rare among a handful of passages, so there three of the rarest will do.
    const telling = Math.min(TELLING, 3 * this.rarityOf(1));
    const wordsWorth = nearest > 0 ? Math.min(1, bestWords / telling) ** 2 : 1;
    const meaningRange = Math.max(nearest, CLOSE) - farthest || 1;
    // Once something is related, so is what comes near it.
    const related = nearest < RELATED ? RELATED : Math.min(RELATED, nearest / 2);
    // The shorter the query, the more it is a search for just those words.
    const literal = Math.min(1, 2 / typed) ** 2 * 0.6;
    return (slot) => {
      const [words, similarity] = [this.words[slot] ?? 0, this.similarity[slot] ?? 0];
      if (words === 0 && similarity < related) return 0;
      const learned = (this.feedback[slot] ?? 0) / bestFeedback || 0;
      const byWords = wordsWorth * ((1 - share) * (words / bestWords || 0) + share * learned);
      const byMeaning = Math.max(0, similarity - farthest) / meaningRange;
      return (byWords + byMeaning) / 2 + literal * this.coverage(slot) ** 4 + (this.ids[slot] ?? 0);
    };
  }

  private coverage(slot: number): number {
    return (this.held[slot] ?? 0) / this.query.rarity || 0;
  }

  /** Best first: every passage worth showing, or only the best one of each file. */
  rank(unit: 'passage' | 'file'): Ranked[] {
    const scoreOf = this.scorer();
    const found: Ranked[] = [];
    let best = 0;
    for (const [edition, passages] of this.library.editions) {
      const first = this.firstSlot.get(edition) ?? 0;
      for (let position = 0; position < passages; position++) {
        const slot = first + position;
        const score = scoreOf(slot);
        if (score <= best * NOISE) continue;
        best = Math.max(best, score);
        const rival = unit === 'file' && found.at(-1)?.edition === edition ? found.at(-1) : undefined;
        if (rival && rival.score >= score) continue;
        if (rival) found.pop();
        const strong =
          this.coverage(slot) >= MOST_WORDS || (this.similarity[slot] ?? 0) >= ON_SUBJECT || !!this.ids[slot];
        found.push({ edition, position, score, strong });
      }
    }
    return found.filter(({ score }) => score > best * NOISE).sort((a, b) => b.score - a.score || b.edition - a.edition);
  }
}
