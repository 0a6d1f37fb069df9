import { PiperError } from './errors.js';

export const CLOSE_REASONS = ['completed', 'not_planned', 'duplicate'] as const;
export type CloseReason = (typeof CLOSE_REASONS)[number];

/** Read as "this issue blocks the other", "this issue is the parent of the other", and so on. */
export const LINK_TYPES = ['relates', 'blocks', 'blocked_by', 'parent_of', 'child_of', 'duplicate_of'] as const;
export type LinkType = (typeof LINK_TYPES)[number];

export const LINK_PHRASES: Record<LinkType, string> = {
  relates: 'is related to',
  blocks: 'blocks',
  blocked_by: 'is blocked by',
  parent_of: 'is the parent of',
  child_of: 'is a sub-issue of',
  duplicate_of: 'is a duplicate of',
};

export const ISSUE_ORDERS = ['newest', 'oldest', 'recently_updated', 'least_recently_updated'] as const;
export type IssueOrder = (typeof ISSUE_ORDERS)[number];

/** Values by a field's name or id. Null is an empty field. */
export type CustomFields = Record<string, string | number | string[] | null>;

/** People are named as their tracker names them, in the form that `assign` takes. */
export interface Issue {
  number: number;
  /** As people write it: `#12` or `PM-12`. */
  key: string;
  title: string;
  /** Markdown, without Piper's hidden marker. */
  body: string;
  state: 'open' | 'closed';
  close_reason: CloseReason | null;
  /** Such as "In Progress", where the tracker has statuses. */
  status?: string;
  /** Those that have a value, where the tracker has custom fields. Lists leave them out. */
  fields?: CustomFields;
  labels: string[];
  assignees: string[];
  milestone: string | null;
  author: string;
  url: string;
  comment_count: number;
  created_at: string;
  updated_at: string;
  closed_at: string | null;
}

export type NewIssue = Pick<Issue, 'title' | 'body' | 'labels' | 'assignees' | 'fields'>;

/** A field that is left out stays as it is. A null milestone clears it. */
export type IssueChanges = Partial<Pick<Issue, 'title' | 'body' | 'milestone' | 'fields'>>;

/** What a key or an address says of an issue. One that names no place means the project at hand. */
export interface IssueAddress {
  number: number;
  project_id?: string;
  provider?: string;
  repository?: string;
  /** The `site` that the tracker must have. */
  site?: string;
  /** The address's host, when it is not known to be the provider's. The issue's own address must confirm it. */
  unknown_host?: string;
}

export interface IssueLink {
  type: LinkType;
  /** The other issue's number, in the same project. */
  other: number;
}

/** Every given condition must hold. A `since` includes its instant and a `before` does not. */
export interface IssueFilter {
  /** When left out, `open`, or `closed` if a closing time is given. */
  state?: 'open' | 'closed' | 'all';
  /** All of these, in any letter case. */
  labels?: string[];
  /** Null asks for issues that nobody has. */
  assignee?: string | null;
  /** Its title, in any letter case. */
  milestone?: string;
  updated_since?: string;
  updated_before?: string;
  closed_since?: string;
  closed_before?: string;
}

export interface IssueQuery extends IssueFilter {
  /** When left out, a list gives the newest first and a search the best match. */
  order?: IssueOrder;
  limit: number;
  offset?: number;
}

export interface Count {
  total_count: number;
  /** The tracker could not count them all: there are at least `total_count`. */
  total_capped: boolean;
}

export interface IssuePage extends Count {
  issues: Issue[];
}

export interface ScanPage {
  /** About 100. It can be empty before the end. */
  issues: Issue[];
  /** Gives the next page; null at the end. */
  cursor: string | null;
  /** The `since` for the next scan: a little before this one began, by the tracker's own clock. */
  next_since: string;
}

export interface IssueComment {
  id: string;
  /** Markdown, without Piper's hidden marker. */
  body: string;
  author: string;
  url: string;
  created_at: string;
  updated_at: string;
}

export interface Upload {
  name: string;
  content: Uint8Array;
}

export interface Attachment {
  id: string;
  url: string;
}

export interface Label {
  name: string;
  description: string;
}

export interface Milestone {
  title: string;
  state: 'open' | 'closed';
  /** A plain date. */
  due_on: string | null;
  /** Issues, and pull requests too where the tracker counts them towards a milestone. */
  open_items: number;
  closed_items: number;
  url: string | null;
}

export interface Release {
  name: string;
  tag: string;
  draft: boolean;
  prerelease: boolean;
  url: string;
  published_at: string | null;
}

export interface PullRequest {
  number: number;
  key: string;
  title: string;
  state: 'open' | 'merged';
  draft: boolean;
  author: string;
  requested_reviewers: string[];
  url: string;
  created_at: string;
  updated_at: string;
  merged_at: string | null;
}

export type PullRequestQuery = { state: 'open' } | { state: 'merged'; since: string };

/** A link in the one direction that it is kept in, whichever end it was named from. */
export interface DirectedLink {
  source: number;
  type: Exclude<LinkType, 'blocked_by' | 'child_of'>;
  target: number;
}

export function directed(number: number, { type, other }: IssueLink): DirectedLink {
  if (number === other) throw new PiperError('invalid', 'An issue cannot be linked to itself. Name another issue.');
  if (type === 'blocked_by') return { source: other, type: 'blocks', target: number };
  if (type === 'child_of') return { source: other, type: 'parent_of', target: number };
  if (type === 'relates') return { source: Math.min(number, other), type, target: Math.max(number, other) };
  return { source: number, type, target: other };
}

export function wantedState(filter: IssueFilter): 'open' | 'closed' | 'all' {
  return filter.state ?? (filter.closed_since || filter.closed_before ? 'closed' : 'open');
}

/** Labels, people and milestones are the same in any letter case. */
export function hasName(names: string[], name: string): boolean {
  return names.some((known) => known.toLowerCase() === name.toLowerCase());
}

/** Reads `PM-12`, `acme/app#12` or `group/team/app#12`, which do not say whose they are. */
export function parseIssueKey(text: string): { repository: string; number: number } | undefined {
  const [, repository, digits] =
    /^([a-z][a-z\d_]{0,49})-(\d{1,15})$/i.exec(text) ??
    /^([\w-]+(?:\/[\w.-]+)+|[\w.-]+\/[\w.-]+)#(\d{1,15})$/.exec(text) ??
    [];
  return repository ? { repository, number: Number(digits) } : undefined;
}

/** The name that finds an issue from its project: a key such as `PM-12` needs no repository before it. */
export const fullKey = (key: string, repository = ''): string => (key.startsWith('#') ? repository + key : key);

export const fieldText = (value: CustomFields[string]): string => [value ?? []].flat().join(', ');
