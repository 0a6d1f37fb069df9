import { accountStore } from '../db/accounts.js';
import type { Database } from '../db/schema.js';
import type { Owner, RequestContext } from '../domain/context.js';
import type { Clock } from '../domain/dates/clock.js';

/** The present moment, with the user's zone and working hours as they are now. */
export async function clockOf(db: Database, owner: Owner | RequestContext): Promise<Clock> {
  const known = 'hours' in owner && owner.hours && { timezone: owner.timezone, ...owner.hours };
  const { timezone, work_start, work_end } = known || (await accountStore(db, owner).profile());
  return { now: new Date().toISOString(), timezone, work_start, work_end };
}
