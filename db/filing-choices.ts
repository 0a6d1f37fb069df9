import type { Owner } from '../domain/context.js';
import type { Target } from '../domain/project.js';
import { type Database, json, type NullableJson, type OwnerColumns, ownedBy, ownerColumns } from './schema.js';

interface Fallback {
  target: Target;
  /** Why the first tracker did not take the issue. */
  refusal: string;
}

declare module './schema.js' {
  interface Tables {
    filing_choices: OwnerColumns & { workflow_id: string; fallback: NullableJson<Fallback> };
  }
}

/** Which of a project's two trackers a filing is bound to. A null `fallback` binds it to the first. */
export function filingChoice(db: Database, owner: Owner, workflow_id: string) {
  const mine = db
    .selectFrom('filing_choices')
    .select('fallback')
    .where(ownedBy(owner))
    .where('workflow_id', '=', workflow_id);
  return {
    find: () => mine.executeTakeFirst(),

    /** The first choice stands, and is given back. */
    async make(fallback: Fallback | null) {
      await db
        .insertInto('filing_choices')
        .values({ ...ownerColumns(owner), workflow_id, fallback: fallback && json(fallback) })
        .onConflict((conflict) => conflict.doNothing())
        .execute();
      return mine.executeTakeFirstOrThrow();
    },
  };
}
