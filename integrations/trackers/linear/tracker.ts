import { z } from 'zod';
import type { Settings } from '../../../config/settings.js';
import { isKind, PiperError } from '../../../domain/errors.js';
import { hasName } from '../../../domain/issue.js';
import { lacking } from '../../../domain/issue-draft.js';
import { checkIssue, noMilestone, oneAssigneeOnly, searchWords } from '../checks.js';
import { linkVerbs } from '../links.js';
import { afterSending, named, orAbsent } from '../remote.js';
import type { Tracker, TrackerLimits } from '../tracker.js';
import { ask, idFor, LINEAR } from './client.js';
import { commentVerbs, orEarlier } from './comments.js';
import { readLink } from './links.js';
import { list, milestones, scan } from './list.js';
import { ISSUE, identified, type RawIssue, rawIssue, reasonOf } from './records.js';
import type { LinearTeam } from './team.js';

const limits: TrackerLimits = { titleLength: 255, bodyLength: 65_536, writesPerMinute: null, oneAssignee: true };
const saved = z.object({ issue: rawIssue });
const CREATE = `mutation($input: IssueCreateInput!) { result: issueCreate(input: $input) { issue { ${ISSUE} } } }`;
const UPDATE = `mutation($id: String!, $input: IssueUpdateInput!) { result: issueUpdate(id: $id, input: $input) { issue { ${ISSUE} } } }`;
const ADD_LABEL =
  'mutation($input: IssueLabelCreateInput!) { result: issueLabelCreate(input: $input) { issueLabel { id } } }';

export function linearTracker(team: LinearTeam, account: string, settings: Settings): Tracker {
  const { api, people } = team;
  const [site, ...name] = account.split('/');

  /** Reads the issue, and sends what `change` makes of it unless that is nothing. */
  async function edit(number: number, change: (raw: RawIssue) => Promise<object | false> | object | false) {
    const raw = await team.issue(number);
    const input = await change(raw);
    return team.counted(input ? (await ask(api, saved, UPDATE, { id: raw.id, input })).issue : raw);
  }

  /** A new label is made first. One that the user may not make is left out, and so reported as dropped. */
  async function labelIds(names: string[]): Promise<string[]> {
    const known = names.length > 0 ? await team.labels() : [];
    const ids: string[] = [];
    for (const name of names) {
      const create = async () => {
        const input = { name, teamId: (await team.details()).id };
        return (await ask(api, z.object({ issueLabel: identified }), ADD_LABEL, { input })).issueLabel;
      };
      const label =
        named(known, name, (one) => one.name) ??
        (await create().catch((error) => (isKind(error, 'forbidden', 'invalid') ? undefined : Promise.reject(error))));
      if (label) ids.push(label.id);
    }
    return ids;
  }

  async function projectId(title: string) {
    const all = await team.projects();
    const found = named(all, title, (one) => one.name);
    if (found) return found.id;
    throw noMilestone(
      title,
      all.map((one) => one.name),
    );
  }

  function stateInput(state: { id: string } | undefined, wanted: string) {
    if (state) return { stateId: state.id };
    throw new PiperError('invalid', `This Linear team has no ${wanted}. Name one of its statuses.`);
  }

  return {
    ...LINEAR,
    site,
    limits,
    dedupes: true,
    me: async () => name.join('/'),
    keyOf: team.keyOf,
    get: async (number) => team.counted(await team.issue(number)),
    list: (query) => list(team, query),
    search: async (text, query) => list(team, query, searchWords(text)),
    scan: ({ since, cursor }) => scan(team, since, cursor),

    async create({ title, body, labels, assignees }, key) {
      checkIssue(limits, { title, body });
      if (assignees.length > 1) throw oneAssigneeOnly(LINEAR.title);
      const [input, timed] = await api.beforeSending(async () => {
        const [{ id: teamId }, [person]] = await Promise.all([team.details(), people.all(assignees)]);
        return {
          id: idFor(key),
          teamId,
          title,
          description: body,
          assigneeId: person?.id,
          labelIds: await labelIds(labels),
        };
      });
      const creating = ask(timed, saved, CREATE, { input }).then(({ issue }) => issue);
      return afterSending(team.counted(await orEarlier(creating, () => team.byId(input.id))));
    },
    async findCreated(key) {
      const raw = await orAbsent(team.byId(idFor(key)));
      return raw && team.counted(raw);
    },

    async update(number, { title, body, milestone }) {
      checkIssue(limits, { title, body });
      return edit(number, async () => ({
        title,
        description: body,
        projectId: milestone && (await projectId(milestone)),
      }));
    },
    addLabels: (number, names) =>
      edit(number, async ({ labels }) => {
        const addedLabelIds = await labelIds(
          lacking(
            names,
            labels.nodes.map((label) => label.name),
          ),
        );
        return addedLabelIds.length > 0 && { addedLabelIds };
      }),
    removeLabels: (number, names) =>
      edit(number, ({ labels }) => {
        const removedLabelIds = labels.nodes.filter((label) => hasName(names, label.name)).map(({ id }) => id);
        return removedLabelIds.length > 0 && { removedLabelIds };
      }),

    assigneeCalled: async (given) => (await people.find(given))?.name,
    assign: (number, names) =>
      edit(number, async ({ assignee }) => {
        const [person] = await people.some(names);
        return person !== undefined && person.id !== assignee?.id && { assigneeId: person.id };
      }),
    unassign: (number, names) =>
      edit(number, ({ assignee }) => hasName(names, assignee?.displayName ?? '') && { assigneeId: null }),

    statuses: async () => (await team.details()).states.map((state) => state.name),
    setStatus: (number, status) =>
      edit(number, async ({ state }) => {
        const { states } = await team.details();
        return (
          state.name !== status &&
          stateInput(
            states.find((one) => one.name === status),
            `status "${status}"`,
          )
        );
      }),
    close: (number, reason) =>
      edit(number, async ({ state }) => {
        if (reasonOf(state) === reason) return false;
        const { states } = await team.details();
        const nearest =
          states.find((one) => reasonOf(one) === reason) ?? states.find(({ type }) => type === 'canceled');
        return stateInput(nearest, 'closed status');
      }),
    reopen: (number) =>
      edit(number, async ({ state }) => {
        if (!reasonOf(state)) return false;
        const { states, defaultIssueState } = await team.details();
        return stateInput(
          states.find(({ type }) => type === 'unstarted') ?? defaultIssueState ?? undefined,
          'open status',
        );
      }),

    ...commentVerbs(team, limits, settings),
    ...linkVerbs(api, (number, link) => readLink(team, number, link)),

    async labels() {
      const [labels] = await Promise.all([team.labels(), team.details()]);
      return labels.map((label) => ({ name: label.name, description: label.description ?? '' }));
    },
    milestones: () => milestones(team),
    checkMilestone: async (title) => void (await projectId(title)),
  };
}
