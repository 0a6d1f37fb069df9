import type { Passage } from '../../domain/document.js';
import type { ErrorKind } from '../../domain/errors.js';
import type { Posting } from '../../domain/file.js';
import type { PreparedDocument } from '../prepare.js';

export interface ReadRequest {
  name: string;
  bytes: Uint8Array;
}

/** A document comes back in small parts, since decoding a large one at once would stall the caller. */
export type Part =
  | { passages: Passage[] }
  | { postings: Posting[] }
  | { done: Omit<PreparedDocument, 'passages' | 'postings'> }
  | { refused: { kind: ErrorKind; code: string; message: string } };

/** Each part is sent as JSON text, and the next waits for this answer. */
export const nextPart = 'next';
