import { type Generated, sql } from 'kysely';
import type { Owner } from '../domain/context.js';
import type { NewReminder, Reminder, Timing } from '../domain/reminder.js';
import {
  type Database,
  isUuid,
  json,
  type NullableJson,
  type OwnerColumns,
  ownedBy,
  ownerColumns,
  type Page,
  pageOf,
  type Timestamp,
} from './schema.js';

declare module './schema.js' {
  interface Tables {
    reminders: OwnerColumns &
      Pick<Reminder, 'title' | 'due_at' | 'timezone' | 'fired_at'> & {
        [Field in 'id' | 'status' | 'snoozed' | 'revision']: Generated<Reminder[Field]>;
      } & { [Field in 'repetition' | 'follow_up']: NullableJson<Reminder[Field]> } & { created_at: Timestamp };
  }
}

const columns = [
  'id',
  'title',
  'status',
  'due_at',
  'timezone',
  'repetition',
  'follow_up',
  'snoozed',
  'revision',
  'fired_at',
  'created_at',
] as const;

export function reminderStore(db: Database, owner: Owner) {
  const mine = () => db.selectFrom('reminders').select(columns).where(ownedBy(owner));
  const pending = () => mine().where('status', '=', 'pending').orderBy('due_at').orderBy('created_at');
  const one = (id: string) => db.updateTable('reminders').where(ownedBy(owner)).where('id', '=', id).returning(columns);
  const nextRevision = sql<number>`revision + 1`;

  return {
    /** Soonest first. */
    pending: (): Promise<Reminder[]> => pending().execute(),
    page: (page: Page, dueBefore?: string) =>
      pageOf(dueBefore ? pending().where('due_at', '<', dueBefore) : pending(), page),

    /** The latest first. */
    firedSince: (time: string): Promise<Reminder[]> =>
      mine().where('fired_at', '>=', time).where('status', '<>', 'cancelled').orderBy('fired_at', 'desc').execute(),

    /** In a transaction, nobody else can change or fire it until the commit. */
    lock: async (id: string): Promise<Reminder | undefined> =>
      isUuid(id) ? mine().where('id', '=', id).forUpdate().executeTakeFirst() : undefined,

    add: ({ repetition, follow_up, ...reminder }: NewReminder): Promise<Reminder> =>
      db
        .insertInto('reminders')
        .values({
          ...ownerColumns(owner),
          ...reminder,
          repetition: repetition && json(repetition),
          follow_up: follow_up && json(follow_up),
        })
        .returning(columns)
        .executeTakeFirstOrThrow(),

    retime: (id: string, timing: Partial<Timing>): Promise<Reminder> =>
      one(id)
        .set({ ...timing, revision: nextRevision })
        .executeTakeFirstOrThrow(),

    /** `fired` is false for a follow-up that stayed quiet. The revision stays, so the same occasion can end twice. */
    async endOccasion(id: string, fired: boolean): Promise<void> {
      await one(id)
        .set({ status: 'done', fired_at: fired ? sql`now()` : undefined })
        .execute();
    },
  };
}

/** A time zone is the user's in every workspace, so this alone looks across them. */
export function repeatingReminders(db: Database, { userId }: Owner) {
  return db
    .selectFrom('reminders')
    .select(['id', 'workspace_id'])
    .where('user_id', '=', userId)
    .where('status', '=', 'pending')
    .where('repetition', 'is not', null)
    .execute();
}
