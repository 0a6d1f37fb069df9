import { isKind } from '../../../domain/errors.js';
import { hasName, type Issue, type IssuePage, type IssueQuery, wantedState } from '../../../domain/issue.js';
import type { Position } from './client.js';
import { milestoneNumber } from './planning.js';
import { onlyIssues, rawIssue } from './records.js';
import { PAGE_SIZE, type Repository } from './repository.js';
import { wholeSeconds } from './scan.js';
import { isLogin, isSearchable, ORDERS, SEARCH_DEPTH, search } from './search.js';

/** How many pages are read beyond those that the wanted issues would fill, before the search takes over. */
const SPARE_PAGES = 2;

function isWithin(time: string | null, since?: string, before?: string): boolean {
  const at = Date.parse(time ?? '');
  return (!since || at >= Date.parse(since)) && (!before || at < Date.parse(before));
}

function fits(issue: Issue, query: IssueQuery): boolean {
  const { assignee, milestone, labels = [] } = query;
  return (
    labels.every((name) => hasName(issue.labels, name)) &&
    (!assignee || hasName(issue.assignees, assignee)) &&
    (!milestone || hasName([issue.milestone ?? ''], milestone)) &&
    isWithin(issue.updated_at, query.updated_since, query.updated_before) &&
    isWithin(issue.closed_at, query.closed_since, query.closed_before)
  );
}

/** The part of a query that GitHub's list understands. */
function listParams(query: IssueQuery) {
  // Closing an issue updates it.
  const since = query.updated_since ?? query.closed_since;
  return {
    state: wantedState(query),
    labels: query.labels?.filter((name) => !name.includes(',')).join(',') || undefined,
    assignee: query.assignee === null ? 'none' : query.assignee || undefined,
    since: since && wholeSeconds(Date.parse(since)),
    ...ORDERS[query.order ?? 'newest'],
  };
}

/**
 * GitHub's list is fresh but has no total and few filters; its search has both, but lags and allows 30 calls a minute.
 * So the list comes first, and the search supplies only what that left open.
 */
export async function list(repo: Repository, query: IssueQuery): Promise<IssuePage> {
  if (query.assignee && !isLogin(query.assignee)) return { issues: [], total_count: 0, total_capped: false };
  const { limit, offset = 0 } = query;
  const end = offset + limit;
  const milestone = query.milestone && String(await milestoneNumber(repo, query.milestone));
  const params = { ...repo.at, ...listParams(query), milestone };
  const found = new Map<number, Issue>();
  const read = async (position: Position) => {
    const { data, next } = await repo.page(
      rawIssue,
      ({ rest }, page) => rest.issues.listForRepo({ ...params, ...page }),
      position,
    );
    for (const issue of onlyIssues(data)) if (fits(issue, query)) found.set(issue.number, issue);
    return next;
  };

  const mostPages = end <= SEARCH_DEPTH && isSearchable(query) ? Math.ceil(end / PAGE_SIZE) + SPARE_PAGES : Infinity;
  let next = await read({});
  for (let pages = 1; next && found.size < end; pages++) {
    if (pages >= mostPages) return search(repo, [], { ...query, order: query.order ?? 'newest' });
    next = await read(next);
  }
  const seen = { issues: [...found.values()].slice(offset, end), total_count: found.size, total_capped: Boolean(next) };
  if (!next) return seen;

  try {
    const { total_count, total_capped } = await search(repo, [], { ...query, limit: 1, offset: 0 });
    // A total below what was just seen means that the search is behind.
    return total_count < found.size ? seen : { ...seen, total_count, total_capped };
  } catch (error) {
    if (isKind(error, 'rate_limited', 'unavailable', 'unsupported')) return seen;
    throw error;
  }
}
