import { z } from 'zod';
import { CLOSE_REASONS, type Issue, type IssueComment, type PullRequest } from '../../../domain/issue.js';
import { withoutMarker } from '../marker.js';

// GitHub's replies, cut down to what Piper reads.

const time = z.iso.datetime({ offset: true }).transform((text) => new Date(text).toISOString());
const text = z
  .string()
  .nullish()
  .transform((given) => given ?? '');
export const account = z.object({ login: z.string() }).transform(({ login }) => login);
const accounts = z
  .array(account)
  .nullish()
  .transform((logins) => logins ?? []);
// GitHub's own name for a deleted account.
const author = account.nullable().transform((login) => login ?? 'ghost');

export const keyOf = (number: number) => `#${number}`;

export const rawIssue = z.object({
  id: z.number(),
  number: z.number(),
  title: z.string(),
  body: text,
  state: z.enum(['open', 'closed']),
  state_reason: z.enum(CLOSE_REASONS).nullable().catch(null),
  labels: z.array(z.union([z.string(), z.object({ name: z.string() }).transform(({ name }) => name)])),
  assignees: accounts,
  milestone: z.object({ title: z.string() }).nullable(),
  user: author,
  html_url: z.string(),
  comments: z.number(),
  created_at: time,
  updated_at: time,
  closed_at: time.nullable(),
  pull_request: z.object({}).nullish(),
});
export type RawIssue = z.infer<typeof rawIssue>;

export function toIssue(raw: RawIssue): Issue {
  const closed = raw.state === 'closed';
  return {
    number: raw.number,
    key: keyOf(raw.number),
    title: raw.title,
    body: withoutMarker(raw.body),
    state: raw.state,
    close_reason: closed ? (raw.state_reason ?? 'completed') : null,
    labels: raw.labels,
    assignees: raw.assignees,
    milestone: raw.milestone?.title ?? null,
    author: raw.user,
    url: raw.html_url,
    comment_count: raw.comments,
    created_at: raw.created_at,
    updated_at: raw.updated_at,
    closed_at: closed ? raw.closed_at : null,
  };
}

/** GitHub lists pull requests among issues. */
export const onlyIssues = (items: RawIssue[]) => items.filter((item) => !item.pull_request).map(toIssue);

export const rawComment = z.object({
  id: z.number(),
  body: text,
  user: author,
  html_url: z.string(),
  issue_url: z.string(),
  created_at: time,
  updated_at: time,
});
export type RawComment = z.infer<typeof rawComment>;

export function toComment({ id, body, user, html_url, created_at, updated_at }: RawComment): IssueComment {
  return { id: String(id), body: withoutMarker(body), author: user, url: html_url, created_at, updated_at };
}

export const label = z.object({ name: z.string(), description: text });

export const rawMilestone = z.object({
  number: z.number(),
  title: z.string(),
  state: z.enum(['open', 'closed']),
  due_on: z.string().nullable(),
  open_issues: z.number(),
  closed_issues: z.number(),
  html_url: z.string(),
});

export const release = z
  .object({
    name: text,
    tag_name: z.string(),
    draft: z.boolean(),
    prerelease: z.boolean(),
    html_url: z.string(),
    published_at: time.nullable(),
  })
  .transform(({ name, tag_name, html_url, ...rest }) => ({
    name: name || tag_name,
    tag: tag_name,
    url: html_url,
    ...rest,
  }));

export const pullRequest = z
  .object({
    number: z.number(),
    title: z.string(),
    draft: z.boolean().default(false),
    user: author,
    requested_reviewers: accounts,
    html_url: z.string(),
    created_at: time,
    updated_at: time,
    merged_at: time.nullable(),
  })
  .transform(
    ({ user, html_url, ...rest }): PullRequest => ({
      ...rest,
      key: keyOf(rest.number),
      state: rest.merged_at ? 'merged' : 'open',
      author: user,
      url: html_url,
    }),
  );
