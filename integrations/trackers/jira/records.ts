import { z } from 'zod';
import type { CloseReason, Issue } from '../../../domain/issue.js';
import { adfNode, fromAdf } from './adf-read.js';

/** Jira writes its offsets without a colon. */
export const time = z.string().transform((given) => new Date(given).toISOString());
export const user = z.object({ accountId: z.string(), displayName: z.string(), emailAddress: z.string().nullish() });
export const entry = z.object({ id: z.string(), name: z.string() });
export const status = z.object({ name: z.string(), statusCategory: z.object({ key: z.string() }) });
const keyed = z.object({ key: z.string() });

const fields = z.looseObject({
  summary: z.string(),
  description: adfNode.nullish(),
  status,
  resolution: entry.nullish(),
  labels: z.array(z.string()).default([]),
  assignee: user.nullish(),
  creator: user.nullish(),
  fixVersions: z.array(entry).default([]),
  comment: z.object({ total: z.number() }).optional(),
  created: time,
  updated: time,
  statuscategorychangedate: time.nullish(),
  parent: keyed.nullish(),
  issuelinks: z
    .array(z.object({ id: z.string(), type: entry, inwardIssue: keyed.optional(), outwardIssue: keyed.optional() }))
    .default([]),
  attachment: z
    .array(z.object({ id: z.string(), filename: z.string(), size: z.number(), created: time, author: user.nullish() }))
    .default([]),
});

/** Jira gives only the fields that are asked for. */
export const LIST_FIELDS = Object.keys(fields.shape).filter(
  (name) => !['parent', 'issuelinks', 'attachment'].includes(name),
);

export const rawIssue = z.object({
  id: z.string(),
  key: z.string(),
  fields,
  names: z.record(z.string(), z.string()).default({}),
  schema: z.record(z.string(), z.unknown()).default({}),
});
export type RawIssue = z.infer<typeof rawIssue>;

/** Piper's key for a write is kept in a property of this name, which nobody sees or edits. */
export const KEY_PROPERTY = 'piper';
export const keyProperty = (key: string) => [{ key: KEY_PROPERTY, value: { key } }];
export const keyValue = z.object({ key: z.string() });

export const numberOf = ({ key }: { key: string }): number => Number(key.slice(key.lastIndexOf('-') + 1));

/** What the name of a resolution or a status says about why an issue was closed. */
export function reasonIn(name = ''): CloseReason {
  if (/duplicate/i.test(name)) return 'duplicate';
  return /won.?t|cancel|declin|reject|not planned|invalid|obsolete|cannot reproduce/i.test(name)
    ? 'not_planned'
    : 'completed';
}

export function toIssue(origin: string, raw: RawIssue): Issue {
  const { key, fields } = raw;
  const closed = fields.status.statusCategory.key === 'done';
  return {
    number: numberOf(raw),
    key,
    title: fields.summary,
    body: fromAdf(fields.description),
    state: closed ? 'closed' : 'open',
    close_reason: closed ? reasonIn(`${fields.status.name} ${fields.resolution?.name ?? ''}`) : null,
    status: fields.status.name,
    labels: fields.labels,
    assignees: fields.assignee ? [fields.assignee.displayName] : [],
    milestone: fields.fixVersions[0]?.name ?? null,
    author: fields.creator?.displayName ?? 'someone',
    url: `${origin}/browse/${key}`,
    comment_count: fields.comment?.total ?? 0,
    created_at: fields.created,
    updated_at: fields.updated,
    closed_at: closed ? (fields.statuscategorychangedate ?? fields.updated) : null,
  };
}
