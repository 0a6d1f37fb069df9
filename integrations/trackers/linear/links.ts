import { z } from 'zod';
import { directed, type IssueLink } from '../../../domain/issue.js';
import { secondParent } from '../checks.js';
import type { LinkState } from '../links.js';
import type { Calls } from '../remote.js';
import { ask } from './client.js';
import { identified, succeeded } from './records.js';
import type { LinearTeam } from './team.js';

const TYPES = { relates: 'related', blocks: 'blocks', duplicate_of: 'duplicate' };
const relations = z.object({ nodes: z.array(identified.extend({ type: z.string(), other: identified })) });
const RELATIONS = `query($id: String!) { result: issue(id: $id) {
  relations(first: 250) { nodes { id type other: relatedIssue { id } } }
  inverseRelations(first: 250) { nodes { id type other: issue { id } } } } }`;

export async function readLink(team: LinearTeam, number: number, link: IssueLink): Promise<LinkState> {
  const { api } = team;
  const { source, type, target } = directed(number, link);
  const [from, to] = await Promise.all([team.issue(source), team.issue(target)]);
  if (type === 'parent_of') {
    const query =
      'mutation($id: String!, $input: IssueUpdateInput!) { result: issueUpdate(id: $id, input: $input) { success } }';
    const set = (calls: Calls, parentId: string | null) =>
      ask(calls, succeeded, query, { id: to.id, input: { parentId } });
    if (to.parent?.id === from.id) return { remove: () => set(api, null) };
    return { add: (calls) => (to.parent ? Promise.reject(secondParent(to.identifier)) : set(calls, from.id)) };
  }
  const known = await ask(api, z.object({ relations, inverseRelations: relations }), RELATIONS, { id: from.id });
  const found = [...known.relations.nodes, ...(type === 'relates' ? known.inverseRelations.nodes : [])].find(
    (one) => one.type === TYPES[type] && one.other.id === to.id,
  );
  if (found) {
    const query = 'mutation($id: String!) { result: issueRelationDelete(id: $id) { success } }';
    return { remove: () => ask(api, succeeded, query, { id: found.id }) };
  }
  const query =
    'mutation($input: IssueRelationCreateInput!) { result: issueRelationCreate(input: $input) { success } }';
  return {
    add: (calls) =>
      ask(calls, succeeded, query, { input: { issueId: from.id, relatedIssueId: to.id, type: TYPES[type] } }),
  };
}
