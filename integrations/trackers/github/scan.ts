import type { Issue, ScanPage } from '../../../domain/issue.js';
import { keyIn } from '../marker.js';
import type { Position } from './client.js';
import { onlyIssues, type RawIssue, rawIssue, toIssue } from './records.js';
import type { Repository } from './repository.js';

// GitHub's lists can trail its writes.
const SCAN_OVERLAP_MS = 60_000;
// A look-up's `since` is by our clock, and GitHub compares it with its own.
const CLOCK_MARGIN_MS = 10 * 60_000;

interface Cursor {
  position: Position;
  last?: Pick<RawIssue, 'number' | 'created_at'>;
  next_since: string;
}

/** The form of time that GitHub takes, rounded down. */
export function wholeSeconds(timeMs: number): string {
  return new Date(timeMs).toISOString().replace(/\.\d+Z$/, 'Z');
}

export const lookBackFrom = (since: string) => wholeSeconds(Date.parse(since) - CLOCK_MARGIN_MS);

/** Walks in order of creation, which no edit changes. */
async function step(repo: Repository, since: string | undefined, cursor?: Cursor) {
  const query = { ...repo.at, state: 'all', sort: 'created', direction: 'asc', since } as const;
  const read = (position?: Position) =>
    repo.page(rawIssue, ({ rest }, page) => rest.issues.listForRepo({ ...query, ...page }), position);
  const { data, next, answeredAtMs } = await read(cursor?.position);
  let items = data;

  // A server that pages by number alone shifts its pages when an earlier issue joins the list or is deleted.
  const last = cursor?.last;
  if (last && !cursor.position.after) {
    const isAhead = (item: RawIssue) =>
      item.created_at === last.created_at ? item.number > last.number : item.created_at > last.created_at;
    const mayHaveGap = ([first]: RawIssue[]) => !first || (isAhead(first) && first.number !== last.number + 1);
    for (let page = (cursor.position.page ?? 1) - 1; page > 0 && mayHaveGap(items); page--) {
      items = [...(await read({ page })).data, ...items];
    }
    items = [...new Map(items.filter(isAhead).map((item) => [item.number, item])).values()];
  }

  const next_since = cursor?.next_since ?? new Date(answeredAtMs - SCAN_OVERLAP_MS).toISOString();
  const end = items.at(-1) ?? last;
  const following = next && {
    position: next,
    last: end && { number: end.number, created_at: end.created_at },
    next_since,
  };
  return { items, following, next_since };
}

export async function scan(repo: Repository, since?: string, cursor?: string | null): Promise<ScanPage> {
  const from = since && wholeSeconds(Date.parse(since));
  const { items, following, next_since } = await step(repo, from, cursor ? JSON.parse(cursor) : undefined);
  return { issues: onlyIssues(items), cursor: following ? JSON.stringify(following) : null, next_since };
}

/** Reads the list and not the search, which lags. It ignores the author, since a login can be renamed. */
export async function findCreated(repo: Repository, key: string, since: string): Promise<Issue | undefined> {
  let cursor: Cursor | undefined;
  do {
    const { items, following } = await step(repo, lookBackFrom(since), cursor);
    const found = items.find((item) => !item.pull_request && keyIn(item.body) === key);
    if (found) return toIssue(found);
    cursor = following;
  } while (cursor);
  return undefined;
}
