import type { Settings } from '../../config/settings.js';
import { type LocalIssue, localIssueStore } from '../../db/local-issues.js';
import { type LocalComment, localCommentStore } from '../../db/local-issues-comments.js';
import { localLinkStore } from '../../db/local-issues-links.js';
import type { Database } from '../../db/schema.js';
import type { Owner } from '../../domain/context.js';
import { PiperError } from '../../domain/errors.js';
import { directed, hasName, type Issue, type IssueAddress, type IssueQuery } from '../../domain/issue.js';
import { BUILT_IN, type Project } from '../../domain/project.js';
import { checkComment, checkIssue, searchWords, secondParent } from './checks.js';
import type { TrackerCapabilities } from './provider.js';
import type { Tracker, TrackerLimits } from './tracker.js';

const limits: TrackerLimits = { titleLength: 256, bodyLength: 65_536, writesPerMinute: null };
const NAME_LENGTH = 100;
const SCAN_PAGE = 100;
// A change is dated before it commits, so the next scan looks back a little.
const SCAN_OVERLAP_MS = 5000;

export const builtIn = {
  provider: 'local',
  title: 'Piper',
  capabilities: {
    statuses: false,
    close_reasons: true,
    assignees: 'Several, by user name',
    custom_fields: false,
    links: true,
    uploads: false,
    milestones: true,
    pull_requests: false,
    releases: false,
    once: 'A unique key',
  } satisfies TrackerCapabilities,
  tested: 'The contract suite, on real Postgres.',
};

const keyOf = (number: number) => `#${number}`;

/** Any host will do: one Piper is reached under several names, and the project's id is what counts. */
export function parseLocalAddress(given: string): IssueAddress | undefined {
  const [, project_id, digits] =
    /^https?:\/\/\S+\/projects\/([\da-f-]{36})\/issues\/(\d{1,15})(?:[/?#]\S*)?$/.exec(given) ?? [];
  return project_id ? { project_id, repository: BUILT_IN, number: Number(digits) } : undefined;
}

function tidy(what: string, given: string): string {
  const name = given.trim();
  if (name && name.length <= NAME_LENGTH) return name;
  throw new PiperError('invalid', `Give the ${what} a name of 1 to ${NAME_LENGTH} characters.`);
}
const tidyLabels = (labels: string[]) => labels.map((label) => tidy('label', label));

/** The built-in tracker, which keeps a project's issues in Postgres. */
export function localTracker(db: Database, settings: Settings, owner: Owner, project: Project): Tracker {
  const issues = localIssueStore(db, owner, project.id);
  const comments = localCommentStore(db, owner, project.id);
  const links = localLinkStore(db, owner, project.id);

  const urlOf = (number: number) => `${settings.PIPER_PUBLIC_URL}/projects/${project.id}/issues/${number}`;
  const toIssue = (row: LocalIssue): Issue => ({ ...row, key: keyOf(row.number), url: urlOf(row.number) });
  const toComment = (number: number, row: LocalComment) => ({
    ...row,
    url: `${urlOf(number)}#comment-${row.id}`,
    updated_at: row.created_at,
  });

  /** Runs a query about one issue, which gives undefined when there is none. */
  async function on<T>(number: number, query: () => Promise<T | undefined>): Promise<T> {
    const found = Number.isSafeInteger(number) ? await query() : undefined;
    if (found) return found;
    throw new PiperError('not_found', `${project.name} has no issue ${keyOf(number)}. Check the number.`);
  }
  const issue = async (number: number, query: () => Promise<LocalIssue | undefined>) =>
    toIssue(await on(number, query));
  const get = (number: number) => issue(number, () => issues.get(number));

  async function list(query: IssueQuery, text?: string) {
    const { rows, total } = await issues.list(query, text);
    return { issues: rows.map(toIssue), total_count: total, total_capped: false };
  }

  async function between(...[number, link]: Parameters<typeof directed>) {
    await Promise.all([get(number), get(link.other)]);
    return directed(number, link);
  }

  return {
    provider: builtIn.provider,
    title: builtIn.title,
    limits,
    dedupes: true,
    me: issues.ownName,
    keyOf,
    get,
    list: (query) => list(query),
    search: async (text, query) => list(query, searchWords(text).join(' ')),

    async scan({ since, cursor }) {
      const start = async () => [0, new Date(Date.parse(await issues.now()) - SCAN_OVERLAP_MS).toISOString()];
      const [after, next_since]: [number, string] = cursor ? JSON.parse(cursor) : await start();
      const rows = await issues.after(after, since, SCAN_PAGE);
      const last = rows[SCAN_PAGE - 1];
      return { issues: rows.map(toIssue), cursor: last ? JSON.stringify([last.number, next_since]) : null, next_since };
    },

    async create({ fields, ...given }, key) {
      checkIssue(limits, given);
      const assignees = given.assignees.length > 0 ? await issues.members(given.assignees) : [];
      const stranger = given.assignees.find((name) => !hasName(assignees, name));
      if (stranger !== undefined) {
        throw new PiperError('invalid', `Nobody in this workspace is called "${stranger}". Check the name.`);
      }
      const row = await issues.create({ ...given, labels: tidyLabels(given.labels), assignees }, key);
      if (!row) throw new PiperError('not_found', `The project ${project.name} no longer exists. Choose another.`);
      return toIssue(row);
    },
    findCreated: (key) => issues.byKey(key).then((row) => row && toIssue(row)),

    async update(number, { fields, ...changes }) {
      checkIssue(limits, changes);
      const milestone =
        typeof changes.milestone === 'string' ? tidy('milestone', changes.milestone) : changes.milestone;
      return issue(number, () => issues.update(number, { ...changes, milestone }));
    },
    addLabels: (number, labels) => issue(number, () => issues.add(number, 'labels', tidyLabels(labels))),
    removeLabels: (number, labels) => issue(number, () => issues.remove(number, 'labels', labels)),
    assigneeCalled: async (name) => (await issues.members([name]))[0],
    assign: (number, names) => issue(number, async () => issues.add(number, 'assignees', await issues.members(names))),
    unassign: (number, names) => issue(number, () => issues.remove(number, 'assignees', names)),
    close: (number, reason) => issue(number, () => issues.close(number, reason)),
    reopen: (number) => issue(number, () => issues.reopen(number)),

    async comment(number, body, key) {
      checkComment(limits, body);
      return toComment(number, await on(number, () => comments.add(number, body, key)));
    },
    latestComments: async ({ number }, limit) =>
      (await comments.newest(number, limit)).map((row) => toComment(number, row)).reverse(),
    findComment: (number, key) => comments.byKey(number, key).then((row) => row && toComment(number, row)),
    getComment: (number, id) => comments.get(number, id).then((row) => row && toComment(number, row)),
    deleteComment: comments.remove,

    async link(number, given) {
      const link = await between(number, given);
      const [source, target] = [keyOf(link.source), keyOf(link.target)];
      if (link.type === 'parent_of' && (await links.ancestors(link.source)).includes(link.target)) {
        throw new PiperError('invalid', `${source} is already under ${target}. Remove that link first.`);
      }
      await links.add(link);
      if (link.type === 'parent_of' && !(await links.has(link))) throw secondParent(target);
    },
    unlink: async (number, link) => links.remove(await between(number, link)),
    isLinked: async (number, link) => links.has(await between(number, link)),

    labels: async () => (await issues.labels()).map(({ name }) => ({ name, description: '' })),
    milestones: async () =>
      (await issues.milestones()).map((row) => ({
        ...row,
        state: row.open_items > 0 ? 'open' : 'closed',
        due_on: null,
        url: null,
      })),
  };
}
