export type DocumentType = 'pdf' | 'docx' | 'markdown' | 'text' | 'html' | 'csv' | 'xlsx' | 'json' | 'code';

/** Where a piece of text stands in its file. Numbers start at 1, and ranges include both ends. */
export interface Location {
  /** The headings above it, outermost first. A heading's own path ends with itself. */
  headings: string[];
  page?: number;
  sheet?: string;
  rows?: [number, number];
  lines?: [number, number];
}

export interface TableRow {
  /** As the spreadsheet shows it, so empty rows and a title above the header count. */
  number: number;
  /** One for each column. */
  cells: string[];
}

export type Block = { location: Location } & (
  | { kind: 'heading'; text: string; level: number }
  | { kind: 'paragraph'; text: string }
  /** `depth` is 0 for an outermost item, `label` is a number such as "2.", and only a checkbox has `checked`. */
  | { kind: 'item'; text: string; depth: number; label?: string; checked?: boolean }
  | { kind: 'code'; text: string; language?: string }
  /** `typed_numbers`: the format stores numbers as numbers, so a point in one is a decimal point. */
  | { kind: 'table'; columns: string[]; rows: TableRow[]; typed_numbers?: boolean }
);

export type BlockOf<Kind extends Block['kind']> = Extract<Block, { kind: Kind }>;

/** A file's content. Plain JSON; every string is NFC, with no NUL and no lone surrogate. */
export interface ExtractedDocument {
  type: DocumentType;
  title: string;
  /** For a PDF. */
  pages?: number;
  blocks: Block[];
  /** What was guessed or left unread, worded for the user. */
  warnings: string[];
}

export interface Passage {
  /** Its place among the document's passages, from 0. */
  index: number;
  text: string;
  location: Location;
}

export const documentLimits = {
  bytes: 25 * 1024 * 1024,
  unpackedBytes: 200 * 1024 * 1024,
  pages: 2000,
  nesting: 200,
  blocks: 250_000,
  columns: 1000,
  rows: 1_000_000,
  cells: 5_000_000,
  characters: 50_000_000,
} as const;

export const rowText = (cells: string[]): string => cells.join(' | ');

export function blockText(block: Block): string {
  if (block.kind === 'table') return [block.columns, ...block.rows.map((row) => row.cells)].map(rowText).join('\n');
  if (block.kind !== 'item') return block.text;
  const box = block.checked === undefined ? '' : block.checked ? '[x] ' : '[ ] ';
  return `${'  '.repeat(block.depth)}${block.label ?? '-'} ${box}${block.text}`;
}

export function plainText({ blocks }: Pick<ExtractedDocument, 'blocks'>): string {
  const gapBefore = (block: Block, at: number) =>
    at === 0 ? '' : block.kind === 'item' && blocks[at - 1]?.kind === 'item' ? '\n' : '\n\n';
  return blocks.map((block, at) => gapBefore(block, at) + blockText(block)).join('');
}

/** A location as a citation words it: "page 3, Checkout > Payments". Empty when the file has no landmarks. */
export function describeLocation({ page, sheet, headings, rows, lines }: Location): string {
  const range = (unit: string, [from, to]: [number, number]) =>
    from === to ? `${unit} ${from}` : `${unit}s ${from}-${to}`;
  return [
    page && `page ${page}`,
    sheet && `sheet ${sheet}`,
    headings.join(' > '),
    rows && range('row', rows),
    lines && range('line', lines),
  ]
    .filter(Boolean)
    .join(', ');
}

/** Shortens text to at most `length`, between words where it can and never inside a character. */
export function clip(text: string, length: number): string {
  if (text.length <= length) return text;
  const space = text.lastIndexOf(' ', length - 1);
  return `${text.slice(0, space > length / 2 ? space : length - 1).replace(/\p{Cs}$/u, '')}…`;
}
