import { sql } from 'kysely';
import type { Owner } from '../domain/context.js';
import type { EditOutcome, IssueBrief, IssueEdit, IssueFields } from '../domain/issue-edit.js';
import { type Change, OPEN_STATUSES } from '../domain/workflow.js';
import {
  type Database,
  type Json,
  json,
  type NullableJson,
  type OwnerColumns,
  ownedBy,
  ownerColumns,
} from './schema.js';

export interface StagedItem {
  issue: IssueBrief;
  edit: IssueEdit;
  /** A digest of the issue as it was previewed. */
  seen: string;
  change: Change;
}

declare module './schema.js' {
  interface Tables {
    issues_before_edit: OwnerColumns & { key: string; workflow_id: string; fields: Json<IssueFields> };
    staged_edits: OwnerColumns & {
      workflow_id: string;
      step_id: string;
      position: number;
      item: Json<StagedItem>;
      outcome: NullableJson<EditOutcome>;
    };
  }
}

/** What one workflow's edits remember between attempts. A later write clears what ended workflows left. */
export function issueEditStore(db: Database, owner: Owner, workflowId: string) {
  const own = { ...ownerColumns(owner), workflow_id: workflowId };
  const inStep = (stepId: string) =>
    sql<boolean>`${ownedBy(owner)} and workflow_id = ${workflowId} and step_id = ${stepId}`;
  const ended = sql<boolean>`${ownedBy(owner)} and
    (select status from workflows where id = workflow_id) <> all(${OPEN_STATUSES})`;

  return {
    async before(key: string): Promise<IssueFields | undefined> {
      const query = db.selectFrom('issues_before_edit').select('fields').where(ownedBy(owner)).where('key', '=', key);
      return (await query.executeTakeFirst())?.fields;
    },

    /** The first attempt's record stands. */
    async keepBefore(key: string, fields: IssueFields): Promise<void> {
      await db
        .with('cleared', (query) => query.deleteFrom('issues_before_edit').where(ended))
        .insertInto('issues_before_edit')
        .values({ ...own, key, fields: json(fields) })
        .onConflict((conflict) => conflict.doNothing())
        .execute();
    },

    /** The first attempt's items stand, so a late attempt cannot change what was previewed. */
    async stage(stepId: string, items: StagedItem[]): Promise<void> {
      if (items.length === 0) return;
      await db.deleteFrom('staged_edits').where(ended).execute();
      await db
        .insertInto('staged_edits')
        .values(items.map((item, position) => ({ ...own, step_id: stepId, position, item: json(item) })))
        .onConflict((conflict) => conflict.doNothing())
        .execute();
    },

    staged: (stepId: string) =>
      db
        .selectFrom('staged_edits')
        .select(['position', 'item', 'outcome'])
        .where(inStep(stepId))
        .orderBy('position')
        .execute(),

    async settle(stepId: string, position: number, outcome: EditOutcome): Promise<void> {
      const update = db.updateTable('staged_edits').set({ outcome: json(outcome) });
      await update.where(inStep(stepId)).where('position', '=', position).execute();
    },
  };
}
