import { createHash } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import { type IndexedIssue, indexStore } from '../db/issue-index.js';
import type { Owner } from '../domain/context.js';
import { IssueSet } from '../knowledge/duplicates/issue-set.js';
import type { Services } from './services.js';

const MOST_ISSUES_HELD = 40_000;
// Small enough that other requests are served between the pages of a first load.
const PAGE = 200;

interface Loaded {
  set: IssueSet;
  after: { version: number; number: number };
  /** Loads of one index take turns. */
  turn: Promise<unknown>;
}

// By the index's id, which only its owner's store gives out.
const held = new LRUCache<string, Loaded>({
  maxSize: MOST_ISSUES_HELD,
  sizeCalculation: ({ set }) => Math.min(set.slotCount + 20, MOST_ISSUES_HELD),
});

function take(set: IssueSet, row: IndexedIssue, model: string | undefined): void {
  const { state, title, body, version } = row;
  if (state === 'gone') {
    set.remove(row.number);
    return;
  }
  const vector = row.vector && row.model === model ? new Float32Array(new Uint8Array(row.vector).buffer) : undefined;
  const text = createHash('sha256').update(`${title}\n${body}`).digest('base64');
  set.put({ ...row, state }, { text, version, vector });
}

/** An index as Postgres has it now. Only the rows changed since the last call are read, whoever changed them. */
export async function loadIssueSet({ db, embedder }: Services, owner: Owner, indexId: string): Promise<IssueSet> {
  const key = `${indexId}:${embedder?.model}`;
  const loaded = held.get(key) ?? { set: new IssueSet(), after: { version: 0, number: 0 }, turn: Promise.resolve() };
  held.set(key, loaded);

  async function catchUp(): Promise<void> {
    const store = indexStore(db, owner, indexId);
    for (let more = true; more; ) {
      const rows = await store.changedAfter(loaded.after, PAGE, loaded.set.slotCount === 0);
      for (const row of rows) take(loaded.set, row, embedder?.model);
      const last = rows.at(-1);
      if (last) loaded.after = { version: last.version, number: last.number };
      more = rows.length === PAGE;
    }
  }
  loaded.turn = loaded.turn.then(catchUp, catchUp);
  await loaded.turn;

  // Setting it again has its size counted again. A set that is mostly emptied slots is dropped, to be loaded afresh.
  held.delete(key);
  if (loaded.set.slotCount < 2 * loaded.set.members().length + PAGE) held.set(key, loaded);
  return loaded.set;
}
