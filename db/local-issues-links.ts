import { sql } from 'kysely';
import type { Owner } from '../domain/context.js';
import type { DirectedLink } from '../domain/issue.js';
import { type Database, type OwnerColumns, ownedBy, ownerColumns } from './schema.js';

declare module './schema.js' {
  interface Tables {
    local_links: OwnerColumns & DirectedLink & { project_id: string };
  }
}

/** The links between the built-in tracker's issues in one project. */
export function localLinkStore(db: Database, owner: Owner, projectId: string) {
  const inProject = sql<boolean>`${ownedBy(owner)} and project_id = ${projectId}`;
  const is = ({ source, type, target }: DirectedLink) =>
    sql<boolean>`${inProject} and source = ${source} and type = ${type} and target = ${target}`;
  return {
    /** Does nothing when the link is there already, or would give an issue a second parent. */
    async add(link: DirectedLink): Promise<void> {
      const row = { ...ownerColumns(owner), project_id: projectId, ...link };
      await db
        .insertInto('local_links')
        .values(row)
        .onConflict((conflict) => conflict.doNothing())
        .execute();
    },

    async remove(link: DirectedLink): Promise<void> {
      await db.deleteFrom('local_links').where(is(link)).execute();
    },

    async has(link: DirectedLink): Promise<boolean> {
      return Boolean(await db.selectFrom('local_links').select('type').where(is(link)).executeTakeFirst());
    },

    /** An issue's parent, that one's parent, and so on. */
    async ancestors(number: number): Promise<number[]> {
      const { rows } = await sql<{ source: number }>`
        with recursive above as (
          select source from local_links where ${inProject} and type = 'parent_of' and target = ${number}
          union
          select link.source from local_links link join above on link.target = above.source
          where ${inProject} and type = 'parent_of'
        ) select source from above`.execute(db);
      return rows.map((row) => row.source);
    },
  };
}
