import { passageStore } from '../../db/passages.js';
import type { Database, Page } from '../../db/schema.js';
import type { Owner } from '../../domain/context.js';
import type { FileFilter } from '../../domain/file.js';
import type { Breakers } from '../../integrations/breakers.js';
import type { Vectors } from '../vectors/chroma.js';
import { Board } from './board.js';
import { feedbackTerms } from './feedback.js';
import { byMeaning, NEIGHBOURS } from './meaning.js';
import { ENTRY_BYTES } from './postings.js';
import { readQuestion } from './question.js';
import { isId } from './terms.js';

const FEEDBACK_FILES = 5;
// The best few of a small library are mostly there by default, and have nothing to teach.
const FEEDBACK_FROM_FILES = 30;
// A term in more passages than this tells little, and is the slowest to read.
const FEEDBACK_MOST_PASSAGES = 2500;

export interface Query extends Page {
  text: string;
  filter?: FileFilter;
  /** With `file`, a file is one hit, with its best passage. */
  unit: 'passage' | 'file';
  /** How long the vectors may take, before the search goes on by words. */
  deadlineMs: number;
}

/** BM25 and vectors, fused. Nothing is kept between calls, so every process sees a write as soon as it commits. */
export async function searchPassages(
  deps: { db: Database; vectors?: Vectors; breakers: Breakers },
  owner: Owner,
  { text, filter = {}, unit, limit, offset, deadlineMs }: Query,
) {
  const store = passageStore(deps.db, owner);
  const library = await store.library(filter);
  if (library.editions.length === 0) return { hits: [], total_count: 0, files_searched: 0 };

  const { terms, typed } = readQuestion(text);
  const board = new Board(library);
  const [{ neighbours, shortfall, behind }] = await Promise.all([
    byMeaning(deps, owner, { text, library, deadlineMs }),
    store.postings(terms).then((postings) => board.addWords(terms, typed, postings)),
  ]);
  board.addMeaning(neighbours, neighbours.length === NEIGHBOURS);

  // Someone who types an id or a word or two wants those, and not what is merely like them.
  if (terms.length > 2 && !terms.some(isId) && library.editions.length >= FEEDBACK_FROM_FILES) {
    const weights = feedbackTerms(await store.at(board.rank('file').slice(0, FEEDBACK_FILES)));
    board.addFeedback(weights, await store.postings([...weights.keys()], FEEDBACK_MOST_PASSAGES * ENTRY_BYTES));
  }

  // An id that is nowhere is not found in everything that shares its prefix.
  const idAlone = typed === 1 && terms.some(isId);
  const ranked = board.rank(unit).filter(({ strong }) => strong || !idAlone);
  const hits = await store.at(ranked.slice(offset, offset + limit));
  return { hits, total_count: ranked.length, files_searched: library.editions.length, shortfall, behind };
}

export type Hit = Awaited<ReturnType<typeof searchPassages>>['hits'][number];
