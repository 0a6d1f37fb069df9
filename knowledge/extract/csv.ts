import Papa from 'papaparse';
import type { TableRow } from '../../domain/document.js';
import type { DocumentBuilder } from './builder.js';
import { addGrid } from './grid.js';
import { brokenFile, checkLimit } from './refusals.js';

// On a tie the earlier wins: commas inside a file of semicolons are decimal commas.
const delimiters = ['\t', ';', ',', '|'];
// No line has it, so the file is one column.
const noDelimiter = '\x1f';
const separatorLine = /^"?sep=(.)"?[,;\t]*\n/i;

/** How many of the first rows a delimiter cuts into the same number of cells. */
function fitOf(text: string, delimiter: string) {
  const options = { delimiter, newline: '\n', preview: 100, skipEmptyLines: 'greedy' } as const;
  const rows = Papa.parse<string[]>(text.slice(0, 65_536), options).data;
  const counts = new Map<number, number>();
  for (const { length } of rows) if (length > 1) counts.set(length, (counts.get(length) ?? 0) + 1);
  const even = Math.max(0, ...counts.values());
  return { delimiter, rows, even, share: even / Math.max(1, rows.length), header: (rows[0]?.length ?? 0) > 1 };
}

function bestFit(text: string) {
  const fits = delimiters.map((delimiter) => fitOf(text, delimiter));
  return fits.reduce((best, fit) => (fit.share > best.share ? fit : best));
}

/** For a file whose name says nothing. Sentences have commas too, but a space follows those. */
export function looksLikeTable(text: string): boolean {
  if (separatorLine.test(text)) return true;
  const { rows, even, share, delimiter } = bestFit(text);
  const spaced = rows.filter((row) => row[1]?.startsWith(' ') || /^(?:[-*•]|\d+[.)]|)$/.test(row[0] ?? '')).length;
  return delimiter !== '|' && even >= 2 && share >= 0.7 && spaced < even / 2;
}

function delimiterOf(text: string): string {
  const { delimiter, rows, share, header } = bestFit(text);
  if (header) return delimiter;
  const decimals = delimiter === ',' && rows.slice(1).every((row) => /^-?[\d.]+(?:,\d+)?$/.test(row.join()));
  return decimals || share < 0.3 ? noDelimiter : delimiter;
}

function parseRows(text: string, delimiter: string, quoted: boolean): TableRow[] {
  const rows: TableRow[] = [];
  let number = 0;
  let cellCount = 0;
  let badRow = 0;
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    fastMode: quoted ? undefined : true,
    step({ data: cells, errors }, parser) {
      number++;
      if (errors.length > 0) {
        badRow = number;
        return parser.abort();
      }
      const width = cells.findLastIndex(Boolean) + 1;
      if (width === 0) return;
      cellCount += width;
      checkLimit('columns', width);
      checkLimit('cells', cellCount);
      checkLimit('rows', rows.push({ number, cells: cells.slice(0, width) }) - 1);
    },
  });
  if (!badRow) return rows;
  // Many programs write tab-separated files with no quoting at all.
  if (quoted && delimiter === '\t') return parseRows(text, delimiter, false);
  throw brokenFile(`a quotation mark in row ${badRow} is not closed`, 'Close or double it, and upload the file again.');
}

/** In `a, "b, c"` the space would make the quotes part of the text. Quoted fields are passed over untouched. */
const unpad = (text: string) =>
  text.replace(/(^|[,;\t|]) {0,8}("[^"]{0,32768}"(?:"[^"]{0,32768}"){0,100})(?= {0,8}(?:[,;\t|]|$))/gm, '$1$2');

export function readCsv(source: string, out: DocumentBuilder): void {
  const declared = separatorLine.exec(source);
  const body = source.slice(declared?.[0].length);
  if (!/[^\s,;|]/.test(body)) return;
  const delimiter = declared?.[1] ?? delimiterOf(body);
  const padded = body.includes(`${delimiter} "`);
  addGrid(parseRows(padded ? unpad(body) : body, delimiter, true), out);
}
