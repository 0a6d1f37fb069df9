import { z } from 'zod';
import type { Issue } from '../../../domain/issue.js';
import { withoutMarker } from '../marker.js';

export const time = z.string().transform((given) => new Date(given).toISOString());
export const user = z.object({ id: z.number(), username: z.string() });

export const rawIssue = z.object({
  iid: z.number(),
  project_id: z.number(),
  title: z.string(),
  description: z.string().nullish(),
  state: z.string(),
  labels: z.array(z.string()),
  assignees: z.array(user),
  milestone: z.object({ title: z.string() }).nullish(),
  author: user,
  web_url: z.string(),
  user_notes_count: z.number(),
  created_at: time,
  updated_at: time,
  closed_at: time.nullish(),
});
export type RawIssue = z.infer<typeof rawIssue>;

export const keyOf = (number: number) => `#${number}`;

/**
 * GitLab runs a line such as `/close` as a command, after dropping every carriage return. A backslash before the slash
 * stops that, and Markdown does not show it.
 */
export const withoutCommands = (text: string): string =>
  text.replaceAll('\r', '').replace(/^( *)(?=\\*\/\w+(?:\s|$))/gm, '$1\\');

/** The text as its writer gave it. */
export const asWritten = (text?: string | null): string =>
  withoutMarker(text ?? '').replace(/^( *)\\(?=\\*\/\w+(?:\s|$))/gm, '$1');

export function toIssue(raw: RawIssue): Issue {
  const closed = raw.state === 'closed';
  return {
    number: raw.iid,
    key: keyOf(raw.iid),
    title: raw.title,
    body: asWritten(raw.description),
    state: closed ? 'closed' : 'open',
    // GitLab keeps no reason.
    close_reason: closed ? 'completed' : null,
    labels: raw.labels,
    assignees: raw.assignees.map(({ username }) => username),
    milestone: raw.milestone?.title ?? null,
    author: raw.author.username,
    url: raw.web_url,
    comment_count: raw.user_notes_count,
    created_at: raw.created_at,
    updated_at: raw.updated_at,
    closed_at: closed ? (raw.closed_at ?? raw.updated_at) : null,
  };
}
