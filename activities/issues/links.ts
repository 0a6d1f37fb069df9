import { isKind, PiperError } from '../../domain/errors.js';
import { type IssueLink, LINK_PHRASES } from '../../domain/issue.js';
import { briefOf } from '../../domain/issue-edit.js';
import type { Target } from '../../domain/project.js';
import type { Step } from '../../domain/workflow.js';
import type { Services } from '../../runtime/services.js';
import { openPlace, type Place } from '../../runtime/trackers.js';
import { defineInverse } from '../inverse.js';
import { sendOnce } from '../once.js';
import { countWrites, waitForRoom } from './pace.js';

const removeLink = defineInverse<{ target: Target; number: number; link: IssueLink }>(
  'issue.linked',
  async (services, { job }, { target, number, link }) => {
    const { tracker } = await openPlace(services, job, target);
    await waitForRoom(services, job, tracker);
    await countWrites(services, job, tracker);
    await tracker.unlink(number, link);
  },
);

/** Links two issues once. A link that was there already gets no receipt, so an undo leaves it. */
export async function addLink(services: Services, step: Step, place: Place, number: number, link: IssueLink) {
  const { tracker, target, name } = place;
  const issue = await tracker.get(number);
  const statement = `${issue.key} ${LINK_PHRASES[link.type]} ${tracker.keyOf(link.other)}`;
  return sendOnce(services, step, {
    what: `linking issues in ${name}: ${statement}`,
    async send() {
      // Were this look's failure taken for an unclear send, the retry would claim a link that was there before.
      const linked = await tracker.isLinked(number, link).catch((error) => {
        throw isKind(error, 'unavailable')
          ? new PiperError('unavailable', error.message, { ...error, neverSent: true })
          : error;
      });
      if (linked) return false;
      await countWrites(services, step.job, tracker);
      await tracker.link(number, link);
      return true;
    },
    find: async () => (await tracker.isLinked(number, link)) || undefined,
    done: (added) => ({
      result: { added, statement, issue: briefOf(issue) },
      receipt: added
        ? {
            summary: `Linked issues in ${name}: ${statement}`,
            url: issue.url,
            after: { link: statement },
            inverse: removeLink({ target, number, link }),
          }
        : undefined,
    }),
  });
}
