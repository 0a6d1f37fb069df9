import { readLabels, type WorkItem } from '../../domain/attention.js';
import { type Count, hasName, type Issue, type IssueQuery, type PullRequest } from '../../domain/issue.js';
import { openPlace, type Place } from '../trackers.js';
import type { Findings, Inquiry, Source } from './source.js';

const MOST_ISSUES = 100;

const origin = ({ project, tracker }: Place) => ({
  tracker: tracker.title,
  project: project.name,
  project_id: project.id,
});

/** Only its owner can see a project in the built-in tracker, so what nobody has there is theirs. */
const ownsUnassigned = ({ project }: Place) => project.tracker.provider === 'local';

function issueItem(place: Place, me: string, issue: Issue): WorkItem {
  const { key, title, url, assignees, labels, created_at, updated_at, closed_at } = issue;
  const closed = (issue.close_reason ?? 'completed') === 'completed' ? 'done' : 'dropped';
  return {
    ...{ kind: 'issue', id: key, key, title, url, assignees, labels, created_at, updated_at, closed_at },
    ...origin(place),
    ...readLabels(labels),
    state: issue.state === 'open' ? 'open' : closed,
    mine: hasName(assignees, me) || (assignees.length === 0 && ownsUnassigned(place)),
  };
}

function pullItem(place: Place, me: string, pull: PullRequest): WorkItem {
  const { key, title, url, created_at, updated_at, merged_at: closed_at } = pull;
  return {
    ...{ kind: 'pull_request', id: key, key, title, url, created_at, updated_at, closed_at },
    ...origin(place),
    state: pull.state === 'open' ? 'open' : 'done',
    mine: hasName([pull.author], me),
    awaits_review: pull.state === 'open' && !pull.draft && hasName(pull.requested_reviewers, me),
  };
}

function cutShort({ name }: Place, what: string, read: number, { total_count, total_capped }: Count): string[] {
  if (read >= total_count && !total_capped) return [];
  const total = total_count > read ? ` of ${total_capped ? 'at least ' : ''}${total_count}` : '';
  return [`In ${name} I looked only at the ${read} most recently updated${total} ${what}.`];
}

const together = (parts: Findings[]): Findings => ({
  items: parts.flatMap(({ items = [] }) => items),
  notes: parts.flatMap(({ notes = [] }) => notes),
});

async function issues(place: Place, { whose, open, period }: Inquiry): Promise<Findings> {
  const me = await place.tracker.me();
  const everybody = { who: '', assignee: undefined };
  const assigned = { who: ' assigned to you', assignee: me };
  const own = ownsUnassigned(place) ? [assigned, { who: ' with no assignee', assignee: null }] : [assigned];
  const lists: [what: string, query: Partial<IssueQuery>][] = [];
  if (open) {
    // The user's own are asked for by name, so that a large backlog cannot crowd them out.
    for (const { who, assignee } of whose === 'own' ? own : [everybody, assigned]) {
      lists.push([`open issues${who}`, { assignee }]);
    }
  }
  if (period) {
    for (const { who, assignee } of whose === 'own' ? own : [everybody]) {
      lists.push([`closed issues${who}`, { assignee, closed_since: period.from, closed_before: period.to }]);
    }
    if (whose === 'all') lists.push(['changed issues', { state: 'all', updated_since: period.from }]);
  }
  const parts = lists.map(async ([what, query]) => {
    const page = await place.tracker.list({ ...query, order: 'recently_updated', limit: MOST_ISSUES });
    const items = page.issues.map((issue) => issueItem(place, me, issue));
    return { items, notes: cutShort(place, what, items.length, page) };
  });
  return together(await Promise.all(parts));
}

async function pullRequests(place: Place, { period }: Inquiry): Promise<Findings | undefined> {
  const { tracker } = place;
  if (!tracker.pullRequests) return undefined;
  const [me, open, merged] = await Promise.all([
    tracker.me(),
    tracker.pullRequests({ state: 'open' }),
    period && tracker.pullRequests({ state: 'merged', since: period.from }),
  ]);
  return together(
    Object.entries({ open, merged }).map(([state, page]) => {
      if (!page) return {};
      const items = page.pull_requests.map((pull) => pullItem(place, me, pull));
      return { items, notes: cutShort(place, `${state} pull requests`, items.length, page) };
    }),
  );
}

async function milestones(place: Place): Promise<Findings> {
  const open = (await place.tracker.milestones()).filter(({ state }) => state === 'open');
  const items = open.map(
    ({ title, url, due_on: due, open_items, closed_items: done }): WorkItem => ({
      ...{ kind: 'milestone', id: title, title, url, due, state: 'open', mine: false },
      ...origin(place),
      progress: { done, total: done + open_items },
    }),
  );
  return { items };
}

/** Each kind is asked apart, since a token may be allowed to read one and not another. */
export const trackers: Source = (services, ctx, inquiry, projects) =>
  projects.flatMap((project) => {
    const opening = openPlace(services, ctx, { project_id: project.id }, project);
    const probe = (what: string, read: typeof pullRequests) => ({
      name: `the ${what} of ${project.name}`,
      ask: async () => read(await opening, inquiry),
    });
    const always = [probe('issues', issues), probe('pull requests', pullRequests)];
    return inquiry.milestones ? [...always, probe('milestones', milestones)] : always;
  });
