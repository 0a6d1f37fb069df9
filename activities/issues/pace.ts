import { Context } from '@temporalio/activity';
import { trackerWriteStore } from '../../db/tracker-writes.js';
import type { Owner } from '../../domain/context.js';
import type { Tracker } from '../../integrations/trackers/tracker.js';
import type { Services } from '../../runtime/services.js';

/** Long work stops here. The rest is for the issue in hand, and for what the user asks meanwhile. */
const SHARE_OF_LIMIT = 7 / 8;
const LOOK_AGAIN_MS = 1000;

export async function countWrites({ db }: Services, owner: Owner, tracker: Tracker, writes = 1): Promise<void> {
  if (tracker.limits.writesPerMinute) await trackerWriteStore(db, owner, tracker.provider).add(writes);
}

/** Waits until the tracker's limit on writes a minute has room for one more issue. Cancelling ends the wait. */
export async function waitForRoom({ db }: Services, owner: Owner, tracker: Tracker): Promise<void> {
  const limit = tracker.limits.writesPerMinute;
  const recent = trackerWriteStore(db, owner, tracker.provider);
  while (limit && (await recent.inLastMinute()) >= limit * SHARE_OF_LIMIT) await Context.current().sleep(LOOK_AGAIN_MS);
}
