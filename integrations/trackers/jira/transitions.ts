import { z } from 'zod';
import { PiperError } from '../../../domain/errors.js';
import type { CloseReason, Issue } from '../../../domain/issue.js';
import { distinct } from '../../../domain/issue-draft.js';
import { listOf } from '../../../domain/words.js';
import type { Tracker } from '../tracker.js';
import type { JiraProject } from './project.js';
import { entry, reasonIn, status } from './records.js';

const transition = z.object({
  id: z.string(),
  to: status,
  fields: z.object({ resolution: z.object({ allowedValues: z.array(entry) }).optional() }).default({}),
});
type Transition = z.infer<typeof transition>;

const resolutionFor = ({ fields }: Transition, reason: CloseReason) =>
  fields.resolution?.allowedValues.find(({ name }) => reasonIn(name) === reason);
const leadingTo = (all: Transition[], category: string) => all.filter(({ to }) => to.statusCategory.key === category);

/** Jira changes a status only by a transition, and each project's workflow has its own. */
export function statusVerbs({ api, key }: JiraProject, get: Tracker['get']) {
  async function transitionsOf(issue: Issue) {
    const query = { expand: 'transitions.fields' };
    return (
      await api.json(z.object({ transitions: z.array(transition) }), `/issue/${issue.key}/transitions`, { query })
    ).transitions;
  }

  async function move(issue: Issue, all: Transition[], wanted: string, chosen?: Transition, reason?: CloseReason) {
    if (!chosen) {
      const ways = distinct(all.map(({ to }) => to.name));
      const advice =
        ways.length > 0 ? `From there it goes to ${listOf(ways, 'or')}.` : 'You may lack the right to move it.';
      throw new PiperError(
        'invalid',
        `Jira's workflow does not take ${issue.key} from ${issue.status} to ${wanted}. ${advice}`,
      );
    }
    const resolution = resolutionFor(chosen, reason ?? reasonIn(chosen.to.name)) ?? resolutionFor(chosen, 'completed');
    const json = { transition: { id: chosen.id }, fields: resolution && { resolution: { id: resolution.id } } };
    await api.send(`/issue/${issue.key}/transitions`, { method: 'POST', json });
    return get(issue.number);
  }

  return {
    async statuses() {
      const types = await api.json(z.array(z.object({ statuses: z.array(status) })), `/project/${key}/statuses`);
      return distinct(types.flatMap(({ statuses }) => statuses.map(({ name }) => name)));
    },

    async setStatus(number, name) {
      const issue = await get(number);
      if (issue.status === name) return issue;
      const all = await transitionsOf(issue);
      return move(
        issue,
        all,
        name,
        all.find(({ to }) => to.name === name),
      );
    },

    async close(number, reason) {
      const issue = await get(number);
      if (issue.close_reason === reason) return issue;
      const all = await transitionsOf(issue);
      const closing = leadingTo(all, 'done');
      const plain = closing.filter(({ to }) => reasonIn(to.name) === 'completed');
      const exact =
        closing.find(({ to }) => reasonIn(to.name) === reason) ?? plain.find((one) => resolutionFor(one, reason));
      if (!exact && issue.state === 'closed') return issue;
      // Finished work must not be closed as cancelled, but any closed status will do for the rest.
      const nearest = reason === 'completed' ? undefined : (closing.find((one) => !plain.includes(one)) ?? plain[0]);
      return move(issue, all, 'a closed status', exact ?? nearest, reason);
    },

    async reopen(number) {
      const issue = await get(number);
      if (issue.state === 'open') return issue;
      const all = await transitionsOf(issue);
      return move(issue, all, 'an open status', leadingTo(all, 'new')[0] ?? leadingTo(all, 'indeterminate')[0]);
    },
  } satisfies Partial<Tracker>;
}
