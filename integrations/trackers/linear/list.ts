import { z } from 'zod';
import { type IssuePage, type IssueQuery, type Milestone, type ScanPage, wantedState } from '../../../domain/issue.js';
import { NO_ISSUES } from '../checks.js';
import { earlier } from '../remote.js';
import { ask } from './client.js';
import { CLOSED_TYPES, ISSUE, identified, PAGE_INFO, pageOf, rawIssue } from './records.js';
import type { LinearTeam } from './team.js';

/** The most whole issues that fit well within Linear's limit on one query. */
const PAGE_SIZE = 50;
const MOST_COUNTED = 1000;

const ORDERS = {
  newest: { createdAt: { order: 'Descending' } },
  oldest: { createdAt: { order: 'Ascending' } },
  recently_updated: { updatedAt: { order: 'Descending' } },
  least_recently_updated: { updatedAt: { order: 'Ascending' } },
};

const brief = identified.extend({ trashed: z.boolean().nullish() });

/** Linear archives closed issues after a while, and its lists then leave them out unless asked. */
function issuePage<T>({ api, isTeam }: LinearTeam, node: z.ZodType<T>, fields: string, and: unknown[], more: object) {
  const query = `query($filter: IssueFilter, $sort: [IssueSortInput!], $first: Int, $after: String) {
    result: issues(filter: $filter, sort: $sort, first: $first, after: $after, includeArchived: true) {
      nodes { ${fields} } ${PAGE_INFO} } }`;
  return ask(api, pageOf(node), query, { filter: { and: [{ team: isTeam }, ...and.filter(Boolean)] }, ...more });
}

async function briefs<T extends z.infer<typeof brief>>(
  team: LinearTeam,
  node: z.ZodType<T>,
  fields: string,
  and: unknown[],
  sort: object,
  most: number,
) {
  const found: T[] = [];
  for (let after: string | null | undefined; ; ) {
    const { nodes, pageInfo } = await issuePage(team, node, `id trashed ${fields}`, and, {
      sort: [sort],
      first: 250,
      after,
    });
    found.push(...nodes.filter(({ trashed }) => !trashed));
    if (!pageInfo.hasNextPage || found.length >= most) return { found, more: pageInfo.hasNextPage };
    after = pageInfo.endCursor;
  }
}

/** Words are looked for with a filter, which unlike Linear's search does not lag and has no limit of its own. */
export async function list(team: LinearTeam, query: IssueQuery, words: string[] = []): Promise<IssuePage> {
  const { limit, offset = 0, assignee, milestone, updated_since, updated_before, closed_since, closed_before } = query;
  const [person] = await Promise.all([assignee ? team.people.find(assignee) : null, team.details()]);
  if (person === undefined) return NO_ISSUES;
  const state = wantedState(query);
  const closing = { gte: closed_since, lt: closed_before };
  const and = [
    state !== 'all' && { state: { type: { [state === 'open' ? 'nin' : 'in']: CLOSED_TYPES } } },
    ...(query.labels ?? []).map((name) => ({ labels: { some: { name: { eqIgnoreCase: name } } } })),
    assignee === null && { assignee: { null: true } },
    person && { assignee: { id: { eq: person.id } } },
    milestone && { project: { name: { eqIgnoreCase: milestone } } },
    (updated_since || updated_before) && { updatedAt: { gte: updated_since, lt: updated_before } },
    (closed_since || closed_before) && { or: [{ completedAt: closing }, { canceledAt: closing }] },
    ...words.map((word) => ({
      or: [{ title: { containsIgnoreCase: word } }, { description: { containsIgnoreCase: word } }],
    })),
  ];
  const sort = ORDERS[query.order ?? (words.length > 0 ? 'recently_updated' : 'newest')];

  // A list has no total and no offset, so this reads ids, and then the issues of one page.
  const { found, more } = await briefs(team, brief, '', and, sort, Math.max(MOST_COUNTED, offset + limit));
  const ids = found.slice(offset, offset + limit).map(({ id }) => id);
  const issues: IssuePage['issues'] = [];
  for (let start = 0; start < ids.length; start += PAGE_SIZE) {
    const some = ids.slice(start, start + PAGE_SIZE);
    const { nodes } = await issuePage(team, rawIssue, ISSUE, [{ id: { in: some } }], {
      sort: [sort],
      first: some.length,
    });
    issues.push(...(await Promise.all(nodes.map(team.counted))));
  }
  return { issues, total_count: found.length, total_capped: more };
}

export async function scan(team: LinearTeam, since?: string, cursor?: string | null): Promise<ScanPage> {
  // A team that the user cannot see has no issues, which must not pass for their having been deleted.
  await team.details();
  const [after, next_since]: [string | undefined, string] = cursor
    ? JSON.parse(cursor)
    : [undefined, earlier(new Date().toISOString())];
  const more = { sort: [ORDERS.oldest], first: PAGE_SIZE, after };
  const { nodes, pageInfo } = await issuePage(team, rawIssue, ISSUE, [since && { updatedAt: { gte: since } }], more);
  const issues = await Promise.all(nodes.filter(({ trashed }) => !trashed).map(team.counted));
  return { issues, cursor: pageInfo.hasNextPage ? JSON.stringify([pageInfo.endCursor, next_since]) : null, next_since };
}

/** Linear's projects, with this team's issues in them. */
export async function milestones(team: LinearTeam): Promise<Milestone[]> {
  const placed = brief.extend({ project: identified, state: z.object({ type: z.string() }) });
  const [projects, { found }] = await Promise.all([
    team.projects(),
    briefs(team, placed, 'project { id } state { type }', [{ project: { null: false } }], ORDERS.oldest, Infinity),
  ]);
  return projects.map(({ id, name, url, targetDate, status }) => {
    const own = found.filter(({ project }) => project.id === id);
    const closed_items = own.filter(({ state }) => CLOSED_TYPES.includes(state.type)).length;
    const state = CLOSED_TYPES.includes(status.type) ? 'closed' : 'open';
    return { title: name, state, due_on: targetDate ?? null, open_items: own.length - closed_items, closed_items, url };
  });
}
