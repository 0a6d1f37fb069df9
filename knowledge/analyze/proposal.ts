import { clip, type Location } from '../../domain/document.js';
import { sentencesOf } from '../chunk-sentences.js';

export interface ProposedIssue {
  kind: 'requirement' | 'action';
  title: string;
  /** The entry in full with its details, in the document's own words. It does not name its source. */
  body: string;
  location: Location;
}

export const requirementId = /^\[?(?:REQ|N?FR|US|R)[- ]?\d{1,4}(?:\.\d{1,3}){0,3}\]?(?:[:.)]| [-–—])? /;
export const actionLabel = /^(?:action(?: item)?|to-?do|follow[- ]up)(?: ?\([^)]{1,40}\))?: /i;

function titleOf(entry: string): string {
  const [first = ''] = sentencesOf(entry.slice(0, 1000).replace(requirementId, '').replace(actionLabel, ''));
  const wish =
    /^as an? [^,]{1,60}?,? I (?:want|need|would like|can)(?: to)?(?: be able to)? (.+?)(?:,? so (?:that|I) .*)?$/i;
  const title = (wish.exec(first.trim())?.[1] ?? first.trim()).replace(/[.:;,。]$/, '');
  // "iOS" keeps its spelling.
  return clip(
    title.replace(/^\p{Ll}(?=\p{Ll}*(?: |$))/u, (letter) => letter.toUpperCase()),
    100,
  );
}

export function propose(kind: ProposedIssue['kind'], entry: string, location: Location): ProposedIssue {
  return { kind, title: titleOf(entry), body: entry, location };
}

export function addDetail(issue: ProposedIssue, line: string, continuesList: boolean): void {
  issue.body += `${continuesList ? '\n' : '\n\n'}${line}`;
}

/** Struck through, or marked as done in words. */
export const isSettled = (text: string): boolean =>
  (text.startsWith('~~') && text.endsWith('~~')) ||
  /^(?:done: |\[done\])/i.test(text) ||
  /(?:[([](?:done|completed|shipped)[)\]]|[-–—] done|✅)\.?$/i.test(text.slice(-20));
