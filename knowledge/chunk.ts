import {
  type Block,
  type BlockOf,
  blockText,
  clip,
  type ExtractedDocument,
  type Location,
  type Passage,
  rowText,
} from '../domain/document.js';
import { sentencesOf } from './chunk-sentences.js';
import { estimateTokens, type Piece, piecesOf } from './chunk-size.js';

// The model reads 256 tokens. The rest is a margin for the estimate, and for a title put in front of the passage.
const passageTokens = 210;
const overlapTokens = 55;
const headerTokens = 80;

/** `at` is the row or line that the piece comes from. */
type Placed = Piece & { location: Location; at?: number };
type Draft = Omit<Passage, 'index'>;

const textOf = (pieces: Piece[]) =>
  pieces
    .map((piece) => piece.text)
    .join('')
    .trim();
const rangeOf = (pieces: Placed[]): [number, number] => [pieces[0]?.at ?? 1, pieces.at(-1)?.at ?? 1];

/** Fills one passage after another, starting each with the end of the one before. */
function* pack(pieces: Iterable<Placed>, room: number, overlap: number): Generator<Placed[]> {
  let open: Placed[] = [];
  let tokens = 0;
  for (const piece of pieces) {
    if (tokens + piece.tokens > room && open.length > 0) {
      yield open;
      const carried = Math.min(overlap, room - piece.tokens);
      let from = 0;
      for (; from < open.length && tokens > carried; from++) tokens -= open[from]?.tokens ?? 0;
      open = overlap > 0 ? open.slice(from) : [];
    }
    open.push(piece);
    tokens += piece.tokens;
  }
  if (open.length > 0) yield open;
}

function* prosePassages(section: Block[]): Generator<Draft> {
  function* pieces(): Generator<Placed> {
    for (const block of section) {
      for (const sentence of sentencesOf(`${blockText(block)}\n`)) {
        for (const piece of piecesOf(sentence, passageTokens)) yield { ...piece, location: block.location };
      }
    }
  }
  for (const group of pack(pieces(), passageTokens, overlapTokens)) {
    const last = group.at(-1);
    if (last) yield { text: textOf(group), location: last.location };
  }
}

function* codePassages({ text, location }: BlockOf<'code'>, isWholeFile: boolean): Generator<Draft> {
  function* pieces(): Generator<Placed> {
    let at = 0;
    for (const [line] of text.matchAll(/[^\n]*\n|[^\n]+/g)) {
      at++;
      for (const piece of piecesOf(line, passageTokens)) {
        yield { text: piece.text, tokens: Math.max(1, piece.tokens), location, at };
      }
    }
  }
  for (const group of pack(pieces(), passageTokens, overlapTokens / 2)) {
    const lines = rangeOf(group.filter((piece) => piece.text.trim()));
    yield { text: textOf(group), location: isWholeFile ? { ...location, lines } : location };
  }
}

function* tablePassages({ columns, rows, location }: BlockOf<'table'>): Generator<Draft> {
  const header = rowText(columns);
  const isWide = header.length > 1000 || estimateTokens(header) > headerTokens;
  if (isWide || rows.length === 0) yield* prosePassages([{ kind: 'paragraph', text: header, location }]);
  // A header that would crowd out its rows is put beside each value instead.
  const labels = columns.map((column) => clip(column, 40));
  const linesOf = (cells: string[]) =>
    isWide ? cells.flatMap((cell, at) => (cell ? `${labels[at]}: ${cell}\n` : [])) : [`${rowText(cells)}\n`];
  const room = passageTokens - (isWide ? 0 : estimateTokens(header));
  function* pieces(): Generator<Placed> {
    for (const { number, cells } of rows) {
      for (const line of linesOf(cells))
        for (const piece of piecesOf(line, room)) yield { ...piece, location, at: number };
    }
  }
  for (const group of pack(pieces(), room, 0)) {
    const text = isWide ? textOf(group) : `${header}\n${textOf(group)}`;
    yield { text, location: { ...location, rows: rangeOf(group) } };
  }
}

function* drafts({ type, blocks }: ExtractedDocument): Generator<Draft> {
  let section: Block[] = [];
  for (const block of blocks) {
    const last = section.at(-1);
    const standsAlone =
      block.kind === 'table' || (block.kind === 'code' && (type === 'code' || block.text.length > 300));
    // A heading with only a subheading under it stays with that subheading's text.
    const startsSection = block.kind === 'heading' && !(last?.kind === 'heading' && last.level < block.level);
    const moved = last?.location.page !== block.location.page || last?.location.sheet !== block.location.sheet;
    if (standsAlone || startsSection || moved) {
      yield* prosePassages(section);
      section = [];
    }
    if (block.kind === 'table') yield* tablePassages(block);
    else if (block.kind === 'code' && standsAlone) yield* codePassages(block, type === 'code');
    else section.push(block);
  }
  yield* prosePassages(section);
}

/**
 * A document's passages, in order and always the same. None crosses a section or a page, so its citation is exact.
 * They are made as they are asked for, so a caller can embed them in batches without holding up the event loop.
 */
export function* passagesOf(document: ExtractedDocument): Generator<Passage> {
  let index = 0;
  for (const draft of drafts(document)) if (draft.text) yield { index: index++, ...draft };
}
