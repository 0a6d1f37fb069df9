import type { Repetition } from './dates/repetition.js';
import type { Issue } from './issue.js';
import type { Target } from './project.js';

/** Tells a reminder's timer to read its row again. */
export const WAKE_SIGNAL = 'wake';

/** What has to happen to an issue for a follow-up to stay quiet. */
export const PROGRESS = ['moved', 'closed', 'assigned', 'replied'] as const;

export interface FollowUp {
  target: Target;
  /** As it was when the follow-up was set. */
  issue: Pick<Issue, 'number' | 'key' | 'url' | 'updated_at' | 'comment_count' | 'labels' | 'assignees'>;
  unless: (typeof PROGRESS)[number];
  /** Posted on the issue. Without one the user is only reminded. */
  comment?: string;
}

export interface NewReminder {
  /** Of a follow-up, the issue's title. */
  title: string;
  due_at: string;
  /** The zone that `due_at` was worked out in. */
  timezone: string;
  repetition: Repetition | null;
  follow_up: FollowUp | null;
}

export interface Reminder extends NewReminder {
  id: string;
  status: 'pending' | 'done' | 'cancelled';
  /** `due_at` was chosen by the user, not by the repetition. */
  snoozed: boolean;
  /** Rises whenever `due_at` stops being the time to fire at. A timer fires only for the revision that it waited on. */
  revision: number;
  fired_at: string | null;
  created_at: string;
}

export type Timing = Pick<Reminder, 'status' | 'due_at' | 'timezone' | 'snoozed'>;

/** One time that a reminder falls due. */
export type Occasion = Pick<Reminder, 'id' | 'revision'>;

/** "If #12 ..." */
export const STALLED: Record<FollowUp['unless'], string> = {
  moved: 'has not moved',
  closed: 'is still open',
  assigned: 'is still unassigned',
  replied: 'has no new comment',
};

/** A closed issue needs no chasing, whatever was waited for. */
export function hasProgressed({ issue: before, unless }: FollowUp, issue: Issue): boolean {
  const replied = issue.comment_count > before.comment_count;
  // Some trackers keep times to the second, which would hide a change made just after the follow-up.
  const marks = ({ updated_at, labels, assignees }: FollowUp['issue']) =>
    JSON.stringify([updated_at, labels, assignees]);
  const moved = replied || marks(issue) !== marks(before);
  return issue.state === 'closed' || { moved, replied, assigned: issue.assignees.length > 0, closed: false }[unless];
}

/** For receipts and previews: `the reminder "call Sam"`. */
export const reminderName = ({ title, follow_up }: NewReminder): string =>
  follow_up ? `the follow-up on ${follow_up.issue.key}` : `the reminder "${title}"`;
