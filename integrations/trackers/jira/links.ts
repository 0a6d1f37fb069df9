import { directed, type IssueLink } from '../../../domain/issue.js';
import { secondParent } from '../checks.js';
import type { LinkState } from '../links.js';
import { type Calls, naming } from '../remote.js';
import type { JiraProject } from './project.js';

const TYPES = { relates: 'Relates', blocks: 'Blocks', duplicate_of: 'Duplicate' };

export async function readLink(project: JiraProject, number: number, link: IssueLink): Promise<LinkState> {
  const { source, type, target } = directed(number, link);
  const [from, to] = await Promise.all([project.issue(source), project.issue(target)]);
  if (type === 'parent_of') {
    const set = (calls: Calls, parent: { key: string } | null) =>
      calls.send(`/issue/${to.key}`, { method: 'PUT', json: { fields: { parent } } });
    const { parent } = to.fields;
    if (parent?.key === from.key) return { remove: () => set(project.api, null) };
    return { add: (calls) => (parent ? Promise.reject(secondParent(to.key)) : set(calls, { key: from.key })) };
  }
  const name = TYPES[type];
  const found = from.fields.issuelinks.find(
    (one) =>
      one.type.name === name &&
      (one.outwardIssue ?? (type === 'relates' ? one.inwardIssue : undefined))?.key === to.key,
  );
  if (found) return { remove: () => project.api.send(`/issueLink/${found.id}`, { method: 'DELETE' }) };
  // Against the names' look, the inward issue is the one that blocks.
  const json = { type: { name }, inwardIssue: { key: from.key }, outwardIssue: { key: to.key } };
  return { add: (calls) => naming(`link type "${name}" in Jira`, calls.send('/issueLink', { method: 'POST', json })) };
}
