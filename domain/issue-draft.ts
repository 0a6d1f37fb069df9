import type { NewIssue } from './issue.js';
import type { Target } from './project.js';
import { shorten } from './words.js';

export const ISSUE_KINDS = ['bug', 'feature', 'task'] as const;
export type IssueKind = (typeof ISSUE_KINDS)[number];

export interface IssueRequest extends Partial<NewIssue> {
  target: Target;
  title: string;
  kind?: IssueKind;
  /** The sentence that asked for it. Without one, the title and body are filed as given. */
  message?: string;
}

const TITLE_LENGTH = 100;
const faultWords =
  /\b(bug|crash|broken|error|fail|wrong|freez|hang|regress|leak)\w*|\b(can|does|won|is)(n?['’]?t| ?not)\b/i;
const wishWords = /\b(feature|support for|allow|ability to|would be (nice|great)|let (users|people))\b/i;

export function kindOf({ kind, title }: IssueRequest): IssueKind {
  return kind ?? (faultWords.test(title) ? 'bug' : wishWords.test(title) ? 'feature' : 'task');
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
    (heading, index) => `## ${heading}\n\n${contents[index]?.trim() || '_Not stated._'}`,
  );
  return [...sections, `## Original request\n\n${message.trim().replace(/^/gm, '> ')}`].join('\n\n');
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

/** Fits an issue to a tracker and loses nothing: a long title opens the body, and a long body goes on in comments. */
export function fitIssue(issue: NewIssue, limits: { titleLength: number; bodyLength: number }) {
  const title = shorten(issue.title.replace(/\s*\n\s*/g, ' '), limits.titleLength);
  const titleCut = issue.title.length > limits.titleLength;
  const wholeBody = titleCut ? `${issue.title}\n\n${issue.body}`.trimEnd() : issue.body;
  const [body = '', ...overflow] = splitText(wholeBody, limits.bodyLength);
  return { issue: { ...issue, title, body }, titleCut, overflow };
}
