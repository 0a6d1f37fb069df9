import { type Generated, sql } from 'kysely';
import type { Owner } from '../domain/context.js';
import type { Location, Passage } from '../domain/document.js';
import type { FileFilter, Posting } from '../domain/file.js';
import { fitting } from './files-filter.js';
import { type Database, type Json, json, type OwnerColumns, ownedBy, ownerColumns, type Timestamp } from './schema.js';

declare module './schema.js' {
  interface Tables {
    editions: OwnerColumns & {
      number: Generated<number>;
      file_id: string;
      passage_count: number;
      term_count: number;
      embedded: Generated<number>;
      collection: string | null;
      embedded_at: Timestamp;
    };
    passages: { edition: number; position: number; text: string; location: Json<Location> };
    postings: OwnerColumns & { term: string; edition: number; entries: Buffer };
    stale_vectors: OwnerColumns & { edition: number };
  }
}

export interface PassageKey {
  edition: number;
  position: number;
}

/** All that an owner can search. */
export interface Library {
  /** The editions that fit the filter, each with its count of passages. */
  editions: [number: number, passages: number][];
  passage_count: number;
  term_count: number;
  /** The Chroma collections that vectors were put in. */
  collections: string[];
  /** Passages that have no vector yet, and whether nobody seems to be making them. */
  waiting: number;
  stalled: boolean;
}

const ROWS_A_STATEMENT = 500;

function* slices<Row>(rows: Row[], size: number): Generator<Row[]> {
  for (let from = 0; from < rows.length; from += size) yield rows.slice(from, from + size);
}

/** Passages are reached only through their edition, which carries the owner. */
export function passageStore(db: Database, owner: Owner) {
  const editions = () => db.selectFrom('editions').where(ownedBy(owner, 'editions'));
  const passages = () =>
    editions()
      .innerJoin('passages', 'passages.edition', 'editions.number')
      .select(['edition', 'position', 'text', 'location']);

  return {
    /** Gives the new edition's number. Run it in the transaction that saves the file. */
    async add(file_id: string, index: { passages: Passage[]; postings: Posting[]; term_count: number }) {
      const counts = { passage_count: index.passages.length, term_count: index.term_count };
      const { number } = await db
        .insertInto('editions')
        .values({ ...ownerColumns(owner), file_id, ...counts })
        .returning('number')
        .executeTakeFirstOrThrow();
      for (const rows of slices(index.passages, ROWS_A_STATEMENT)) {
        await sql`insert into passages select ${number}, index, text, location
          from jsonb_to_recordset(${json(rows)}) as (index integer, text text, location jsonb)`.execute(db);
      }
      for (const rows of slices(index.postings, ROWS_A_STATEMENT * 4)) {
        await sql`insert into postings
          select ${owner.userId}, ${owner.workspaceId}, term, ${number}, decode(entries, 'base64')
          from jsonb_to_recordset(${JSON.stringify(rows)}) as (term text, entries text)`.execute(db);
      }
      return number;
    },

    /** Takes a file out of search, and notes that its vectors must go too. */
    async remove(fileId: string): Promise<void> {
      await sql`with gone as (delete from editions where ${ownedBy(owner)} and file_id = ${fileId} returning *)
        insert into stale_vectors select number, user_id, workspace_id from gone`.execute(db);
    },

    editionOf: async (fileId: string) =>
      (await editions().select('number').where('file_id', '=', fileId).executeTakeFirst())?.number,

    library(filter: FileFilter): Promise<Library> {
      const fits = Object.values(filter).some(Boolean)
        ? sql`file_id in (select id from files where ${ownedBy(owner, 'files')} and ${fitting(filter)})`
        : sql`true`;
      const listed = sql`json_agg(array[number, passage_count]) filter (where ${fits})`;
      const stalled = sql`bool_or(embedded < passage_count and embedded_at < now() - interval '1 minute')`;
      return editions()
        .select([
          sql<Library['editions']>`coalesce(${listed}, '[]')`.as('editions'),
          sql<number>`coalesce(sum(passage_count), 0)`.as('passage_count'),
          sql<number>`coalesce(sum(term_count), 0)::bigint`.as('term_count'),
          sql<string[]>`coalesce(array_remove(array_agg(distinct collection collate "C"), null), '{}')`.as(
            'collections',
          ),
          sql<number>`coalesce(sum(passage_count - embedded), 0)`.as('waiting'),
          sql<boolean>`coalesce(${stalled}, false)`.as('stalled'),
        ])
        .executeTakeFirstOrThrow();
    },

    /** For each term, its rows run together: the edition and the length of its entries as int32, then the entries. */
    postings: (terms: string[], mostBytes = Number.MAX_SAFE_INTEGER) =>
      db
        .selectFrom('postings')
        .select('term')
        .select(sql<Buffer>`string_agg(int4send(edition) || int4send(length(entries)) || entries, '')`.as('packed'))
        .where(ownedBy(owner))
        .where(sql<boolean>`term = any(${terms})`)
        .groupBy('term')
        .having(sql`sum(length(entries))`, '<=', mostBytes)
        .execute(),

    /** In the order asked for, with their files. One that has just been deleted is left out. */
    async at<Key extends PassageKey>(keys: Key[]) {
      if (keys.length === 0) return [];
      const wanted = sql`unnest(${keys.map((key) => key.edition)}::int[], ${keys.map((key) => key.position)}::int[])`;
      const rows = await passages()
        .innerJoin('files', 'files.id', 'editions.file_id')
        .select(['id', 'name', 'title', 'type', 'project_id', 'url', 'updated_at'])
        .where(sql<boolean>`(edition, position) in (select * from ${wanted})`)
        .execute();
      return keys.flatMap((key) => {
        const row = rows.find(({ edition, position }) => edition === key.edition && position === key.position);
        if (!row) return [];
        const { edition, position, text, location, ...file } = row;
        return { ...key, text, location, file };
      });
    },

    range: (edition: number, from: number, count: number) =>
      passages()
        .where('edition', '=', edition)
        .where('position', '>=', from)
        .orderBy('position')
        .limit(count)
        .execute(),

    /** Runs of passages of about `characters` each, that together are the edition. */
    async parts(edition: number, characters: number): Promise<{ from: number; count: number }[]> {
      const numbered = passages()
        .clearSelect()
        .select(['position', sql<number>`sum(length(text)) over (order by position) / ${characters}`.as('part')])
        .where('edition', '=', edition);
      return db
        .selectFrom(numbered.as('numbered'))
        .select([sql<number>`min(position)`.as('from'), sql<number>`count(*)`.as('count')])
        .groupBy('part')
        .orderBy('part')
        .execute();
    },
  };
}
