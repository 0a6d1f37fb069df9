import { accountStore } from '../db/accounts.js';
import type { Database } from '../db/schema.js';
import type { Owner } from '../domain/context.js';
import type { Clock } from '../domain/dates/clock.js';

/** The present moment, with the user's zone and working hours as they are now. */
export async function clockOf(db: Database, owner: Owner): Promise<Clock> {
  const { timezone, work_start, work_end } = await accountStore(db, owner).profile();
  return { now: new Date().toISOString(), timezone, work_start, work_end };
}
