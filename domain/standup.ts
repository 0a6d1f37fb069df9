import type { DateTime } from 'luxon';
import { priorities, type WorkItem } from './attention.js';
import type { Period } from './dates/days.js';

export const WORKING_DAYS = [1, 2, 3, 4, 5];

/** The start of the last working day before today, in now's zone: on a Monday, Friday's. */
export function lastWorkingDay(now: DateTime<true>): DateTime<true> {
  const day = now.minus({ days: 1 }).startOf('day');
  return WORKING_DAYS.includes(day.weekday) ? day : lastWorkingDay(day);
}

function within(time: string | null | undefined, { from, to }: Period): boolean {
  const atMs = Date.parse(time ?? '');
  return atMs >= Date.parse(from) && atMs < Date.parse(to);
}

/** Each item that moved in a period, under the one heading that says most about it, latest first. */
export function changesIn(items: WorkItem[], period: Period) {
  const changes: Record<'done' | 'dropped' | 'opened' | 'updated', WorkItem[]> = {
    done: [],
    dropped: [],
    opened: [],
    updated: [],
  };
  const lastMs = (item: WorkItem) => Date.parse(item.closed_at ?? item.updated_at ?? item.created_at ?? '') || 0;
  for (const item of items.toSorted((a, b) => lastMs(b) - lastMs(a))) {
    if (item.state !== 'open' && within(item.closed_at, period)) changes[item.state].push(item);
    else if (within(item.created_at, period)) changes.opened.push(item);
    else if (within(item.updated_at, period)) changes.updated.push(item);
  }
  return changes;
}

/** The user's own work, as a standup tells it. */
export function standupOf(items: WorkItem[], period: Period, now: DateTime) {
  const open = priorities(items, now);
  return {
    done: changesIn(items, period).done.filter((item) => item.mine),
    today: open.filter((item) => !item.blocked),
    blockers: open.filter((item) => item.blocked),
  };
}
