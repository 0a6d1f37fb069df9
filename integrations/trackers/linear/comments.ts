import { z } from 'zod';
import type { Settings } from '../../../config/settings.js';
import { isKind } from '../../../domain/errors.js';
import type { IssueComment } from '../../../domain/issue.js';
import { guardedClient } from '../../http/client.js';
import { providerError } from '../../http/failures.js';
import { checkComment } from '../checks.js';
import { afterSending, orAbsent } from '../remote.js';
import type { Tracker, TrackerLimits } from '../tracker.js';
import { ask, idFor, LINEAR } from './client.js';
import { identified, person, succeeded } from './records.js';
import type { LinearTeam } from './team.js';

const COMMENT = 'id body url createdAt editedAt user { displayName } issue { id }';
const rawComment = identified.extend({
  body: z.string(),
  url: z.string(),
  createdAt: z.string(),
  editedAt: z.string().nullish(),
  user: person.nullish(),
  issue: identified.nullish(),
});
const attachment = identified.extend({ url: z.string() });
const slot = z.object({
  uploadFile: z.object({
    uploadUrl: z.string(),
    assetUrl: z.string(),
    headers: z.array(z.object({ key: z.string(), value: z.string() })),
  }),
});
const CONTENT_TYPE = 'application/octet-stream';

// Its `updatedAt` also moves for a reaction or a reply.
const toComment = ({ id, body, url, user, createdAt, editedAt }: z.infer<typeof rawComment>): IssueComment => ({
  id,
  body,
  url,
  author: user?.displayName ?? 'an integration',
  created_at: createdAt,
  updated_at: editedAt ?? createdAt,
});

/** A create whose id is taken was made by an earlier attempt, so this gives what that made. */
export const orEarlier = <T>(create: Promise<T>, read: () => Promise<T>): Promise<T> =>
  create.catch((error) => (isKind(error, 'conflict') ? afterSending(read()) : Promise.reject(error)));

/** What is added to an issue: comments and files. */
export function commentVerbs(team: LinearTeam, limits: TrackerLimits, settings: Settings) {
  const { api } = team;
  const commentById = (id: string) =>
    ask(api, rawComment, `query($id: String) { result: comment(id: $id) { ${COMMENT} } }`, { id });
  const attachmentById = (id: string) =>
    ask(api, attachment, 'query($id: String!) { result: attachment(id: $id) { id url } }', { id });

  async function getComment(number: number, id: string) {
    const issue = await team.issue(number);
    const found = z.guid().safeParse(id).success ? await orAbsent(commentById(id)) : undefined;
    return found?.issue?.id === issue.id ? toComment(found) : undefined;
  }

  /** Puts the bytes where Linear says, without the user's token, and gives their address. */
  async function store(filename: string, content: Uint8Array): Promise<string> {
    const query = `mutation($filename: String!, $size: Int!, $type: String!) {
      result: fileUpload(filename: $filename, size: $size, contentType: $type) {
        uploadFile { uploadUrl assetUrl headers { key value } } } }`;
    const { uploadFile } = await ask(api, slot, query, { filename, size: content.length, type: CONTENT_TYPE });
    const given = Object.fromEntries(uploadFile.headers.map(({ key, value }) => [key.toLowerCase(), value]));
    const headers = { 'content-type': CONTENT_TYPE, 'cache-control': 'public, max-age=31536000', ...given };
    await guardedClient({ ...LINEAR, settings })
      .send(uploadFile.uploadUrl, { method: 'PUT', headers, body: content })
      .catch((error) => {
        // The store's refusal says nothing about the user's token.
        throw isKind(error, 'not_connected') ? providerError(LINEAR, { kind: 'unavailable' }) : error;
      });
    return uploadFile.assetUrl;
  }

  return {
    getComment,
    findComment: (number, key) => getComment(number, idFor(key)),
    async comment(number, body, key) {
      checkComment(limits, body);
      const [issue, timed] = await api.beforeSending(() => team.issue(number));
      const input = { id: idFor(key), issueId: issue.id, body };
      const query = `mutation($input: CommentCreateInput!) { result: commentCreate(input: $input) { comment { ${COMMENT} } } }`;
      const creating = ask(timed, z.object({ comment: rawComment }), query, { input }).then(({ comment }) => comment);
      return toComment(await orEarlier(creating, () => commentById(input.id)));
    },
    async latestComments({ number }, limit) {
      const filter = { issue: { id: { eq: (await team.issue(number)).id } } };
      const comments = (await team.all(rawComment, 'comments', 'CommentFilter', COMMENT, filter)).map(toComment);
      return comments.sort((a, b) => a.created_at.localeCompare(b.created_at)).slice(-limit);
    },
    async deleteComment(number, id) {
      if (!(await getComment(number, id))) return;
      await ask(api, succeeded, 'mutation($id: String!) { result: commentDelete(id: $id) { success } }', { id });
    },

    async upload(number, { name, content }, key) {
      const id = idFor(key);
      const issue = await team.issue(number);
      const earlier = await orAbsent(attachmentById(id));
      if (earlier) return earlier;
      const input = { id, issueId: issue.id, title: name, url: await store(name, content) };
      const query =
        'mutation($input: AttachmentCreateInput!) { result: attachmentCreate(input: $input) { attachment { id url } } }';
      const creating = ask(api, z.object({ attachment }), query, { input }).then((made) => made.attachment);
      return orEarlier(creating, () => attachmentById(id));
    },
    async removeUpload(number, id) {
      await team.issue(number);
      await orAbsent(
        ask(api, succeeded, 'mutation($id: String!) { result: attachmentDelete(id: $id) { success } }', { id }),
      );
    },
  } satisfies Partial<Tracker>;
}
