import { DateTime } from 'luxon';
import { count } from './words.js';

/** One piece of work, from any source. */
export interface WorkItem {
  kind: 'issue' | 'pull_request' | 'todo' | 'milestone' | 'message';
  /** What names it in a command: an issue's key, a todo's id. */
  id: string;
  /** As people write it: `#12`. */
  key?: string;
  title: string;
  url?: string | null;
  /** The tracker's name. */
  tracker?: string;
  project?: string;
  project_id?: string;
  /** `dropped` was closed without being done. */
  state: 'open' | 'done' | 'dropped';
  /** The user's own to do. */
  mine: boolean;
  assignees?: string[];
  labels?: string[];
  priority?: 'urgent' | 'high' | 'low';
  blocked?: boolean;
  /** Someone has asked for the user's review. */
  awaits_review?: boolean;
  /** A time, or a plain date when any time that day will do. */
  due?: string | null;
  /** Set by a source that has weighed the item by rules of its own. */
  weighed?: { points: number; reason: string };
  /** A milestone's items. */
  progress?: { done: number; total: number };
  created_at?: string;
  updated_at?: string;
  closed_at?: string | null;
}

export interface Ranked extends WorkItem {
  score: number;
  /** Why it ranks where it does, strongest first. */
  reason: string;
  /** Something is wrong with it, or someone is waiting. */
  needs_attention: boolean;
}

const STALE_DAYS = 14;
const STALE_REVIEW_DAYS = 3;
const PRIORITY_LABELS = [
  ['urgent', /^(?:p0|sev ?[01]|urgent|critical|blocker|highest)$/],
  ['high', /^(?:p1|sev ?2|high|important)$/],
  ['low', /^(?:p[34]|low|lowest|minor)$/],
] as const;

/** What a tracker's labels say: `P0`, `priority: high`, `status/blocked`. */
export function readLabels(labels: string[]): Pick<WorkItem, 'priority' | 'blocked'> {
  const plain = labels.map((label) =>
    label
      .toLowerCase()
      .replace(/[^a-z0-9]+/g, ' ')
      .replace(/\b(?:priority|prio|severity|status)\b/g, '')
      .trim(),
  );
  return {
    priority: PRIORITY_LABELS.find(([, pattern]) => plain.some((label) => pattern.test(label)))?.[0],
    blocked: plain.some((label) => /^(?:blocked|on hold|waiting)\b/.test(label)),
  };
}

interface Signal {
  points: number;
  reason: string;
  alarm?: boolean;
}

/** Calendar days from `time` to `now`, in now's zone. */
const daysSince = (time: string, now: DateTime) =>
  Math.round(now.startOf('day').diff(DateTime.fromISO(time, { zone: now.zone }).startOf('day'), 'days').days);

function deadline({ due }: WorkItem, now: DateTime): Signal | false {
  if (!due) return false;
  const days = daysSince(due, now);
  if (days > 0) return { points: 100 + Math.min(days, 10), reason: `overdue by ${count(days, 'day')}`, alarm: true };
  if (days === 0) {
    const time = due.includes('T') && DateTime.fromISO(due, { zone: now.zone });
    const at = time ? ` at ${time.toFormat('HH:mm')}` : '';
    const passed = time && time < now;
    return { points: passed ? 100 : 80, reason: `${passed ? 'was ' : ''}due today${at}`, alarm: true };
  }
  if (days === -1) return { points: 45, reason: 'due tomorrow' };
  return { points: days >= -7 ? 25 + days : 1, reason: `due in ${-days} days` };
}

function signalsOf(item: WorkItem, now: DateTime): Signal[] {
  if (item.weighed) return [{ ...item.weighed, alarm: true }];
  const { kind, priority, mine } = item;
  const idleDays = item.updated_at ? daysSince(item.updated_at, now) : 0;
  const stale = idleDays >= (kind === 'pull_request' ? STALE_REVIEW_DAYS : STALE_DAYS);
  const owned = mine && (kind !== 'issue' || Boolean(item.assignees?.length));
  const unowned = kind === 'issue' && !mine && !item.assignees?.length;
  const signals: (Signal | false | undefined)[] = [
    deadline(item, now),
    priority === 'urgent' && { points: 90, reason: 'marked urgent', alarm: true },
    item.awaits_review && { points: 60, reason: 'waiting for your review', alarm: true },
    priority === 'high' && { points: 40, reason: 'high priority' },
    item.blocked && { points: 30, reason: 'blocked', alarm: true },
    unowned && priority === 'high' && { points: 20, reason: 'nobody is assigned', alarm: true },
    item.labels?.some((label) => /\bbug\b/i.test(label)) && { points: 10, reason: 'a bug' },
    // An old idea in a backlog is not a problem; work that someone took on and left is.
    stale &&
      priority !== 'low' &&
      (owned || item.awaits_review || priority) && { points: 8, reason: `untouched for ${idleDays} days`, alarm: true },
    priority === 'low' && { points: -10, reason: 'low priority' },
  ];
  return signals.filter((signal) => !!signal).sort((a, b) => b.points - a.points);
}

function plainReason({ kind, assignees }: WorkItem): string {
  if (kind === 'todo') return 'on your list';
  if (kind === 'pull_request') return 'your open pull request';
  return assignees?.length ? 'assigned to you' : 'open in your project';
}

/** Open work, most pressing first. Of equals, what the user took on comes first, then the oldest. */
export function rank(items: WorkItem[], now: DateTime): Ranked[] {
  const backlog = ({ kind, assignees }: WorkItem) => Number(kind === 'issue' && !assignees?.length);
  return items
    .filter((item) => item.state === 'open' && item.kind !== 'milestone')
    .map((item) => {
      const signals = signalsOf(item, now);
      return {
        ...item,
        score: signals.reduce((sum, { points }) => sum + points, 0),
        reason: signals.map(({ reason }) => reason).join(', ') || plainReason(item),
        needs_attention: signals.some(({ alarm }) => alarm),
      };
    })
    .sort(
      (a, b) => b.score - a.score || backlog(a) - backlog(b) || (a.created_at ?? '').localeCompare(b.created_at ?? ''),
    );
}

/** What the user can work on, so blocked work comes last. */
export function priorities(items: WorkItem[], now: DateTime): Ranked[] {
  const own = rank(items, now).filter((item) => item.mine || item.awaits_review);
  return own.sort((a, b) => Number(a.blocked ?? false) - Number(b.blocked ?? false));
}
