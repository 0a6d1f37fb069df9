import type { Issue } from './issue.js';

/** An issue closed longer ago than this is no longer a possible duplicate. */
export const RECENTLY_CLOSED_DAYS = 90;
/** An open issue that nothing has touched for this long is stale. */
export const STALE_DAYS = 30;
export const TREND_WEEKS = 12;

/** Enough of an issue to name it in a reply. */
export type IssueFacts = Pick<
  Issue,
  'number' | 'key' | 'url' | 'title' | 'state' | 'close_reason' | 'labels' | 'created_at'
>;

export function factsOf({ number, key, url, title, state, close_reason, labels, created_at }: IssueFacts): IssueFacts {
  return { number, key, url, title, state, close_reason, labels, created_at };
}

/** An issue that may be the same as another. Only a `strong` one is worth stopping someone for. */
export interface Match extends IssueFacts {
  /** From 0 to 1, against the other matches of the same search. */
  score: number;
  strength: 'strong' | 'possible' | 'faint';
  reason: string;
}

/** How far a comparison can be trusted. */
export interface Coverage {
  /** False when some issues, or their latest changes, have not been read. */
  complete: boolean;
  /** How many issues were compared. */
  compared: number;
  /** How many of those were compared by meaning as well as by words. */
  by_meaning: number;
  /** Why the tracker could not be read just now. */
  error?: string;
}

/** What the check before filing found, for the final reply. */
export interface FilingNotes {
  similar: Match[];
  suggested_labels: string[];
  coverage: Coverage;
}

export interface TrendWeek {
  /** Its Monday, as a plain date in the user's time zone. */
  week: string;
  opened: number;
  closed: number;
}

export interface BacklogMetrics {
  open_issues: number;
  closed_issues: number;
  unassigned_issues: number;
  stale_issues: number;
  /** These are null, and the trend is empty, until the index has read every issue. */
  unlabelled_issues: number | null;
  median_open_age_days: number | null;
  opened_last_7_days: number | null;
  closed_last_7_days: number | null;
  /** Oldest week first. The last is the week in progress. */
  trend: TrendWeek[];
}
