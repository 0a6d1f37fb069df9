import type { TableRow } from '../../domain/document.js';
import type { DocumentBuilder } from './builder.js';

const isFilled = (cell: string) => cell.trim() !== '';
const filled = (row: TableRow) => row.cells.filter(isFilled);

function shapeOf(cell: string): string {
  if (/^\d{1,4}[-/.]\d{1,2}[-/.]\d{2,4}$/.test(cell)) return 'date';
  return cell.length < 30 && /^[-+$€£]*\d[\d.,]* ?[%€]?$/.test(cell) ? 'number' : 'text';
}

/** A first row shaped like the second, with figures other than years in it, is data and not a header. */
function isData(first: TableRow, second?: TableRow): boolean {
  const hasFigures = first.cells.some((cell) => shapeOf(cell) !== 'text' && !/^(?:19|20)\d\d$/.test(cell));
  return hasFigures && first.cells.every((cell, at) => shapeOf(cell) === shapeOf(second?.cells[at] ?? cell));
}

function headerIndex(rows: TableRow[]): number {
  const widths = rows.slice(0, 50).map((row) => filled(row).length);
  const widest = Math.max(...widths);
  const found = widths.findIndex((width) => width >= Math.min(widest, 2) && width > widest / 2);
  // One wide row at the end of a one-column list is a remark, not a header.
  if (found > 10 || (found === rows.length - 1 && found > 1)) return 0;
  // In a single column, only an empty row sets a title apart.
  const [first, second, third] = rows;
  if (widest > 1 || !first || !second || !third) return found;
  const setApart = second.number > first.number + 1 && third.number === second.number + 1;
  return setApart && filled(second).every((cell) => shapeOf(cell) === 'text') ? 1 : 0;
}

/** Finds the table in a sheet as people lay one out: a title and notes above it, empty rows and columns around it. */
export function addGrid(grid: TableRow[], out: DocumentBuilder, typedNumbers = false): void {
  const rows = grid.filter((row) => row.cells.some(isFilled));
  if (rows.length === 0) return;
  const start = headerIndex(rows);
  for (const row of rows.slice(0, start)) {
    const text = filled(row).join(' ');
    out.title ||= text;
    out.paragraph(text);
  }
  const table = rows.slice(start);
  const used = new Set<number>();
  for (const { cells } of table) for (const [at, cell] of cells.entries()) if (isFilled(cell)) used.add(at);
  for (const row of table) row.cells = row.cells.filter((_, at) => used.has(at));
  const [first, second] = table;
  if (!first || isData(first, second)) out.table([], table, typedNumbers);
  else out.table(first.cells, table.slice(1), typedNumbers);
}
