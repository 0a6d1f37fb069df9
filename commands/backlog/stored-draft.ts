import { draftStore } from '../../db/issue-drafts.js';
import { PiperError } from '../../domain/errors.js';
import type { IssueRequest } from '../../domain/issue-draft.js';
import type { Said } from '../../domain/language/said.js';
import { Question } from '../../domain/reply.js';
import { folded } from '../../domain/words.js';
import type { Place } from '../../runtime/trackers.js';
import type { Call } from '../command.js';
import { projectOf, projectOptions } from '../project-args.js';

const A_DRAFT = 'it|th(?:at|is)(?: one| issue| ticket| bug| draft)?|(?:the|my) draft';
const isPointer = new RegExp(`^(?:${A_DRAFT})$`, 'i');
const filesDraft = new RegExp(
  `^(?:\\w+,? ){0,4}(?:file|create|submit) (${A_DRAFT})(?: now| anyway| as (?:it )?is| (?:in|to) .+)?$`,
  'i',
);

/** The words that stand for a draft in "file it" and "now create that issue". They take the place of a title. */
export const pointerIn = (said: Said): string | undefined => filesDraft.exec(said.text)?.[1];

const mentions = (message: string | undefined, name: string) =>
  ` ${folded(message ?? '')} `.includes(` ${folded(name)} `);

/** The draft that the arguments name by its id, or that "file it" means in this conversation. */
export async function draftMeant(
  call: Call,
  place: Place,
  { title, draft_id }: { title: string; draft_id?: string },
): Promise<IssueRequest | undefined> {
  const store = draftStore(call.services.db, call.ctx);
  if (draft_id) {
    const draft = await store.find(draft_id);
    if (!draft) throw new PiperError('not_found', 'That draft is gone; drafts are kept for a week. Draft it again.');
    return { ...draft.request, target: place.target };
  }
  if (call.message === undefined || !isPointer.test(title)) return undefined;
  const draft = call.sessionId ? await store.latest(call.sessionId) : undefined;
  if (!draft) throw new Question('There is no draft to file. What should the issue be about?', { argument: 'title' });

  // The talk may have moved to another project since the draft was asked for in a named one.
  const { request } = draft;
  const moved = request.target.project_id !== place.project.id;
  const own = moved ? await projectOf(call, request.target) : place.project;
  if (moved && mentions(request.message, own.name) && !mentions(call.message, place.project.name)) {
    const options = projectOptions([own, place.project]).map((option) => ({
      ...option,
      args: { ...option.args, draft_id: draft.id },
    }));
    throw new Question('Which project is the draft for?', { options });
  }
  return { ...request, target: moved || place.target.repository ? place.target : request.target };
}
