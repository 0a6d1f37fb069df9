import { hasName } from '../../../domain/issue.js';
import { lacking } from '../../../domain/issue-draft.js';
import { checkIssue, noMilestone, searchWords } from '../checks.js';
import { linkVerbs } from '../links.js';
import { keyIn, withoutMarker } from '../marker.js';
import { earlier, named, naming } from '../remote.js';
import type { Tracker, TrackerLimits } from '../tracker.js';
import { GITLAB } from './client.js';
import { readLink } from './links.js';
import { list, NOT_IN_LABELS, scan, spelled } from './list.js';
import { noteVerbs, safeText } from './notes.js';
import { planningVerbs } from './planning.js';
import type { GitLabProject } from './project.js';
import { keyOf, type RawIssue, rawIssue, toIssue, withoutCommands } from './records.js';

// GitLab takes a million characters, more than a workflow's history should hold. gitlab.com allows 60 notes a minute.
const limits: TrackerLimits = { titleLength: 255, bodyLength: 65_536, writesPerMinute: 60, notInLabels: NOT_IN_LABELS };

export function gitlabTracker(project: GitLabProject, login: string): Tracker {
  const { api, at, people } = project;

  /** Reads the issue, and sends what `change` makes of it unless that is nothing. */
  async function edit(number: number, change: (raw: RawIssue) => Promise<object | false> | object | false) {
    const raw = await project.issue(number);
    const json = await change(raw);
    return toIssue(json ? await api.json(rawIssue, `${at}/issues/${number}`, { method: 'PUT', json }) : raw);
  }

  const labelList = async (labels: string[]) =>
    (await spelled(project, labels)).map((known, index) => known ?? labels[index]).join(',');

  async function milestoneId(title: string) {
    const all = await project.milestones();
    const found = named(all, title, (one) => one.title);
    if (found) return found.id;
    throw noMilestone(
      title,
      all.map((one) => one.title),
    );
  }

  return {
    ...GITLAB,
    site: project.root.replace(/^\w+:\/\//, '').toLowerCase(),
    limits,
    dedupes: false,
    me: async () => login,
    keyOf,
    get: async (number) => toIssue(await project.issue(number)),
    list: (query) => list(project, query),
    search: async (text, query) => list(project, query, searchWords(text)),
    scan: ({ since, cursor }) => scan(project, since, cursor),

    async create({ title, body, ...given }, key) {
      checkIssue(limits, { title, body });
      const [[labels, assignees], timed] = await api.beforeSending(() =>
        Promise.all([labelList(given.labels), people.all(given.assignees)]),
      );
      const json = { title, description: safeText(body, key), labels, assignee_ids: assignees.map(({ id }) => id) };
      return toIssue(
        await naming(`GitLab project ${project.name}`, timed.json(rawIssue, `${at}/issues`, { method: 'POST', json })),
      );
    },
    async findCreated(key, since) {
      const isOurs = ({ description }: RawIssue) => keyIn(description ?? '') === key;
      const query = { state: 'all', created_after: earlier(since), order_by: 'created_at', sort: 'asc' };
      const found = (await project.all(rawIssue, '/issues', query, (some) => some.some(isOurs))).items.find(isOurs);
      return found && toIssue(found);
    },

    async update(number, { title, body, milestone }) {
      checkIssue(limits, { title, body });
      return edit(number, async ({ description }) => {
        const key = keyIn(description ?? '');
        return {
          title,
          description:
            body === undefined ? undefined : key ? safeText(body, key) : withoutCommands(withoutMarker(body)),
          milestone_id: milestone === undefined ? undefined : milestone === null ? 0 : await milestoneId(milestone),
        };
      });
    },
    addLabels: (number, names) =>
      edit(number, async ({ labels }) => {
        const add_labels = await labelList(lacking(names, labels));
        return add_labels !== '' && { add_labels };
      }),
    removeLabels: (number, names) =>
      edit(number, ({ labels }) => {
        const remove_labels = labels.filter((name) => hasName(names, name)).join(',');
        return remove_labels !== '' && { remove_labels };
      }),

    assigneeCalled: async (name) => (await people.find(name))?.name,
    // Those it has come first: the free tier keeps only the first, and must not lose them unnoticed.
    assign: (number, names) =>
      edit(number, async ({ assignees }) => {
        const ids = new Set([...assignees, ...(await people.some(names))].map(({ id }) => id));
        return ids.size > assignees.length && { assignee_ids: [...ids] };
      }),
    unassign: (number, names) =>
      edit(number, ({ assignees }) => {
        const kept = assignees.filter(({ username }) => !hasName(names, username)).map(({ id }) => id);
        return kept.length < assignees.length && { assignee_ids: kept.length > 0 ? kept : [0] };
      }),
    close: (number) => edit(number, ({ state }) => state !== 'closed' && { state_event: 'close' }),
    reopen: (number) => edit(number, ({ state }) => state === 'closed' && { state_event: 'reopen' }),

    ...noteVerbs(project, limits),
    ...linkVerbs(api, (number, link) => readLink(project, number, link)),
    ...planningVerbs(project),
    labels: async () =>
      (await project.labels()).map(({ name, description }) => ({ name, description: description ?? '' })),
    checkMilestone: async (title) => void (await milestoneId(title)),
  };
}
