import { z } from 'zod';
import { isKind } from '../../../domain/errors.js';
import type { IssueComment } from '../../../domain/issue.js';
import { link } from '../../../domain/markdown.js';
import { checkComment } from '../checks.js';
import { keyIn, withMarker } from '../marker.js';
import { type Calls, earlier, multipart, orAbsent } from '../remote.js';
import type { Tracker, TrackerLimits } from '../tracker.js';
import type { GitLabProject } from './project.js';
import { asWritten, time, user, withoutCommands } from './records.js';

const rawNote = z.object({
  id: z.number(),
  body: z.string(),
  system: z.boolean(),
  author: user,
  created_at: time,
  updated_at: time,
});
type RawNote = z.infer<typeof rawNote>;

const NEWEST = { order_by: 'created_at', sort: 'desc' };
const UPLOAD = /\]\((\/uploads\/[\da-f]+\/[^\s)]+)\)/;

/** In this order, since taking out a pasted marker could put a command at the start of a line. */
export const safeText = (text: string, key: string) => withoutCommands(withMarker(text, key));

export const postNote = (project: GitLabProject, calls: Calls, number: number, text: string, key: string) =>
  calls.json(rawNote, `${project.at}/issues/${number}/notes`, { method: 'POST', json: { body: safeText(text, key) } });

export const removeNote = (project: GitLabProject, number: number, id: number | string) =>
  orAbsent(project.api.send(`${project.at}/issues/${number}/notes/${id}`, { method: 'DELETE' }));

export async function noteWithKey(project: GitLabProject, number: number, key: string, since?: string) {
  const isOurs = ({ body }: RawNote) => keyIn(body) === key;
  const isOld = ({ created_at }: RawNote) => since !== undefined && created_at < earlier(since);
  const { items } = await project.all(rawNote, `/issues/${number}/notes`, NEWEST, (notes) =>
    notes.some((note) => isOurs(note) || isOld(note)),
  );
  return items.find(isOurs);
}

/** Comments, and files, which GitLab keeps in the project and shows through a comment. */
export function noteVerbs(project: GitLabProject, limits: TrackerLimits) {
  const { api, at } = project;
  const toComment = (number: number, { id, body, author, created_at, updated_at }: RawNote): IssueComment => ({
    id: String(id),
    body: asWritten(body),
    author: author.username,
    url: `${project.root}/${project.name}/-/issues/${number}#note_${id}`,
    created_at,
    updated_at,
  });

  async function getComment(number: number, id: string) {
    // First, so that a 404 below can only be about the note.
    await project.issue(number);
    const found = /^\d+$/.test(id)
      ? await orAbsent(api.json(rawNote, `${at}/issues/${number}/notes/${id}`))
      : undefined;
    return found && toComment(number, found);
  }
  async function findComment(number: number, key: string, since: string) {
    const found = await noteWithKey(project, number, key, since);
    return found && toComment(number, found);
  }

  return {
    getComment,
    findComment,
    async comment(number, body, key) {
      checkComment(limits, body);
      const [, timed] = await api.beforeSending(() => project.issue(number));
      return toComment(number, await postNote(project, timed, number, body, key));
    },
    async latestComments({ number }, limit) {
      const written = (notes: RawNote[]) => notes.filter(({ system }) => !system);
      const { items } = await project.all(
        rawNote,
        `/issues/${number}/notes`,
        NEWEST,
        (notes) => written(notes).length >= limit,
      );
      return written(items)
        .slice(0, limit)
        .map((note) => toComment(number, note))
        .reverse();
    },
    async deleteComment(number, id) {
      if (await getComment(number, id)) await removeNote(project, number, id);
    },

    async upload(number, { name, content }, key) {
      // Nobody sees an upload until a note links to it, so only the note must happen once.
      const [{ url }, timed] = await api.beforeSending(async () => {
        await project.issue(number);
        return api.json(z.object({ url: z.string() }), `${at}/uploads`, await multipart(name, content));
      });
      const text = `Attached: ${link(name, `https://x${url}`).replace('](https://x/', '](/')}`;
      return toComment(number, await postNote(project, timed, number, text, key));
    },
    findUpload: (number, _file, key, since) => findComment(number, key, since),
    async removeUpload(number, id) {
      const note = await getComment(number, id);
      if (!note) return;
      const path = UPLOAD.exec(note.body)?.[1];
      // Only a maintainer may delete the file itself.
      await (path &&
        api.send(at + path, { method: 'DELETE' }).catch((error) => {
          if (!isKind(error, 'forbidden', 'not_found')) throw error;
        }));
      await removeNote(project, number, id);
    },
  } satisfies Partial<Tracker>;
}
