import { z } from 'zod';
import { PiperError } from '../../../domain/errors.js';
import { directoryOf } from '../people.js';
import { naming, type RemoteApi, remembered } from '../remote.js';
import { ask, LINEAR } from './client.js';
import {
  entry,
  ISSUE,
  identified,
  PAGE_INFO,
  pageOf,
  person,
  type RawIssue,
  rawIssue,
  toIssue,
  workflowState,
} from './records.js';

const details = identified.extend({
  defaultIssueState: identified.nullish(),
  states: z.object({ nodes: z.array(workflowState.extend({ position: z.number() })) }),
});
const user = entry.extend({ ...person.shape, email: z.string() });
const label = entry.extend({ description: z.string().nullish(), isGroup: z.boolean() });
const project = entry.extend({
  url: z.string(),
  targetDate: z.string().nullish(),
  status: z.object({ type: z.string() }),
});

/** One Linear team as one user: what the parts of the adapter share. */
export function linearTeam(api: RemoteApi, key: string) {
  const keyOf = (number: number) => `${key}-${number}`;
  const isTeam = { key: { eq: key } };

  /** Reads a list to its end, or until there are `most`. */
  async function all<T>(
    node: z.ZodType<T>,
    field: string,
    filterType: string,
    fields: string,
    filter: object,
    most = Infinity,
  ) {
    const query = `query($filter: ${filterType}, $after: String) {
      result: ${field}(filter: $filter, first: 250, after: $after) { nodes { ${fields} } ${PAGE_INFO} } }`;
    const nodes: T[] = [];
    for (let after: string | null | undefined; ; ) {
      const page = await ask(api, pageOf(node), query, { filter, after });
      if (nodes.push(...page.nodes) >= most || !page.pageInfo.hasNextPage) return nodes;
      after = page.pageInfo.endCursor;
    }
  }

  async function searchPeople(given: string) {
    const or = [
      { email: { eqIgnoreCase: given } },
      { displayName: { eqIgnoreCase: given } },
      { name: { containsIgnoreCase: given } },
    ];
    const users = await all(user, 'users', 'UserFilter', 'id name displayName email', { or }, 1);
    return users.map(({ id, name, displayName, email }) => ({ id, name: displayName, fullName: name, email }));
  }

  const byId = (id: string) =>
    ask(api, rawIssue, `query($id: String!) { result: issue(id: $id) { ${ISSUE} } }`, { id });

  return {
    api,
    keyOf,
    isTeam,
    all,
    byId,
    people: directoryOf(searchPeople),

    details: remembered(async () => {
      const query = `query($filter: TeamFilter) { result: teams(filter: $filter, first: 1) {
        nodes { id defaultIssueState { id } states(first: 100) { nodes { id name type position } } } } }`;
      const [team] = (await ask(api, z.object({ nodes: z.array(details) }), query, { filter: isTeam })).nodes;
      if (team) return { ...team, states: team.states.nodes.toSorted((a, b) => a.position - b.position) };
      throw new PiperError(
        'not_found',
        `Linear has no team ${key} that you can see. Check its key and your access.`,
        LINEAR,
      );
    }),

    /** The team's own and the workspace's. A group of labels cannot be put on an issue. */
    async labels() {
      const filter = { or: [{ team: isTeam }, { team: { null: true } }] };
      return (await all(label, 'issueLabels', 'IssueLabelFilter', 'id name description isGroup', filter)).filter(
        ({ isGroup }) => !isGroup,
      );
    },
    projects: remembered(() =>
      all(project, 'projects', 'ProjectFilter', 'id name url targetDate status { type }', {
        accessibleTeams: { some: isTeam },
      }),
    ),

    async issue(number: number): Promise<RawIssue> {
      const raw = await naming(`issue ${keyOf(number)} in Linear`, byId(keyOf(number)));
      // Linear answers for an issue in the bin, and for an old key with the issue where it is now.
      const fate = raw.trashed
        ? 'has been deleted'
        : raw.identifier !== keyOf(number) && `has moved, and is now ${raw.identifier}`;
      if (fate) throw new PiperError('not_found', `${keyOf(number)} ${fate}. Name another issue.`, LINEAR);
      return raw;
    },

    /** Linear gives no count of comments, so those of a busy issue are counted here. */
    async counted(raw: RawIssue) {
      const { nodes, pageInfo } = raw.comments;
      const comments = pageInfo.hasNextPage
        ? await all(identified, 'comments', 'CommentFilter', 'id', { issue: { id: { eq: raw.id } } })
        : nodes;
      return toIssue(raw, comments.length);
    },
  };
}

export type LinearTeam = ReturnType<typeof linearTeam>;
