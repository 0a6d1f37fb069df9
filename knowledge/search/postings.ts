import type { Passage } from '../../domain/document.js';
import type { Posting } from '../../domain/file.js';
import { termsOf } from './terms.js';

// An entry is a passage's position (uint32), the term's count in it and the passage's length (uint16 each).
export const ENTRY_BYTES = 8;
// A row must fit in a Postgres index entry.
const ENTRIES_A_ROW = 200;
const NAME_WEIGHT = 3;
const HEADING_WEIGHT = 2;

function pack(numbers: number[]): string {
  const entries = Buffer.alloc((numbers.length / 3) * ENTRY_BYTES);
  for (let at = 0, offset = 0; at < numbers.length; at += 3, offset += ENTRY_BYTES) {
    entries.writeUInt32BE(numbers[at] ?? 0, offset);
    entries.writeUInt16BE(Math.min(numbers[at + 1] ?? 0, 0xffff), offset + 4);
    entries.writeUInt16BE(Math.min(numbers[at + 2] ?? 0, 0xffff), offset + 6);
  }
  return entries.toString('base64');
}

/** A file's word index. Its name and title count in its first passage, and a heading in every passage under it. */
export function postingsOf(names: string[], passages: Passage[]): { postings: Posting[]; term_count: number } {
  const byTerm = new Map<string, number[]>();
  let term_count = 0;
  for (const { index, text, location } of passages) {
    const counts = new Map<string, number>();
    let length = 0;
    const count = (terms: Iterable<string>, weight: number) => {
      for (const term of terms) {
        counts.set(term, (counts.get(term) ?? 0) + weight);
        length += weight;
      }
    };
    count(termsOf(text), 1);
    const above = new Set(termsOf([location.sheet, ...location.headings].join(' ').slice(-500)));
    const named = new Set(index === 0 ? termsOf(names.join(' ')) : []);
    count(named, NAME_WEIGHT);
    count(
      [...above].filter((term) => !named.has(term)),
      HEADING_WEIGHT,
    );
    term_count += length;
    for (const [term, times] of counts) {
      const known = byTerm.get(term);
      if (known) known.push(index, times, length);
      else byTerm.set(term, [index, times, length]);
    }
  }
  const postings: Posting[] = [];
  for (const [term, numbers] of byTerm) {
    for (let from = 0; from < numbers.length; from += ENTRIES_A_ROW * 3) {
      postings.push({ term, entries: pack(numbers.slice(from, from + ENTRIES_A_ROW * 3)) });
    }
  }
  return { postings, term_count };
}

/** How many passages hold a term, from the lengths of its rows alone. */
export function countEntries(packed: Buffer): number {
  let bytes = 0;
  for (let offset = 0; offset < packed.length; ) {
    const length = packed.readInt32BE(offset + 4);
    bytes += length;
    offset += 8 + length;
  }
  return bytes / ENTRY_BYTES;
}

type Visit = (edition: number, position: number, times: number, length: number) => void;

/** Walks one term's entries, as `passageStore.postings` gives them. */
export function eachEntry(packed: Buffer, visit: Visit): void {
  const view = new DataView(packed.buffer, packed.byteOffset, packed.byteLength);
  for (let offset = 0; offset < view.byteLength; ) {
    const edition = view.getInt32(offset);
    const end = offset + 8 + view.getInt32(offset + 4);
    for (offset += 8; offset < end; offset += ENTRY_BYTES) {
      visit(edition, view.getUint32(offset), view.getUint16(offset + 4), view.getUint16(offset + 6));
    }
  }
}
