import { fileStore } from '../../db/files.js';
import { link } from '../../domain/markdown.js';
import type { Target } from '../../domain/project.js';
import type { Step } from '../../domain/workflow.js';
import type { Services } from '../../runtime/services.js';
import { openPlace, type Place } from '../../runtime/trackers.js';
import { defineInverse } from '../inverse.js';
import { sendOnce } from '../once.js';
import { postComment } from './comments.js';
import { countWrites } from './pace.js';

const removeUpload = defineInverse<{ target: Target; number: number; id: string }>(
  'issue.attached',
  async (services, { job }, { target, number, id }) => {
    const { tracker } = await openPlace(services, job, target);
    await countWrites(services, job, tracker);
    await tracker.removeUpload?.(number, id);
  },
);

/** Uploads one of the user's files to an issue once, or links to it in a comment where the tracker takes no files. */
export async function attach(services: Services, step: Step, place: Place, number: number, fileId: string) {
  const { tracker, target, name } = place;
  const { upload, findUpload } = tracker;
  const files = fileStore(services.db, step.job);
  const file = await files.get(fileId);
  const attached = `${file.name} to ${tracker.keyOf(number)} in ${name}`;
  if (!upload) {
    const url = `${services.settings.PIPER_PUBLIC_URL}/api/v1/files/${file.id}/content`;
    const body = `Attached: ${link(file.name, url)} (kept in Piper, where only its owner can open it)`;
    await postComment(services, step, place, number, body, `Attached a link to ${attached}`);
    return { file, url, uploaded: false };
  }
  const { content } = await files.original(fileId);
  const copy = { name: file.name, content };
  const url = await sendOnce(services, step, {
    what: `attaching ${attached}`,
    send: (key) => countWrites(services, step.job, tracker).then(() => upload(number, copy, key)),
    find: findUpload && ((key, since) => findUpload(number, copy, key, since)),
    done: ({ id, url }) => ({
      result: url,
      receipt: {
        summary: `Attached ${attached}`,
        url,
        after: { attachment: file.name },
        inverse: removeUpload({ target, number, id }),
      },
    }),
  });
  return { file, url, uploaded: true };
}
