import { type Generated, sql } from 'kysely';
import type { Owner } from '../domain/context.js';
import { type Database, type OwnerColumns, ownedBy, ownerColumns } from './schema.js';

interface LlmUsage {
  provider: string;
  model: string;
  calls: number;
  input_tokens: number;
  output_tokens: number;
}

declare module './schema.js' {
  interface Tables {
    llm_usage: OwnerColumns & LlmUsage & { day: Generated<string> };
  }
}

type Counter = 'calls' | 'input_tokens' | 'output_tokens';
const added = (column: Counter) => sql<number>`llm_usage.${sql.ref(column)} + excluded.${sql.ref(column)}`;
const total = <C extends Counter>(column: C) => sql<number>`sum(${sql.ref(column)})::bigint`.as(column);

/** The tokens spent for a user: one row per UTC day, provider and model. */
export function llmUsageStore(db: Database, owner: Owner) {
  return {
    async add(call: Omit<LlmUsage, 'calls'>): Promise<void> {
      await db
        .insertInto('llm_usage')
        .values({ ...ownerColumns(owner), ...call, calls: 1 })
        .onConflict((conflict) =>
          conflict.columns(['user_id', 'workspace_id', 'day', 'provider', 'model']).doUpdateSet({
            calls: added('calls'),
            input_tokens: added('input_tokens'),
            output_tokens: added('output_tokens'),
          }),
        )
        .execute();
    },

    /** Totals by provider and model, from `sinceDay` (YYYY-MM-DD) on, or for all time. */
    totals: (sinceDay = '-infinity'): Promise<LlmUsage[]> =>
      db
        .selectFrom('llm_usage')
        .select(['provider', 'model', total('calls'), total('input_tokens'), total('output_tokens')])
        .where(ownedBy(owner))
        .where('day', '>=', sinceDay)
        .groupBy(['provider', 'model'])
        .orderBy('provider')
        .orderBy('model')
        .execute(),
  };
}
