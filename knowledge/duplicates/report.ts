import { splitRequest } from '../../domain/issue-draft.js';
import { folded } from '../../domain/words.js';
import { codesOf } from './terms.js';

const BODY_LENGTH = 6000;
// About 100 tokens. The model's time grows with the length, and a report says what it is about first.
const GIST_LENGTH = 450;

/** An issue, filed or not. */
export interface Proposed {
  title: string;
  body?: string;
  /** The sentence that asked for it. */
  message?: string;
}

/** An issue's text, made ready to compare. */
export interface Report {
  title: string;
  /** Without what a template puts in every issue. */
  body: string;
  /** What its vector is made from: the title and the opening prose. */
  gist: string;
  codes: string[];
  /** The words of the sentence that asked for it, when Piper filed it. */
  request?: string;
}

const TEMPLATE = [
  /<!--[\s\S]*?(?:-->|$)/g,
  /^#{1,6} .{0,60}$/gm,
  /^(?:Not stated\.|_No response_)$/gm,
  /^[ \t]*(?:user[- ]agent|build (?:id|identifier)|reproducible) ?:.*$/gim,
  /^[ \t*]*(?:steps to reproduce|(?:actual|expected) (?:results?|behaviou?r)|description)\b[:* ]*/gim,
];
const CODE_BLOCK = /```[\s\S]*?(?:```|$)/g;

/** A line of a log or a stack trace is mostly not words. */
function isProse(line: string): boolean {
  const pieces = line.trim().split(/\s+/);
  return pieces.filter((piece) => /^[("']?[\p{L}\p{M}'’-]+\p{P}*$/u.test(piece)).length > pieces.length * 0.6;
}

export function reportOf({ title, body: whole = '', message }: Proposed): Report {
  const { rest, request = message } = splitRequest(whole.slice(0, BODY_LENGTH));
  const bare = TEMPLATE.reduce((text, pattern) => text.replace(pattern, ''), rest).trim();
  // A plain draft's body only repeats its title.
  const said = folded(bare.slice(0, title.length + 20));
  const body = said.replace(/^(?:the|an?) /, '') === folded(title) ? '' : bare;
  const prose = body.replace(CODE_BLOCK, '').split('\n').filter(isProse).join(' ');
  return {
    title,
    body,
    gist: (prose ? `${title}. ${prose}` : title).slice(0, GIST_LENGTH),
    codes: codesOf(`${title}\n${body}`).slice(0, 10),
    request: request && folded(request),
  };
}
