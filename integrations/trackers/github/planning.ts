import { hasName, type Milestone, type PullRequest, type PullRequestQuery } from '../../../domain/issue.js';
import type { Position } from './client.js';
import { githubError } from './failure.js';
import { pullRequest, rawMilestone, release } from './records.js';
import type { Repository } from './repository.js';

const MOST_PULL_PAGES = 10;

const readMilestones = (repo: Repository) =>
  repo.all(rawMilestone, ({ rest }, page) => rest.issues.listMilestones({ ...repo.at, state: 'all', ...page }));

export async function milestones(repo: Repository): Promise<Milestone[]> {
  return (await readMilestones(repo)).map((raw) => ({
    title: raw.title,
    state: raw.state,
    due_on: raw.due_on?.slice(0, 10) ?? null,
    open_items: raw.open_issues,
    closed_items: raw.closed_issues,
    url: raw.html_url,
  }));
}

export async function milestoneNumber(repo: Repository, title: string): Promise<number> {
  const all = await readMilestones(repo);
  const found = all.find((known) => known.title === title) ?? all.find((known) => hasName([known.title], title.trim()));
  if (found) return found.number;
  const open = all.filter(({ state }) => state === 'open').map((known) => known.title);
  const advice = open.length > 0 ? `Use one of: ${open.join(', ')}.` : 'Create it on GitHub first.';
  throw githubError('invalid', `${repo.name} has no milestone "${title}". ${advice}`);
}

export async function releases(repo: Repository) {
  const { data, next } = await repo.page(release, ({ rest }, page) => rest.repos.listReleases({ ...repo.at, ...page }));
  return { releases: data, total_count: data.length, total_capped: Boolean(next) };
}

export async function pullRequests(repo: Repository, query: PullRequestQuery) {
  const state = query.state === 'open' ? 'open' : 'closed';
  const params = { ...repo.at, state, sort: 'updated', direction: 'desc' } as const;
  const isRecent = (time: string | null) => query.state === 'open' || Date.parse(time ?? '') >= Date.parse(query.since);
  const found = new Map<number, PullRequest>();
  const read = async (position: Position) => {
    const { data, next } = await repo.page(
      pullRequest,
      ({ rest }, page) => rest.pulls.list({ ...params, ...page }),
      position,
    );
    for (const pull of data) if (isRecent(pull.merged_at)) found.set(pull.number, pull);
    // Merging updates a pull request, so none that was last updated before `since` was merged after it.
    return data.every((pull) => isRecent(pull.updated_at)) ? next : undefined;
  };
  let next = await read({});
  for (let pages = 1; next && pages < MOST_PULL_PAGES; pages++) next = await read(next);
  return { pull_requests: [...found.values()], total_count: found.size, total_capped: Boolean(next) };
}
