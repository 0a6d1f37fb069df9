import { z } from 'zod';
import type { IssueComment } from '../../../domain/issue.js';
import { checkComment } from '../checks.js';
import { earlier, multipart, orAbsent } from '../remote.js';
import type { Tracker, TrackerLimits } from '../tracker.js';
import { adfNode, fromAdf } from './adf-read.js';
import { toAdf } from './adf-write.js';
import type { JiraProject } from './project.js';
import { KEY_PROPERTY, keyProperty, keyValue, time, user } from './records.js';

const PAGE_SIZE = 100;
const CLOCK_SKEW_MS = 60_000;

const rawComment = z.object({
  id: z.string(),
  body: adfNode,
  author: user.nullish(),
  created: time,
  updated: time,
  properties: z.array(z.object({ key: z.string(), value: z.unknown() })).default([]),
});
const commentPage = z.object({ total: z.number(), comments: z.array(rawComment) });

/** What is added to an issue: comments and files. */
export function commentVerbs(project: JiraProject, limits: TrackerLimits) {
  const { api, origin, keyOf } = project;
  const path = (number: number) => `/issue/${keyOf(number)}/comment`;
  const toComment = (
    number: number,
    { id, body, author, created, updated }: z.infer<typeof rawComment>,
  ): IssueComment => ({
    id,
    body: fromAdf(body),
    author: author?.displayName ?? 'someone',
    url: `${origin}/browse/${keyOf(number)}?focusedCommentId=${id}`,
    created_at: created,
    updated_at: updated,
  });
  const toAttachment = ({ id }: { id: string }) => ({ id, url: `${origin}/rest/api/3/attachment/content/${id}` });
  const newest = (number: number, startAt: number, maxResults: number) =>
    api.json(commentPage, path(number), { query: { orderBy: '-created', expand: 'properties', startAt, maxResults } });

  async function getComment(number: number, id: string) {
    // First, so that a 404 below can only be about the comment.
    await project.issue(number);
    const found = /^\d+$/.test(id) ? await orAbsent(api.json(rawComment, `${path(number)}/${id}`)) : undefined;
    return found && toComment(number, found);
  }

  return {
    getComment,
    async comment(number, body, key) {
      checkComment(limits, body);
      const [, timed] = await api.beforeSending(() => project.issue(number));
      const json = { body: toAdf(body), properties: keyProperty(key) };
      return toComment(number, await timed.json(rawComment, path(number), { method: 'POST', json }));
    },
    latestComments: async ({ number }, limit) =>
      (await newest(number, 0, limit)).comments.map((raw) => toComment(number, raw)).reverse(),
    async findComment(number, key, since) {
      for (let read = 0; ; ) {
        const { comments, total } = await newest(number, read, PAGE_SIZE);
        const found = comments.find(({ properties }) =>
          properties.some((one) => one.key === KEY_PROPERTY && keyValue.safeParse(one.value).data?.key === key),
        );
        if (found) return toComment(number, found);
        read += comments.length;
        if (read >= total || (comments.at(-1)?.created ?? '') < earlier(since)) return undefined;
      }
    },
    async deleteComment(number, id) {
      if (await getComment(number, id)) await orAbsent(api.send(`${path(number)}/${id}`, { method: 'DELETE' }));
    },

    async upload(number, { name, content }) {
      const [, timed] = await api.beforeSending(() => project.issue(number));
      const form = await multipart(name, content);
      const request = { ...form, headers: { ...form.headers, 'x-atlassian-token': 'no-check' } };
      const [saved] = await timed.json(
        z.tuple([z.object({ id: z.string() })]),
        `/issue/${keyOf(number)}/attachments`,
        request,
      );
      return toAttachment(saved);
    },
    /** An attachment can carry no key, so it is known by its name, size, author and time. */
    async findUpload(number, { name, content }, _key, since) {
      const [{ fields }, me] = await Promise.all([project.issue(number), project.myself()]);
      // Some characters of a name are changed on the way.
      const plain = (text: string) => text.replaceAll('%22', '').replace(/[^a-z\d]/gi, '');
      const found = fields.attachment.findLast(
        ({ filename, size, author, created }) =>
          plain(filename) === plain(name) &&
          size === content.length &&
          author?.accountId === me.accountId &&
          created >= earlier(since, CLOCK_SKEW_MS),
      );
      return found && toAttachment(found);
    },
    async removeUpload(number, id) {
      const { fields } = await project.issue(number);
      if (fields.attachment.some((one) => one.id === id)) await api.send(`/attachment/${id}`, { method: 'DELETE' });
    },
  } satisfies Partial<Tracker>;
}
