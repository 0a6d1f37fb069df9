import { sql } from 'kysely';
import type { Owner } from '../domain/context.js';
import { type Database, ownedBy, ownerColumns } from './schema.js';

/** The record of what an owner's Chroma collection holds, from which it can be caught up or rebuilt. */
export function vectorLedger(db: Database, owner: Owner) {
  const embeddedIn = (collection: string) => sql<number>`case when collection = ${collection} then embedded else 0 end`;

  return {
    /** The editions that lack vectors in the collection, smallest first, so that most files are soon whole. */
    behind: (collection: string, only?: number) =>
      db
        .selectFrom('editions')
        .innerJoin('files', 'files.id', 'editions.file_id')
        .select(['number', 'title', 'passage_count', embeddedIn(collection).as('embedded')])
        .where(ownedBy(owner, 'editions'))
        .where(sql<boolean>`${embeddedIn(collection)} < passage_count`)
        .$if(only !== undefined, (query) => query.where('number', '=', only ?? 0))
        .orderBy('passage_count')
        .execute(),

    /** An edition that went while its vectors were on their way is noted as stale again, and gives false. */
    async advance(edition: number, collection: string, embedded: number): Promise<boolean> {
      const { numUpdatedRows } = await db
        .updateTable('editions')
        .set({ collection, embedded: sql`greatest(${embeddedIn(collection)}, ${embedded})`, embedded_at: sql`now()` })
        .where(ownedBy(owner))
        .where('number', '=', edition)
        .executeTakeFirstOrThrow();
      if (numUpdatedRows > 0) return true;
      const stale = db.insertInto('stale_vectors').values({ ...ownerColumns(owner), edition });
      await stale.onConflict((conflict) => conflict.doNothing()).execute();
      return false;
    },

    async stale(): Promise<number[]> {
      const rows = await db.selectFrom('stale_vectors').select('edition').where(ownedBy(owner)).execute();
      return rows.map(({ edition }) => edition);
    },

    async forget(editions: number[]): Promise<void> {
      await db
        .deleteFrom('stale_vectors')
        .where(ownedBy(owner))
        .where(sql<boolean>`edition = any(${editions})`)
        .execute();
    },
  };
}

/** Everyone who may have a collection, for an operator's rebuild. */
export function libraryOwners(db: Database): Promise<Owner[]> {
  const owner = ['user_id as userId', 'workspace_id as workspaceId'] as const;
  return db.selectFrom('api_keys').select(owner).union(db.selectFrom('editions').select(owner)).execute();
}
