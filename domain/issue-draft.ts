import type { NewIssue } from './issue.js';
import type { Target } from './project.js';
import { shorten, wordsOf } from './words.js';

export const ISSUE_KINDS = ['bug', 'feature', 'task'] as const;
export type IssueKind = (typeof ISSUE_KINDS)[number];

export interface IssueRequest extends Partial<NewIssue> {
  target: Target;
  title: string;
  kind?: IssueKind;
  /** The sentence that asked for it. Without one, the title and body are filed as given. */
  message?: string;
  /** Set when the title and body are a draft that the user has seen, which is filed word for word. */
  drafted_by?: 'llm' | 'llm_failed' | 'no_llm';
}

const TITLE_LENGTH = 100;
const faultWords =
  /\b(bug|crash|broken|error|fail|wrong|freez|hang|regress|leak)\w*|\b(can|does|won|is)(n?['’]?t| ?not)\b/i;
const wishWords = /\b(feature|support for|allow|ability to|would be (nice|great)|let (users|people))\b/i;

export function kindOf({ kind, title }: IssueRequest): IssueKind {
  return kind ?? (faultWords.test(title) ? 'bug' : wishWords.test(title) ? 'feature' : 'task');
}

export function wantedLabels({ labels = [], kind }: IssueRequest, defaults: string[]): string[] {
  return distinct([...labels, ...defaults, ...(kind === 'bug' ? ['bug'] : [])]);
}

/** "the login crash on mobile" becomes "Login crash on mobile". A name such as iOS or `user_id` keeps its case. */
export function cleanTitle(subject: string): string {
  const [firstLine = ''] = subject.trim().split('\n');
  const [sentence = ''] =
    firstLine.length > TITLE_LENGTH ? firstLine.split(/(?<=\S{4}[.!?])\s+(?=\p{Lu})/u) : [firstLine];
  const bare = sentence.replace(/^(?:[Tt]he|an?)\s+(?=\S)/, '').replace(/(?<!\.)\.$/, '');
  const title = bare.replace(/^\p{Ll}(?=[\p{Ll}'’-]*(?:[\s,:]|$))/u, (letter) => letter.toUpperCase());
  return shorten(title.replace(/\s+/g, ' ').trim() || subject.trim(), TITLE_LENGTH);
}

/** The headings of each kind of issue. The first holds what the user said; the others wait to be filled in. */
export const SECTIONS: Record<IssueKind, [string, ...string[]]> = {
  bug: ['What happens', 'Steps to reproduce', 'Expected behaviour'],
  feature: ['What is wanted', 'Why it matters', 'Acceptance criteria'],
  task: ['What to do', 'Done when'],
};

/** `contents` follow the order of the kind's headings. The user's own sentence is always kept, word for word. */
export function issueBody(kind: IssueKind, contents: string[], message: string): string {
  const sections = SECTIONS[kind].map(
    (heading, index) => `## ${heading}\n\n${contents[index]?.trim() || 'Not stated.'}`,
  );
  return [...sections, `## Original request\n\n${message.trim().replace(/^/gm, '> ')}`].join('\n\n');
}

/** Takes apart a body that `issueBody` made. Any other body is all `rest`. */
export function splitRequest(body: string): { rest: string; request?: string } {
  const [rest = '', quoted] = body.split('## Original request\n\n> ');
  return { rest, request: quoted };
}

export const PRIORITIES = ['urgent', 'high', 'medium', 'low'] as const;
export type Priority = (typeof PRIORITIES)[number];

const priorityNames: Record<Priority, string[]> = {
  urgent: ['urgent', 'critical', 'highest', 'blocker', 'p0'],
  high: ['high', 'p1'],
  medium: ['medium', 'normal', 'p2'],
  low: ['low', 'p3'],
};

/** The priority that a label such as "P1" or "priority: high" stands for. */
export function priorityOfLabel(label: string): Priority | undefined {
  const name = wordsOf(label).filter((word) => word !== 'priority' && word !== 'prio');
  return PRIORITIES.find((priority) => name.length > 0 && name.every((word) => priorityNames[priority].includes(word)));
}

/** The repository's own label for a priority, or else a new one. */
export function priorityLabel(priority: Priority, labels: string[]): string {
  return labels.find((label) => priorityOfLabel(label) === priority) ?? `priority: ${priority}`;
}

/** Each name once, whatever its letter case, in the order first given. */
export function distinct(names: string[]): string[] {
  return names.filter(
    (name, index) => names.findIndex((other) => other.toLowerCase() === name.toLowerCase()) === index,
  );
}

/** The names in `wanted` that `present` lacks, whatever their letter case. */
export function lacking(wanted: string[], present: string[]): string[] {
  return wanted.filter((name) => !present.some((other) => other.toLowerCase() === name.toLowerCase()));
}

/** Pieces of at most `length` that join back into the text, cut at a line end where one is near. */
export function splitText(text: string, length: number): string[] {
  const pieces: string[] = [];
  for (let start = 0; start < text.length; ) {
    let piece = text.slice(start, start + length);
    if (start + length < text.length) {
      const lineEnd = piece.lastIndexOf('\n') + 1;
      piece = lineEnd > length / 2 ? piece.slice(0, lineEnd) : piece.replace(/[\uD800-\uDBFF]$/, '');
    }
    pieces.push(piece);
    start += piece.length;
  }
  return pieces;
}

/** Labels with a hyphen in place of what the tracker allows in none. */
export const fitLabels = (labels: string[], { notInLabels }: { notInLabels?: RegExp }): string[] =>
  notInLabels ? distinct(labels.map((label) => label.split(notInLabels).join('-'))) : labels;

/** Fits an issue to a tracker and loses nothing: a long title opens the body, and a long body goes on in comments. */
export function fitIssue(issue: NewIssue, limits: { titleLength: number; bodyLength: number; notInLabels?: RegExp }) {
  const title = shorten(issue.title.replace(/\s*[\r\n]\s*/g, ' '), limits.titleLength);
  const titleCut = issue.title.length > limits.titleLength;
  const wholeBody = titleCut ? `${issue.title}\n\n${issue.body}`.trimEnd() : issue.body;
  const [body = '', ...overflow] = splitText(wholeBody, limits.bodyLength);
  return { issue: { ...issue, title, body, labels: fitLabels(issue.labels, limits) }, titleCut, overflow };
}
