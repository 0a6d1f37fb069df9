import { sql } from 'kysely';
import type { Owner } from '../domain/context.js';
import { type Database, type OwnerColumns, ownedBy, ownerColumns } from './schema.js';

declare module './schema.js' {
  interface Tables {
    calendar_versions: OwnerColumns & { version: number };
  }
}

/** What a cached calendar depends on. The number grows whenever Piper may have changed one of the owner's. */
export function calendarVersionStore(db: Database, owner: Owner) {
  return {
    async current(): Promise<number> {
      const row = await db.selectFrom('calendar_versions').select('version').where(ownedBy(owner)).executeTakeFirst();
      return row?.version ?? 0;
    },

    /** What tells the owner's uploaded calendars apart, without reading them. */
    uploads: () =>
      db
        .selectFrom('files')
        .select(['id', 'name', 'digest'])
        .where(ownedBy(owner))
        .where('type', '=', 'calendar')
        .orderBy('id')
        .execute(),

    async advance(): Promise<void> {
      const version = sql<number>`calendar_versions.version + 1`;
      await db
        .insertInto('calendar_versions')
        .values({ ...ownerColumns(owner), version: 1 })
        .onConflict((conflict) => conflict.columns(['user_id', 'workspace_id']).doUpdateSet({ version }))
        .execute();
    },
  };
}
