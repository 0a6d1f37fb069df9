import { sql } from 'kysely';
import type { Owner } from '../domain/context.js';
import { stableUuid } from '../domain/ids.js';
import type { Schedule, Timing } from '../domain/standup-schedule.js';
import { type Database, type OwnerColumns, ownedBy, ownerColumns, type Timestamp } from './schema.js';

declare module './schema.js' {
  interface Tables {
    schedules: OwnerColumns &
      Timing & { id: string; active: boolean; last_date: string | null; created_at: Timestamp; updated_at: Timestamp };
  }
}

/** An owner has one standup schedule, so scheduling again moves it. */
export function scheduleStore(db: Database, owner: Owner) {
  const id = stableUuid(owner.workspaceId, owner.userId, 'standup');
  const mine = () => db.updateTable('schedules').where(ownedBy(owner));
  const now = sql<string>`now()`;
  return {
    id,

    /** Undefined when there is none, or it was cancelled. */
    get: (): Promise<Schedule | undefined> =>
      db
        .selectFrom('schedules')
        .innerJoin('users', 'users.id', 'schedules.user_id')
        .select(['schedules.id', 'time', 'days', 'timezone', 'last_date', 'schedules.created_at', 'updated_at'])
        .where(ownedBy(owner, 'schedules'))
        .where('active', '=', true)
        .executeTakeFirst(),

    /** Null cancels it. */
    async set(timing: Timing | null): Promise<void> {
      if (!timing) return void (await mine().set({ active: false, updated_at: now }).execute());
      const values = { time: timing.time, days: timing.days, active: true, updated_at: now };
      await db
        .insertInto('schedules')
        .values({ ...ownerColumns(owner), id, ...values })
        .onConflict((conflict) => conflict.column('id').doUpdateSet(values))
        .execute();
    },

    async markSent(date: string): Promise<void> {
      await mine()
        .set({ last_date: sql`greatest(last_date, ${date})` })
        .execute();
    },

    /** This user in each workspace where they have a schedule, since one time zone holds in all of them. */
    everywhere: (): Promise<Owner[]> =>
      db
        .selectFrom('schedules')
        .select(['user_id as userId', 'workspace_id as workspaceId'])
        .where('user_id', '=', owner.userId)
        .where('active', '=', true)
        .execute(),
  };
}
