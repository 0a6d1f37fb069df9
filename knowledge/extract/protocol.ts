import type { Block, ExtractedDocument, TableRow } from '../../domain/document.js';
import type { ErrorKind } from '../../domain/errors.js';

export interface ReadRequest {
  name: string;
  bytes: Uint8Array;
}

/** A document comes back in small parts, since decoding a large one at once would stall the caller. */
export type Part =
  | { blocks: Block[] }
  /** More rows of the last block, a table. */
  | { rows: TableRow[] }
  | { done: Omit<ExtractedDocument, 'blocks'> }
  | { refused: { kind: ErrorKind; code: string; message: string } };

/** Each part is sent as JSON text, and the next waits for this answer. */
export const nextPart = 'next';
