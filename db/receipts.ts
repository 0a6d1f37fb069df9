import { type Generated, sql } from 'kysely';
import type { Owner, Source } from '../domain/context.js';
import type { Inverse, Receipt } from '../domain/receipt.js';
import type { Step } from '../domain/workflow.js';
import {
  type Database,
  isUuid,
  type Json,
  json,
  type OwnerColumns,
  ownedBy,
  ownerColumns,
  type Page,
  pageOf,
  type Timestamp,
} from './schema.js';

declare module './schema.js' {
  interface Tables {
    receipts: OwnerColumns & {
      id: Generated<string>;
      position: Generated<number>;
      workflow_id: string;
      key: string;
      source: Source;
      summary: string;
      url: string | null;
      before: Json<unknown>;
      after: Json<unknown>;
      result: Json<unknown>;
      inverse: Json<Inverse>;
      undone_at: string | null;
      created_at: Timestamp;
    };
  }
}

export type StoredReceipt = Awaited<ReturnType<ReturnType<typeof receiptStore>['ofWorkflow']>>[number];

export function receiptStore(db: Database, owner: Owner) {
  const mine = () => db.selectFrom('receipts').where(ownedBy(owner));
  const shown = () =>
    mine().select([
      'id',
      'workflow_id',
      'source',
      'summary',
      'url',
      'before',
      'after',
      'inverse',
      'undone_at',
      'created_at',
    ]);

  return {
    /** What the step with this key gave, if it has made its change. */
    resultOf: <Result>(key: string) =>
      mine().select('result').where('key', '=', key).$castTo<{ result: Result }>().executeTakeFirst(),

    /** Also settles the step's send, in the same statement. False when the key has a receipt already. */
    async add(step: Step, key: string, receipt: Receipt, result: unknown): Promise<boolean> {
      const added = await db
        .with('settled', (query) => query.deleteFrom('sends').where('key', '=', key))
        .insertInto('receipts')
        .values({
          ...ownerColumns(owner),
          workflow_id: step.workflow_id,
          key,
          source: step.job.source,
          summary: receipt.summary,
          url: receipt.url,
          before: json(receipt.before),
          after: json(receipt.after),
          inverse: json(receipt.inverse),
          result: json(result),
        })
        .onConflict((conflict) => conflict.doNothing())
        .returning('id')
        .executeTakeFirst();
      return added !== undefined;
    },

    find: async (id: string) => (isUuid(id) ? shown().where('id', '=', id).executeTakeFirst() : undefined),

    /** In the order they were made. */
    ofWorkflow: async (id: string) =>
      isUuid(id) ? shown().where('workflow_id', '=', id).orderBy('position').execute() : [],

    /** Newest first. */
    list(page: Page, period?: { from: string; to: string }) {
      const all = shown().orderBy('position', 'desc');
      return pageOf(
        period ? all.where('created_at', '>=', period.from).where('created_at', '<', period.to) : all,
        page,
      );
    },

    async markUndone(id: string): Promise<void> {
      const update = db.updateTable('receipts').set({ undone_at: sql`coalesce(undone_at, now())` });
      await update.where(ownedBy(owner)).where('id', '=', id).execute();
    },
  };
}
