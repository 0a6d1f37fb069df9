import { passageStore } from '../../db/passages.js';
import { vectorLedger } from '../../db/passages-vectors.js';
import type { Database } from '../../db/schema.js';
import type { Owner } from '../../domain/context.js';
import { clip, type Passage } from '../../domain/document.js';
import type { Vectors } from './chroma.js';

const BATCH = 32;

interface CatchUp {
  /** Embed this edition alone, or with `none` only remove what is stale. */
  only?: number | 'none';
  signal?: AbortSignal;
  onProgress?(done: number, total: number): Promise<void> | void;
}

/** A passage with the title and headings that say what it is about. */
function inContext(title: string, { text, location }: Pick<Passage, 'text' | 'location'>): string {
  const above = [...new Set([title, ...location.headings])].filter(
    (heading) => /\p{L}{2}/u.test(heading) && !text.includes(heading),
  );
  return `${clip(above.join(' > '), 160)}\n${text}`.trim();
}

/**
 * Brings an owner's collection into step with Postgres, and gives the count of passages embedded. It resumes where it
 * stopped, and two at once only repeat each other's work.
 */
export async function catchUp(db: Database, vectors: Vectors, owner: Owner, options: CatchUp = {}): Promise<number> {
  const { only, signal, onProgress } = options;
  const ledger = vectorLedger(db, owner);
  const collection = await vectors.open(owner);
  const behind = only === 'none' ? [] : await ledger.behind(collection.id, only);
  const total = behind.reduce((sum, edition) => sum + edition.passage_count, 0);
  let finished = 0;

  for (const { number, title, passage_count, embedded } of behind) {
    for (let from = embedded; from < passage_count; from += BATCH) {
      signal?.throwIfAborted();
      const passages = await passageStore(db, owner).range(number, from, BATCH);
      const texts = passages.map((passage) => inContext(title, passage));
      if (texts.length > 0) await collection.put(number, from, await vectors.embed(texts, 'bulk'));
      if (!(await ledger.advance(number, collection.id, from + texts.length))) break;
      await onProgress?.(finished + from + texts.length, total);
    }
    finished += passage_count;
  }

  const stale = await ledger.stale();
  if (stale.length > 0) await collection.remove(stale).then(() => ledger.forget(stale));
  return total;
}
