import { z } from 'zod';
import { hasName, type Milestone } from '../../../domain/issue.js';
import { lacking } from '../../../domain/issue-draft.js';
import { checkIssue, noMilestone, oneAssigneeOnly, searchWords } from '../checks.js';
import { linkVerbs } from '../links.js';
import { afterSending, named } from '../remote.js';
import type { Tracker, TrackerLimits } from '../tracker.js';
import { toAdf } from './adf-write.js';
import { JIRA } from './client.js';
import { commentVerbs } from './comments.js';
import { fieldsForCreate, fieldsForEdit, readFields } from './fields.js';
import { readLink } from './links.js';
import type { JiraProject } from './project.js';
import { keyProperty, numberOf, type RawIssue, toIssue } from './records.js';
import { list, NOT_IN_LABELS, numberCreated, scan } from './search.js';
import { statusVerbs } from './transitions.js';

const limits: TrackerLimits = {
  titleLength: 255,
  // Under half of what Jira takes, since JSON writes a quote or a line break as two characters.
  bodyLength: 16_000,
  writesPerMinute: null,
  oneAssignee: true,
  notInLabels: NOT_IN_LABELS,
};

const counts = z.object({ unmapped: z.number(), toDo: z.number(), inProgress: z.number(), done: z.number() });
const version = z.object({
  id: z.string(),
  name: z.string(),
  released: z.boolean(),
  archived: z.boolean(),
  releaseDate: z.string().nullish(),
  issuesStatusForFixVersion: counts,
});

export function jiraTracker(project: JiraProject, account: string): Tracker {
  const { api, origin, keyOf, people } = project;
  const whole = (raw: RawIssue) => ({ ...toIssue(origin, raw), fields: readFields(raw) });
  const get = async (number: number) => whole(await project.issue(number));
  /** Jira answers an edit with nothing, so the issue is read again. */
  const put = (number: number, json: object, part = '') =>
    api.send(`/issue/${keyOf(number)}${part}`, { method: 'PUT', json }).then(() => get(number));
  const oneLine = (title?: string) => title?.replace(/\s*[\r\n]\s*/g, ' ');

  async function versionCalled(title: string) {
    const { versions } = await project.details();
    const found = named(versions, title, ({ name }) => name);
    if (found) return { id: found.id };
    throw noMilestone(
      title,
      versions.map(({ name }) => name),
    );
  }

  async function pages<T>(item: z.ZodType<T>, path: string, query: object): Promise<T[]> {
    const page = z.object({ values: z.array(item), isLast: z.boolean() });
    const all: T[] = [];
    for (;;) {
      const { values, isLast } = await api.json(page, path, { query: { ...query, startAt: all.length } });
      all.push(...values);
      if (isLast || values.length === 0) return all;
    }
  }

  async function changeLabels(number: number, verb: 'add' | 'remove', pick: (present: string[]) => string[]) {
    const issue = await get(number);
    const labels = pick(issue.labels).map((label) => ({ [verb]: label }));
    return labels.length > 0 ? put(number, { update: { labels } }) : issue;
  }

  return {
    ...JIRA,
    site: project.host,
    limits,
    dedupes: false,
    me: async () => account,
    keyOf,
    get,
    list: (query) => list(project, query),
    search: async (text, query) => list(project, query, searchWords(text)),
    scan: ({ since, cursor }) => scan(project, since, cursor),

    async create({ title, body, labels, assignees, fields: custom }, key) {
      checkIssue(limits, { title, body });
      if (assignees.length > 1) throw oneAssigneeOnly(JIRA.title);
      const [[form, [person]], timed] = await api.beforeSending(() =>
        Promise.all([fieldsForCreate(project, labels, custom), people.all(assignees)]),
      );
      // Jira refuses the whole issue for a field that its form lacks. Left out, these two are reported as dropped.
      const fields = {
        ...form.fields,
        project: { key: project.key },
        summary: oneLine(title),
        description: body.trim() ? toAdf(body) : undefined,
        labels: form.has('labels') ? labels : undefined,
        assignee: person && form.has('assignee') ? { accountId: person.id } : undefined,
      };
      const json = { fields, properties: keyProperty(key) };
      const created = await timed.json(z.object({ key: z.string() }), '/issue', { method: 'POST', json });
      return afterSending(get(numberOf(created)));
    },
    async findCreated(key, since) {
      const number = await numberCreated(project, key, since);
      return number === undefined ? undefined : get(number);
    },

    async update(number, { title, body, milestone, fields: custom }) {
      checkIssue(limits, { title, body });
      const raw = await project.issue(number);
      const others = raw.fields.fixVersions.slice(1).map(({ id }) => ({ id }));
      const fields = {
        ...(custom && (await fieldsForEdit(project, raw, custom)).sent),
        summary: oneLine(title),
        description: body === undefined ? undefined : body.trim() ? toAdf(body, raw.fields.description) : null,
        fixVersions:
          milestone === undefined
            ? undefined
            : milestone === null
              ? others
              : [await versionCalled(milestone), ...others],
      };
      return put(number, { fields });
    },
    checkFields: async (number, fields) => (await fieldsForEdit(project, await project.issue(number), fields)).read,
    addLabels: (number, names) => changeLabels(number, 'add', (present) => lacking(names, present)),
    removeLabels: (number, names) =>
      changeLabels(number, 'remove', (present) => present.filter((name) => hasName(names, name))),

    assigneeCalled: async (name) => (await people.find(name))?.name,
    async assign(number, names) {
      const raw = await project.issue(number);
      const [person] = await people.some(names);
      if (!person || person.id === raw.fields.assignee?.accountId) return whole(raw);
      return put(number, { accountId: person.id }, '/assignee');
    },
    async unassign(number, names) {
      const issue = await get(number);
      return issue.assignees.some((name) => hasName(names, name))
        ? put(number, { accountId: null }, '/assignee')
        : issue;
    },

    ...statusVerbs(project, get),
    ...commentVerbs(project, limits),
    ...linkVerbs(api, (number, link) => readLink(project, number, link)),

    async labels() {
      const [names] = await Promise.all([pages(z.string(), '/label', { maxResults: 1000 }), project.details()]);
      return names.map((name) => ({ name, description: '' }));
    },
    async milestones() {
      const versions = await pages(version, `/project/${project.key}/version`, {
        expand: 'issuesstatus',
        maxResults: 50,
      });
      return versions.map(
        ({ id, name, released, archived, releaseDate, issuesStatusForFixVersion: issues }): Milestone => ({
          title: name,
          state: released || archived ? 'closed' : 'open',
          due_on: releaseDate ?? null,
          open_items: issues.unmapped + issues.toDo + issues.inProgress,
          closed_items: issues.done,
          url: `${origin}/projects/${project.key}/versions/${id}`,
        }),
      );
    },
    checkMilestone: async (title) => void (await versionCalled(title)),
  };
}
