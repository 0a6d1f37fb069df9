import { z } from 'zod';
import { type IssuePage, type IssueQuery, wantedState } from '../../../domain/issue.js';
import { githubError } from './failure.js';
import { onlyIssues, type RawIssue, rawIssue } from './records.js';
import { PAGE_SIZE, type Repository } from './repository.js';
import { wholeSeconds } from './scan.js';

export const SEARCH_DEPTH = 1000;
const TEXT_LENGTH = 256;

export const ORDERS = {
  newest: { sort: 'created', direction: 'desc' },
  oldest: { sort: 'created', direction: 'asc' },
  recently_updated: { sort: 'updated', direction: 'desc' },
  least_recently_updated: { sort: 'updated', direction: 'asc' },
} as const;

const results = z.object({ total_count: z.number(), incomplete_results: z.boolean(), items: z.array(rawIssue) });

/** Whether a name is safe in a path or a query. Bots' logins end in `[bot]`. */
export const isLogin = (name: string) => /^\w[\w-]*(\[bot\])?$/.test(name);

/** GitHub's search has no dependable way to escape these inside a label or a milestone. */
export const isSearchable = (query: IssueQuery) =>
  ![...(query.labels ?? []), query.milestone ?? ''].some((name) => /["\\\p{Cc}]/u.test(name));

/** GitHub's ranges are in whole seconds and include both ends. */
function range(field: string, since?: string, before?: string): string | undefined {
  const nextSecondMs = (time: string) => Math.ceil(Date.parse(time) / 1000) * 1000;
  const from = since && wholeSeconds(nextSecondMs(since));
  const to = before && wholeSeconds(nextSecondMs(before) - 1000);
  if (from && to) return `${field}:${from}..${to}`;
  return (from && `${field}:>=${from}`) || (to && `${field}:<=${to}`);
}

function searchText(repo: Repository, words: string[], query: IssueQuery): string {
  const state = wantedState(query);
  const terms = [
    `repo:${repo.name} is:issue`,
    state !== 'all' && `state:${state}`,
    ...(query.labels ?? []).map((name) => `label:"${name}"`),
    query.assignee === null ? 'no:assignee' : query.assignee && `assignee:${query.assignee}`,
    query.milestone && `milestone:"${query.milestone}"`,
    range('updated', query.updated_since, query.updated_before),
    range('closed', query.closed_since, query.closed_before),
    words.length > 0 && `in:title,body ${words.join(' ')}`,
  ];
  return terms.filter(Boolean).join(' ');
}

export async function search(repo: Repository, words: string[], query: IssueQuery): Promise<IssuePage> {
  const { limit, offset = 0 } = query;
  if (words.join(' ').length > TEXT_LENGTH) {
    throw githubError('invalid', `GitHub searches for at most ${TEXT_LENGTH} characters. Use fewer words.`);
  }
  if (offset >= SEARCH_DEPTH) {
    throw githubError('invalid', `GitHub gives only the first ${SEARCH_DEPTH} results of a search. Narrow it.`);
  }
  if (!isSearchable(query)) {
    throw githubError('unsupported', 'GitHub cannot search by a name with a quote or a backslash. Leave it out.');
  }
  if (query.assignee && !isLogin(query.assignee)) return { issues: [], total_count: 0, total_capped: false };

  const end = Math.min(offset + limit, SEARCH_DEPTH);
  const per_page = Math.max(1, Math.min(end, PAGE_SIZE));
  const order = query.order && ORDERS[query.order];
  const params = { q: searchText(repo, words, query), sort: order?.sort, order: order?.direction, per_page };
  const items: RawIssue[] = [];
  let total_capped = false;
  for (let page = Math.floor(offset / per_page) + 1; ; page++) {
    // As a template variable, because Octokit turns a plus sign in a plain `q` into a space.
    const found = await repo.call(results, (octokit) => octokit.request('GET /search/issues{?q}', { ...params, page }));
    items.push(...found.items);
    total_capped ||= found.incomplete_results;
    if (page * per_page < Math.min(end, found.total_count)) continue;
    const issues = onlyIssues(items.slice(offset % per_page).slice(0, limit));
    return { issues, total_count: found.total_count, total_capped };
  }
}
