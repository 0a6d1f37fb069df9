import { PiperError } from '../../domain/errors.js';
import { splitText } from '../../domain/issue-draft.js';
import type { Target } from '../../domain/project.js';
import type { Step } from '../../domain/workflow.js';
import type { Services } from '../../runtime/services.js';
import { openPlace, type Place } from '../../runtime/trackers.js';
import { defineInverse } from '../inverse.js';
import { sendOnce } from '../once.js';
import { countWrites, waitForRoom } from './pace.js';

const removeComment = defineInverse<{ target: Target; number: number; id: string; updated_at: string }>(
  'issue.commented',
  async (services, { job }, { target, number, id, updated_at }) => {
    const { tracker } = await openPlace(services, job, target);
    await waitForRoom(services, job, tracker);
    const comment = await tracker.getComment(number, id);
    if (!comment) return;
    if (comment.updated_at !== updated_at) throw new PiperError('conflict', 'The comment has been edited since.');
    await countWrites(services, job, tracker);
    await tracker.deleteComment(number, id);
  },
);

export function postComment(
  services: Services,
  step: Step,
  { tracker, target, name }: Place,
  number: number,
  body: string,
  summary = `Commented on ${tracker.keyOf(number)} in ${name}`,
) {
  return sendOnce(services, step, {
    what: `commenting on ${tracker.keyOf(number)} in ${name}`,
    send: (key) => countWrites(services, step.job, tracker).then(() => tracker.comment(number, body, key)),
    find: tracker.dedupes ? undefined : (key, since) => tracker.findComment(number, key, since),
    done: ({ id, url, updated_at }) => ({
      result: { url },
      receipt: {
        summary,
        url,
        after: { comment: body },
        inverse: removeComment({ target, number, id, updated_at }),
      },
    }),
  });
}

/** Posts a text of any length, as several comments when it does not fit in one. Gives their addresses. */
export async function postLongComment(services: Services, step: Step, place: Place, number: number, body: string) {
  const urls: string[] = [];
  for (const [index, piece] of splitText(body, place.tracker.limits.bodyLength).entries()) {
    if (!piece.trim()) continue;
    urls.push((await postComment(services, { ...step, id: `${step.id}.${index}` }, place, number, piece)).url);
  }
  return urls;
}
