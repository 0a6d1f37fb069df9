import type {
  Attachment,
  CloseReason,
  Count,
  CustomFields,
  Issue,
  IssueChanges,
  IssueComment,
  IssueLink,
  IssuePage,
  IssueQuery,
  Label,
  Milestone,
  NewIssue,
  PullRequest,
  PullRequestQuery,
  Release,
  ScanPage,
  Upload,
} from '../../domain/issue.js';

export interface TrackerLimits {
  /** In UTF-16 units, as `String.length` counts. Longer text is refused as `invalid`, never cut. */
  titleLength: number;
  /** Of a body or a comment. Room for Piper's marker is already taken off. */
  bodyLength: number;
  /** Null when there is no limit. */
  writesPerMinute: number | null;
  /** An issue has at most one assignee, so `assign` replaces. */
  oneAssignee?: boolean;
  /** What a label cannot hold. */
  notInLabels?: RegExp;
}

/**
 * One project's issues, as one user. Every failure is a PiperError, and a missing issue is `not_found`.
 *
 * Except for `create` and `comment`, a write converges on a state, so it can run twice. It gives the issue as the
 * tracker now has it: compare that with what was asked, since trackers drop labels and assignees in silence.
 */
export interface Tracker {
  readonly provider: string;
  /** The name to show: "GitHub", or "Piper" for the built-in tracker. */
  readonly title: string;
  /** The host or workspace that the user's connection leads to, where the same repository can exist on several. */
  readonly site?: string;
  readonly limits: TrackerLimits;
  /**
   * True when repeating `create`, `comment` or `link` is harmless. Otherwise, after an unclear ending, wait until the
   * attempt can no longer land, and ask `findCreated`, `findComment` or `isLinked` before sending it again.
   * None of the three, nor `upload`, is still sending after PIPER_PROVIDER_TIMEOUT_MS, however many requests it takes.
   */
  readonly dedupes: boolean;

  /** The user's own name at this tracker. */
  me(): Promise<string>;
  /** How people write this issue's number. */
  keyOf(number: number): string;

  get(number: number): Promise<Issue>;
  list(query: IssueQuery): Promise<IssuePage>;
  /** `text` is plain words, never query syntax. A provider's search may lag behind its writes. */
  search(text: string, query: IssueQuery): Promise<IssuePage>;
  /**
   * Walks the issues, open and closed, that changed since a time (all, without one), each once. Pass the same `since`
   * with every cursor. A change behind the cursor is found by a later scan from `next_since`.
   */
  scan(from: { since?: string; cursor?: string | null }): Promise<ScanPage>;

  /** `key` is up to 64 hex digits, the same on every attempt. An assignee who cannot be one may be `invalid`. */
  create(issue: NewIssue, key: string): Promise<Issue>;
  /** `since` is when the first attempt began. Undefined means absent: a look-up that fails throws. */
  findCreated(key: string, since: string): Promise<Issue | undefined>;

  update(number: number, changes: IssueChanges): Promise<Issue>;
  addLabels(number: number, labels: string[]): Promise<Issue>;
  removeLabels(number: number, labels: string[]): Promise<Issue>;
  /** What issues call the assignable person with this login, name or email address. Several are `invalid`. */
  assigneeCalled(name: string): Promise<string | undefined>;
  assign(number: number, names: string[]): Promise<Issue>;
  unassign(number: number, names: string[]): Promise<Issue>;
  close(number: number, reason: CloseReason): Promise<Issue>;
  reopen(number: number): Promise<Issue>;
  /** Absent, like `setStatus`, when issues are only open or closed. */
  statuses?(): Promise<string[]>;
  setStatus?(number: number, status: string): Promise<Issue>;
  /** Names and values as this issue would read back; what it cannot take is `invalid`. Absent without custom fields. */
  checkFields?(number: number, fields: CustomFields): Promise<CustomFields>;

  comment(number: number, body: string, key: string): Promise<IssueComment>;
  /** The last few, oldest first. */
  latestComments(issue: Issue, limit: number): Promise<IssueComment[]>;
  findComment(number: number, key: string, since: string): Promise<IssueComment | undefined>;
  /** Undefined when it has been deleted. */
  getComment(number: number, id: string): Promise<IssueComment | undefined>;
  deleteComment(number: number, id: string): Promise<void>;

  /** Absent, like the next two, when the tracker takes no files. */
  upload?(number: number, file: Upload, key: string): Promise<Attachment>;
  /** Also absent when the tracker `dedupes`. */
  findUpload?(number: number, file: Upload, key: string, since: string): Promise<Attachment | undefined>;
  removeUpload?(number: number, id: string): Promise<void>;

  /** An issue has one parent: a second is a `conflict`. Marking a duplicate does not close it. */
  link(number: number, link: IssueLink): Promise<void>;
  unlink(number: number, link: IssueLink): Promise<void>;
  isLinked(number: number, link: IssueLink): Promise<boolean>;

  labels(): Promise<Label[]>;
  /** Open and closed. */
  milestones(): Promise<Milestone[]>;
  /** Throws `invalid` unless an issue can be given this milestone. Absent when any name will do. */
  checkMilestone?(title: string): Promise<void>;
  /** Newest first. Absent when the tracker has no such thing. */
  releases?(): Promise<Count & { releases: Release[] }>;
  /** Most recently updated first. Absent when the tracker has no such thing. */
  pullRequests?(query: PullRequestQuery): Promise<Count & { pull_requests: PullRequest[] }>;
}
