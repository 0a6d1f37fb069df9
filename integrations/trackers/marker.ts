import { PiperError } from '../../domain/errors.js';

// An HTML comment, which Markdown hides. It is one word, so that a search for "piper" does not find every issue.
const MARKERS = /(?:\r?\n){0,2}<!-- piper_([0-9a-f]{1,64}) -->/g;

/** The most that a marker adds to a text. */
export const MARKER_LENGTH = withMarker('', 'f'.repeat(64)).length;

export function withoutMarker(text: string): string {
  return text.replace(MARKERS, '');
}

/** Markers already in the text are taken out: a pasted one would make this write answer for another. */
export function withMarker(text: string, key: string): string {
  if (!/^[0-9a-f]{1,64}$/.test(key)) throw new PiperError('internal', 'A write key must be 1 to 64 hex digits.');
  return `${withoutMarker(text)}\n\n<!-- piper_${key} -->`;
}

export function keyIn(text: string): string | undefined {
  return [...text.matchAll(MARKERS)].at(-1)?.[1];
}
