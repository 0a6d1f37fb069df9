import { sql } from 'kysely';
import type { Owner } from '../domain/context.js';
import { type Database, type OwnerColumns, ownedBy, ownerColumns } from './schema.js';

export type Problem = 'page' | 'provider';

declare module './schema.js' {
  interface Tables {
    imports: OwnerColumns & { file_id: string; page_version: string; problem: Problem | null };
    pageless_connections: OwnerColumns & { provider: string; connected_at: string };
  }
}

/** The files that follow a page at a provider. */
export function importStore(db: Database, owner: Owner) {
  const mine = () =>
    db.selectFrom('imports').innerJoin('files', 'files.id', 'imports.file_id').where(ownedBy(owner, 'imports'));

  return {
    fileIds: async () => (await mine().select('file_id').orderBy('created_at').execute()).map((row) => row.file_id),

    find: (fileId: string) =>
      mine()
        .select(['name', 'source', 'url', 'digest', 'page_version', 'problem'])
        .where('file_id', '=', fileId)
        .executeTakeFirst(),

    /** Records that the file holds this version of its page. Does nothing for a file that has been deleted. */
    async inStep(fileId: string, page_version: string): Promise<void> {
      const file = db
        .selectFrom('files')
        .select(['id', 'user_id', 'workspace_id', sql.val(page_version).as('page_version')])
        .where(ownedBy(owner))
        .where('id', '=', fileId)
        .forKeyShare();
      await db
        .insertInto('imports')
        .columns(['file_id', 'user_id', 'workspace_id', 'page_version'])
        .expression(file)
        .onConflict((conflict) => conflict.column('file_id').doUpdateSet({ page_version, problem: null }))
        .execute();
    },

    /** True if that is news. A provider's trouble is news once for all its pages, and never hides a page's own. */
    async setProblem(fileId: string, provider: string, problem: Problem): Promise<boolean> {
      const others = mine().select('file_id').where('source', '=', provider).where('problem', '=', 'provider');
      const known = problem === 'provider' && (await others.executeTakeFirst()) !== undefined;
      const { numUpdatedRows } = await db
        .updateTable('imports')
        .set({ problem })
        .where(ownedBy(owner))
        .where('file_id', '=', fileId)
        .where('problem', 'is distinct from', problem)
        .where('problem', 'is distinct from', 'page')
        .executeTakeFirstOrThrow();
      return numUpdatedRows > 0 && !known;
    },
  };
}

/** Connections that give no access to pages. Connecting again starts afresh. */
export function pagelessStore(db: Database, owner: Owner) {
  return {
    list: () =>
      db.selectFrom('pageless_connections').select(['provider', 'connected_at']).where(ownedBy(owner)).execute(),

    async add(provider: string, connected_at: string): Promise<void> {
      await db
        .insertInto('pageless_connections')
        .values({ ...ownerColumns(owner), provider, connected_at })
        .onConflict((conflict) =>
          conflict.columns(['user_id', 'workspace_id', 'provider']).doUpdateSet({ connected_at }),
        )
        .execute();
    },
  };
}
