import { type IssuePage, type IssueQuery, type ScanPage, wantedState } from '../../../domain/issue.js';
import { fitLabels } from '../../../domain/issue-draft.js';
import { NO_ISSUES } from '../checks.js';
import { earlier, named } from '../remote.js';
import { type GitLabProject, PAGE_SIZE } from './project.js';
import { type RawIssue, rawIssue, toIssue } from './records.js';

export const NOT_IN_LABELS = /\s*,\s*/;
const MOST_SIFTED = 2000;

const ORDERS = {
  newest: { order_by: 'created_at', sort: 'desc' },
  oldest: { order_by: 'created_at', sort: 'asc' },
  recently_updated: { order_by: 'updated_at', sort: 'desc' },
  least_recently_updated: { order_by: 'updated_at', sort: 'asc' },
};

/** Labels as the project spells them, since GitLab minds their case. Undefined for one that it lacks. */
export async function spelled(project: GitLabProject, labels: string[]): Promise<(string | undefined)[]> {
  const known = labels.length > 0 ? await project.labels() : [];
  return labels.map((label) => named(known, label, ({ name }) => name)?.name);
}

export async function list(project: GitLabProject, query: IssueQuery, words: string[] = []): Promise<IssuePage> {
  const { limit, offset = 0, assignee, closed_since, closed_before, updated_before } = query;
  const [labels, person, milestone] = await Promise.all([
    spelled(project, fitLabels(query.labels ?? [], { notInLabels: NOT_IN_LABELS })),
    assignee ? project.people.find(assignee) : null,
    query.milestone
      ? project.milestones().then((all) => named(all, query.milestone ?? '', ({ title }) => title))
      : null,
  ]);
  if ([...labels, person, milestone].includes(undefined)) return NO_ISSUES;
  const params = {
    ...ORDERS[query.order ?? (words.length > 0 ? 'recently_updated' : 'newest')],
    state: { open: 'opened', closed: 'closed', all: 'all' }[wantedState(query)],
    labels: labels.join(',') || undefined,
    assignee_id: assignee === null ? 'None' : person?.id,
    milestone: milestone?.title,
    search: words.join(' ') || undefined,
    // Closing updates an issue.
    updated_after: query.updated_since ?? closed_since,
    updated_before: updated_before && earlier(updated_before, 1),
  };

  // GitLab cannot filter by the time of closing.
  if (closed_since || closed_before) {
    const { items, more } = await project.all(rawIssue, '/issues', params, ({ length }) => length >= MOST_SIFTED);
    const fitting = items.map(toIssue).filter(({ closed_at }) => {
      const ms = Date.parse(closed_at ?? '');
      return (
        ms >= (closed_since ? Date.parse(closed_since) : 0) &&
        ms < (closed_before ? Date.parse(closed_before) : Infinity)
      );
    });
    return { issues: fitting.slice(offset, offset + limit), total_count: fitting.length, total_capped: more };
  }

  const found: RawIssue[] = [];
  const skipped = offset - (offset % PAGE_SIZE);
  for (let number = skipped / PAGE_SIZE + 1; ; number++) {
    const { items, more, total } = await project.page(rawIssue, '/issues', params, number);
    if (found.push(...items) + skipped < offset + limit && more) continue;
    const issues = found
      .slice(offset - skipped)
      .slice(0, limit)
      .map(toIssue);
    return { issues, total_count: total ?? skipped + found.length, total_capped: total === undefined && more };
  }
}

export async function scan(project: GitLabProject, since?: string, cursor?: string | null): Promise<ScanPage> {
  const [number, seen, next_since]: [number, number[], string] = cursor
    ? JSON.parse(cursor)
    : [1, [], earlier(new Date().toISOString())];
  const { items, more } = await project.page(
    rawIssue,
    '/issues',
    { ...ORDERS.oldest, state: 'all', updated_after: since },
    number,
  );
  // An older issue that changes meanwhile joins the list, and pushes the end of the last page on to this one.
  const issues = items.filter(({ iid }) => !seen.includes(iid)).map(toIssue);
  return {
    issues,
    cursor: more ? JSON.stringify([number + 1, items.map(({ iid }) => iid), next_since]) : null,
    next_since,
  };
}
