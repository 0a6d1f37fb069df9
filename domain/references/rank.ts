import type { ConversationSettings } from '../conversation.js';
import type { Entity, EntityKind } from '../reply.js';
import { shortenings, stemOf, wordsOf } from '../words.js';
import type { Phrase } from './phrase.js';

/** What one turn showed. */
export interface Shown {
  turn_number: number;
  entities: Entity[];
  /** It was a list, even if of one. */
  listed?: boolean;
  /** It failed or has not finished, so "it" may mean something that was never shown. */
  unfinished?: boolean;
}

/** One thing a phrase may mean; several entities when it is plural. */
export interface Candidate {
  entities: Entity[];
  confidence: number;
  source_turn: number;
}

export interface RankOptions {
  /** The kind that the command needs, for a phrase that has no noun. */
  kind?: EntityKind;
  /** The entity is about to be changed, so a likeness of meaning alone is only offered. */
  writes?: boolean;
  strategies: ConversationSettings['resolution_strategies'];
  /** How close an entity's title is in meaning to the phrase's words. */
  similarity?: (entity: Entity) => number;
}

const CERTAIN = 0.97;
const LIKELY = 0.86;
const DOUBTFUL = 0.6;
// "The billing one" must be among the things shown, while "the billing bug" may be one that was not.
const CLOSE_IN_MEANING = { among_shown: 0.18, anywhere: 0.3 };
const CLEAR_LEAD = 0.08;

const same = (a: Entity, b: Entity) => a.kind === b.kind && a.id === b.id && a.project_id === b.project_id;
const single = (entity: Entity, turn: Shown, confidence: number): Candidate => ({
  entities: [entity],
  confidence,
  source_turn: turn.turn_number,
});
const only = (candidate: Candidate) => candidate.entities[0] as Entity;

/** Each entity once, where it was last shown, newest first. */
function mentions(turns: Shown[]): Candidate[] {
  const all = turns.flatMap((turn) => turn.entities.map((entity) => single(entity, turn, CERTAIN)));
  return all.filter((one, index) => all.findIndex((other) => same(only(one), only(other))) === index);
}

/** Equally good readings share the confidence, so none is sure unless it is alone. */
const shared = (equals: Candidate[]) => equals.map((one) => ({ ...one, confidence: one.confidence / equals.length }));

const capped = (candidates: Candidate[], most: number) =>
  candidates.map((one) => ({ ...one, confidence: Math.min(one.confidence, most) }));

/** The same word, or a long one with a letter left out. */
const isAlike = (typed: string, word: string) =>
  typed === word ||
  (typed.length >= 5 && word.length === typed.length + 1 && shortenings(word).slice(1).includes(typed));

function hasWords({ title, tags = [] }: Entity, words: string[]): boolean {
  const own = wordsOf([title, ...tags].join(' ')).map(stemOf);
  return words.every(
    (word) => own.some((one) => isAlike(stemOf(word), one)) || own.join('').includes(word.length > 4 ? word : ' '),
  );
}

function byWords(phrase: Phrase, turns: Shown[], { strategies, similarity, writes }: RankOptions): Candidate[] {
  const all = mentions(turns);
  const matching = strategies.includes('entity_matching') ? all.filter((one) => hasWords(only(one), phrase.words)) : [];
  if (matching.length > 0) return matching;
  if (!similarity) return [];
  const scored = all.map((one) => ({ one, score: similarity(only(one)) }));
  const best = Math.max(...scored.map(({ score }) => score));
  if (best < CLOSE_IN_MEANING[phrase.kind ? 'anywhere' : 'among_shown']) return [];
  return capped(
    scored.filter(({ score }) => score > best - CLEAR_LEAD).map(({ one }) => one),
    writes && phrase.kind ? DOUBTFUL : LIKELY,
  );
}

function byPlace({ pick, amount = 1, text }: Phrase, turns: Shown[]): Candidate[] {
  const listAt = turns.findIndex((turn) => turn.listed || turn.entities.length > 1);
  const list = turns[listAt];
  if (!list && /^\d+$/.test(text)) return [];
  // With no list on show, "the first issue" is the first that came up.
  const inOrder = list ? mentions([list]) : mentions(turns.toReversed());
  const place = pick === 'last' ? -amount : Number(pick);
  const from = place < 0 ? Math.max(inOrder.length + place, 0) : place - 1;
  const picked = inOrder.slice(from, from + amount);
  const [first] = picked;
  if (!first || picked.length < amount) return [];
  const since = list
    ? mentions(turns.slice(0, listAt)).filter((one) => !list.entities.some((item) => same(item, only(one))))
    : [];
  const confidence = since.length > (pick === 'last' ? 0 : 1) ? DOUBTFUL : list ? CERTAIN : LIKELY;
  return [{ entities: picked.map(only), confidence, source_turn: first.source_turn }];
}

function byAge(newest: boolean, pool: Candidate[]): Candidate[] {
  if (pool.length > 1 && pool.some((one) => !only(one).created_at)) return shared(pool);
  const times = pool.map((one) => only(one).created_at ?? '').sort();
  return shared(pool.filter((one) => (only(one).created_at ?? '') === times.at(newest ? -1 : 0)));
}

