import { factsOf, type IssueFacts, type Match, RECENTLY_CLOSED_DAYS } from '../../domain/backlog.js';
import type { Issue } from '../../domain/issue.js';
import { dot } from '../embedder.js';
import { judge } from './judge.js';
import { type Report, reportOf } from './report.js';
import { WordIndex } from './word-index.js';

const DAY_MS = 86_400_000;
/** The share of a score that comes from words. The rest comes from meaning. */
const WORD_SHARE = 0.5;
/** So many are judged at least, since the true duplicate of a short title need not rank first. */
const JUDGED = 20;

type Given = IssueFacts & Pick<Issue, 'body' | 'author' | 'closed_at'>;

export interface Member extends IssueFacts {
  author: string;
  report: Omit<Report, 'body'>;
  vector?: Float32Array;
  /** When it stops being recently closed. */
  expiresAtMs: number;
  /** The index's version of it. */
  version: number;
}

/** The places of the highest positive scores, best first. */
function best(scores: Float32Array, limit: number): number[] {
  const top: number[] = [];
  let floor = 0;
  // Newest first, so that it wins a tie.
  for (let slot = scores.length - 1; slot >= 0; slot--) {
    const score = scores[slot] ?? 0;
    if (score <= floor) continue;
    top.splice(top.findLastIndex((other) => (scores[other] ?? 0) >= score) + 1, 0, slot);
    if (top.length > limit) top.pop();
    if (top.length === limit) floor = scores[top[limit - 1] ?? 0] ?? 0;
  }
  return top;
}

/** The open and recently closed issues of one repository, in memory, to rank against a new one. */
export class IssueSet {
  readonly #words = new WordIndex();
  /** A slot is emptied when its issue goes or its text changes. */
  readonly #slots: (Member | undefined)[] = [];
  readonly #known = new Map<number, { slot: number; text: string }>();

  /** How many slots have been used, emptied ones too. */
  get slotCount(): number {
    return this.#slots.length;
  }

  members(): Member[] {
    const now = Date.now();
    return this.#slots.filter((member): member is Member => member !== undefined && member.expiresAtMs > now);
  }

  /** `text` is anything that changes when the title or body does. */
  put(issue: Given, { text, version, vector }: { text: string; version: number; vector?: Float32Array }): void {
    const closedAtMs = issue.state === 'closed' ? Date.parse(issue.closed_at ?? '') || 0 : Infinity;
    const expiresAtMs = closedAtMs + RECENTLY_CLOSED_DAYS * DAY_MS;
    const known = this.#known.get(issue.number);
    const before = known?.text === text ? this.#slots[known.slot] : undefined;
    const facts = { ...factsOf(issue), author: issue.author, expiresAtMs, version, vector };
    if (known && before) {
      this.#slots[known.slot] = { ...facts, report: before.report };
      return;
    }
    this.remove(issue.number);
    if (expiresAtMs < Date.now()) return;
    const { body, ...report } = reportOf(issue);
    const slot = this.#words.add({ title: issue.title, body });
    this.#slots[slot] = { ...facts, report };
    this.#known.set(issue.number, { slot, text });
  }

  remove(number: number): void {
    const known = this.#known.get(number);
    if (known) this.#slots[known.slot] = undefined;
    this.#known.delete(number);
  }

  /** By words and meaning together. Strong matches come first, and open ones first among those. */
  matches(report: Report, vector: Float32Array | undefined, limit: number): Match[] {
    const scores = this.#wordScores(report);
    if (vector) this.#addMeaning(scores, vector);
    return this.#judged(report, vector, scores, Math.max(limit, JUDGED)).slice(0, limit);
  }

  /** The others that are like a member. Its title alone finds them, which is quick enough to do for every member. */
  neighbours({ number, report, vector }: Member, limit: number): Match[] {
    const scores = this.#wordScores({ title: report.title, body: '' }, number);
    return this.#judged(report, vector, scores, limit);
  }

  /** From 0 to 1. */
  #wordScores(query: Pick<Report, 'title' | 'body'>, except?: number): Float32Array {
    const scores = this.#words.score(query);
    const now = Date.now();
    let highest = 0;
    for (let slot = 0; slot < scores.length; slot++) {
      const score = scores[slot];
      if (!score) continue;
      const member = this.#slots[slot];
      if (!member || member.expiresAtMs <= now || member.number === except) scores[slot] = 0;
      else if (score > highest) highest = score;
    }
    for (let slot = 0; highest > 0 && slot < scores.length; slot++) scores[slot] = (scores[slot] ?? 0) / highest;
    return scores;
  }

  /** An issue that has no vector yet keeps its score by words. */
  #addMeaning(scores: Float32Array, vector: Float32Array): void {
    const now = Date.now();
    const cosines = this.#slots.map((member) =>
      member?.vector && member.expiresAtMs > now ? dot(member.vector, vector) : undefined,
    );
    const known = cosines.filter((cosine) => cosine !== undefined);
    // One project's issues are all somewhat alike, so only what is above the usual counts.
    const usual = known.length > JUDGED ? known.reduce((sum, cosine) => sum + cosine) / known.length : 0;
    const highest = known.reduce((most, cosine) => Math.max(most, cosine), usual + 0.3);
    for (const [slot, cosine] of cosines.entries()) {
      if (cosine === undefined) continue;
      const meaning = Math.max(0, (cosine - usual) / (highest - usual));
      scores[slot] = WORD_SHARE * (scores[slot] ?? 0) + (1 - WORD_SHARE) * meaning;
    }
  }

  #judged(report: Member['report'], vector: Float32Array | undefined, scores: Float32Array, limit: number): Match[] {
    const matches = best(scores, limit).flatMap((slot) => {
      const member = this.#slots[slot];
      if (!member) return [];
      const cosine = vector && member.vector && dot(vector, member.vector);
      const score = Math.round((scores[slot] ?? 0) * 1000) / 1000;
      return { ...factsOf(member), score, ...judge(report, member.report, cosine) };
    });
    const place = ({ strength, state }: Match) => (strength !== 'strong' ? 2 : state === 'open' ? 0 : 1);
    return matches.sort((one, other) => place(one) - place(other));
  }
}
