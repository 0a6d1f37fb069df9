import { type AliasedRawBuilder, sql } from 'kysely';
import type { Owner } from '../domain/context.js';
import { OPEN_STATUSES } from '../domain/workflow.js';
import { type Database, isUuid, type OwnerColumns, ownedBy, ownerColumns, type Timestamp } from './schema.js';

declare module './schema.js' {
  interface Tables {
    uploads: OwnerColumns & { id: string; digest: string; bytes: Buffer; created_at: Timestamp };
  }
}

const SLICE_BYTES = 2 ** 20;

type SliceQuery = (slice: AliasedRawBuilder<Buffer, 'slice'>) => Promise<{ slice: Buffer } | undefined>;

/** A row's `bytes`, in slices, since decoding a large file at once would stall other requests. */
export async function readSlices(query: SliceQuery): Promise<Buffer | undefined> {
  const slices: Buffer[] = [];
  for (let from = 1; ; from += SLICE_BYTES) {
    const row = await query(sql<Buffer>`substring(bytes from ${from}::int for ${SLICE_BYTES}::int)`.as('slice'));
    if (!row) return undefined;
    slices.push(row.slice);
    if (row.slice.length < SLICE_BYTES) return Buffer.concat(slices);
  }
}

/** Bytes on their way to becoming a file. */
export function uploadStore(db: Database, owner: Owner) {
  const one = (id: string) => db.selectFrom('uploads').where(ownedBy(owner)).where('id', '=', id);
  const underWay = () =>
    db
      .selectFrom('workflows')
      .where(ownedBy(owner))
      .where('type', '=', 'ingest_file')
      .where('status', 'in', OPEN_STATUSES);

  return {
    /** Also clears the day-old uploads of requests that never started. */
    async add(id: string, digest: string, bytes: Buffer): Promise<void> {
      await db
        .deleteFrom('uploads')
        .where(ownedBy(owner))
        .where('created_at', '<', sql<string>`now() - interval '1 day'`)
        .where('id', 'not in', underWay().select(sql<string>`(start #>> '{input,upload_id}')::uuid`.as('id')))
        .execute();
      await db
        .insertInto('uploads')
        .values({ ...ownerColumns(owner), id, digest, bytes })
        .onConflict((conflict) => conflict.doNothing())
        .execute();
    },

    digestOf: async (id: string) =>
      isUuid(id) ? (await one(id).select('digest').executeTakeFirst())?.digest : undefined,

    bytesOf: (id: string) => readSlices((slice) => one(id).select(slice).executeTakeFirst()),

    async remove(id: string): Promise<void> {
      await db.deleteFrom('uploads').where(ownedBy(owner)).where('id', '=', id).execute();
    },

    /** The workflow that is reading a file now. */
    arriving: (fileId: string) =>
      underWay()
        .select(['id as workflow_id', sql<string>`start #>> '{input,file,name}'`.as('name')])
        .where(sql`start #>> '{input,file,id}'`, '=', fileId)
        .where('unconfirmed', '=', false)
        .executeTakeFirst(),
  };
}
