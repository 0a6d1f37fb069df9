import { z } from 'zod';
import type { CloseReason, Issue } from '../../../domain/issue.js';

export const identified = z.object({ id: z.string() });
export const entry = identified.extend({ name: z.string() });
export const person = z.object({ displayName: z.string() });
export const succeeded = z.object({ success: z.literal(true) });
export const workflowState = entry.extend({ type: z.string() });

export const PAGE_INFO = 'pageInfo { hasNextPage endCursor }';
export const pageOf = <T>(node: z.ZodType<T>) =>
  z.object({ nodes: z.array(node), pageInfo: z.object({ hasNextPage: z.boolean(), endCursor: z.string().nullish() }) });

// Linear charges a query for the size of every list it could return, so these two are kept short.
export const ISSUE = `id identifier number title description url trashed createdAt updatedAt completedAt canceledAt
  state { id name type } assignee { id displayName } creator { displayName } project { name } parent { id }
  labels(first: 50) { nodes { id name } } comments(first: 20) { nodes { id } ${PAGE_INFO} }`;

export const rawIssue = identified.extend({
  identifier: z.string(),
  number: z.number(),
  title: z.string(),
  description: z.string().nullish(),
  url: z.string(),
  trashed: z.boolean().nullish(),
  createdAt: z.string(),
  updatedAt: z.string(),
  completedAt: z.string().nullish(),
  canceledAt: z.string().nullish(),
  state: workflowState,
  assignee: person.extend(identified.shape).nullish(),
  creator: person.nullish(),
  project: z.object({ name: z.string() }).nullish(),
  parent: identified.nullish(),
  labels: z.object({ nodes: z.array(entry) }),
  comments: pageOf(identified),
});
export type RawIssue = z.infer<typeof rawIssue>;

export const CLOSED_TYPES = ['completed', 'canceled', 'duplicate'];

/** Null for a state that is open. Older teams have "Duplicate" as one of their cancelled states. */
export function reasonOf({ type, name }: z.infer<typeof workflowState>): CloseReason | null {
  if (!CLOSED_TYPES.includes(type)) return null;
  if (type === 'completed') return 'completed';
  return type === 'duplicate' || /duplicate/i.test(name) ? 'duplicate' : 'not_planned';
}

export function toIssue(raw: RawIssue, comment_count: number): Issue {
  const close_reason = reasonOf(raw.state);
  return {
    number: raw.number,
    key: raw.identifier,
    title: raw.title,
    body: raw.description ?? '',
    state: close_reason ? 'closed' : 'open',
    close_reason,
    status: raw.state.name,
    labels: raw.labels.nodes.map(({ name }) => name),
    assignees: raw.assignee ? [raw.assignee.displayName] : [],
    milestone: raw.project?.name ?? null,
    author: raw.creator?.displayName ?? 'an integration',
    url: raw.url,
    comment_count,
    created_at: raw.createdAt,
    updated_at: raw.updatedAt,
    closed_at: close_reason && (raw.completedAt ?? raw.canceledAt ?? raw.updatedAt),
  };
}