/** The one before the one now in view: in the list both came from, or else in the conversation. */
function byNeighbour({ pick }: Phrase, turns: Shown[]): Candidate[] {
  const [current, ...others] = mentions(turns);
  if (!current || turns[0]?.entities.length !== 1) return capped(shared(mentions(turns.slice(1, 2))), DOUBTFUL);
  const before = turns.find((turn) => turn.entities.some((entity) => !same(entity, only(current))));
  const pool = others.filter((one) => one.source_turn === before?.turn_number);
  return capped(shared(pool), pick === 'other' && others.length > pool.length ? DOUBTFUL : LIKELY);
}

function byRecency(phrase: Phrase, turns: Shown[], { strategies }: RankOptions): Candidate[] {
  const [newest] = turns;
  if (!newest) return [];
  const inView = mentions(strategies.includes('recency_weighted') ? [newest] : turns);
  if (!phrase.plural) {
    // "The bug" singles one out of a list when just one is a bug.
    const named = inView.filter((one) => phrase.noun && hasWords(only(one), [phrase.noun]));
    return inView.length > 1 && named.length === 1 ? capped(named, LIKELY) : shared(inView);
  }
  const group =
    inView.length > 1
      ? inView
      : mentions(turns)
          .slice(0, phrase.amount ?? 2)
          .reverse();
  const fits = phrase.amount ? group.length === phrase.amount : inView.length > 1 || mentions(turns).length === 2;
  return [{ entities: group.map(only), confidence: fits ? CERTAIN : DOUBTFUL, source_turn: newest.turn_number }];
}

function byDescription(phrase: Phrase, turns: Shown[], options: RankOptions): Candidate[] {
  const matching = byWords(phrase, turns, options);
  const keep = (entity: Entity) => matching.some((one) => same(only(one), entity));
  const narrowed = turns
    .map((turn) => ({ ...turn, entities: turn.entities.filter(keep) }))
    .filter((turn) => turn.entities.length > 0);
  const most = matching[0]?.confidence ?? 0;
  if (phrase.pick || phrase.plural) return capped(rankAmong({ ...phrase, words: [] }, narrowed, options), most);
  // Of several that fit, "that" means the one just shown by itself.
  const inFocus = turns[0]?.entities.length === 1 && narrowed[0]?.turn_number === turns[0].turn_number;
  return inFocus && /^(that|this)/i.test(phrase.text) ? capped(matching.slice(0, 1), LIKELY) : shared(matching);
}

function rankAmong(phrase: Phrase, turns: Shown[], options: RankOptions): Candidate[] {
  const { pick } = phrase;
  if (phrase.words.length > 0) return byDescription(phrase, turns, options);
  if (pick === 'previous' || pick === 'other') return byNeighbour(phrase, turns);
  if (pick === 'latest' || pick === 'oldest') {
    const list = turns.findIndex((turn) => turn.entities.length > 1);
    return byAge(pick === 'latest', mentions(list < 0 ? turns : turns.slice(0, list + 1)));
  }
  const hasList = turns.some((turn) => turn.entities.length > 1);
  if (typeof pick === 'number' || (pick === 'last' && hasList)) return byPlace(phrase, turns);
  return byRecency(phrase, turns, options);
}

/** What a phrase may mean among the things shown, likeliest first. `shown` is oldest first. */
export function rankCandidates(given: Phrase, shown: Shown[], options: RankOptions): Candidate[] {
  // "The PRD" is the document with that in its name, even if another came up since. "That PRD" is the one just shown.
  const named = /^the (prd|spec|pdf|spreadsheet)$/i.exec(given.text)?.[1]?.toLowerCase();
  const phrase = named ? { ...given, words: [named] } : given;
  // People call an issue a task too.
  const hasTodos = shown.some((turn) => turn.entities.some((entity) => entity.kind === 'todo'));
  const kind = options.kind ?? (phrase.noun === 'task' && !hasTodos ? 'issue' : phrase.kind);

  const newestFirst = shown.toReversed();
  const turns = newestFirst
    .map((turn) => ({ ...turn, entities: turn.entities.filter((entity) => entity.kind === (kind ?? entity.kind)) }))
    .filter((turn) => turn.entities.length > 0);
  // "The second one" counts every line of a mixed list, while "the second issue" counts only the issues.
  const countsAll = typeof phrase.pick === 'number' && !(phrase.kind && phrase.noun) && phrase.words.length === 0;
  const whole = newestFirst.filter((turn) => turns.some(({ turn_number }) => turn_number === turn.turn_number));
  const ranked = rankAmong(phrase, countsAll ? whole : turns, options);
  const fits = ranked.every((one) => one.entities.every((entity) => entity.kind === (kind ?? entity.kind)));
  const candidates = fits ? ranked : capped(mentions(turns.slice(0, 1)), DOUBTFUL);

  const since = newestFirst.filter((turn) => turn.turn_number > (turns[0]?.turn_number ?? 0));
  const byPosition = phrase.words.length === 0 && typeof phrase.pick !== 'number';
  const movedOn =
    (byPosition && (options.writes || !phrase.kind) && since.some((turn) => turn.unfinished)) ||
    (!phrase.kind && phrase.words.length === 0 && since.some((turn) => turn.entities.length > (byPosition ? 0 : 1)));
  const fading = Math.min(since.length, 10) * 0.005;
  return capped(candidates, movedOn ? DOUBTFUL : 1).map((one) => ({
    ...one,
    confidence: Math.round(one.confidence * (1 - fading) * 100) / 100,
  }));
}
