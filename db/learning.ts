import { type Generated, sql } from 'kysely';
import type { Owner } from '../domain/context.js';
import type { Action } from '../domain/reply.js';
import {
  type Database,
  isUuid,
  type Json,
  json,
  type OwnerColumns,
  ownedBy,
  ownerColumns,
  type Timestamp,
} from './schema.js';

export interface Lesson extends Action {
  phrase: string;
  source: 'choice' | 'correction' | 'feedback' | 'teach';
}

export interface Feedback {
  turn_id: string;
  rating?: 'up' | 'down';
  correct_action?: string;
  comment?: string;
}

declare module './schema.js' {
  interface Tables {
    learned_phrases: OwnerColumns &
      Omit<Lesson, 'args'> & { id: Generated<string>; args: Json<Lesson['args']>; created_at: Timestamp };
    feedback: OwnerColumns & Feedback & { id: Generated<string>; created_at: Timestamp };
  }
}

/** Every message is compared with these, so only the newest count. */
const MOST_KEPT = 200;

export function learningStore(db: Database, owner: Owner) {
  const shown = ['id', 'phrase', 'command', 'args', 'source', 'created_at'] as const;
  const newestFirst = () => db.selectFrom('learned_phrases').where(ownedBy(owner)).orderBy('created_at', 'desc');

  return {
    list: () => newestFirst().select(shown).execute(),

    /** A phrase has one meaning: the newest. */
    async learn({ args, ...lesson }: Lesson) {
      const values = { ...lesson, args: json(args), created_at: sql<string>`clock_timestamp()` };
      const learned = await db
        .insertInto('learned_phrases')
        .values({ ...ownerColumns(owner), ...values })
        .onConflict((conflict) =>
          conflict.expression(sql`user_id, workspace_id, md5(lower(phrase))`).doUpdateSet(values),
        )
        .returning(shown)
        .executeTakeFirstOrThrow();
      await db.deleteFrom('learned_phrases').where('id', 'in', newestFirst().select('id').offset(MOST_KEPT)).execute();
      return learned;
    },

    /** Gives what was removed. */
    async forget(ids: string[]) {
      const known = ids.filter(isUuid);
      if (known.length === 0) return [];
      return db.deleteFrom('learned_phrases').where(ownedBy(owner)).where('id', 'in', known).returning(shown).execute();
    },

    /** A turn has one piece of feedback, which a later call adds to. */
    saveFeedback: (feedback: Feedback) =>
      db
        .insertInto('feedback')
        .values({ ...ownerColumns(owner), ...feedback })
        .onConflict((conflict) => conflict.column('turn_id').doUpdateSet(feedback))
        .returning(['id', 'turn_id', 'rating', 'correct_action', 'comment', 'created_at'])
        .executeTakeFirstOrThrow(),
  };
}
