import type { TableRow } from '../../domain/document.js';
import type { DocumentBuilder } from './builder.js';
import { cleanLine } from './clean.js';
import { addGrid } from './grid.js';
import type { Attributes, Office, XmlVisitor } from './office.js';
import { brokenFile, checkLimit } from './refusals.js';
import { formatNumber, readFormats } from './xlsx-formats.js';

const unescaped = (text: string) =>
  text.replace(/_x([\dA-F]{4})_/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));

/** Gathers the text of each `element`, without the pronunciation guides that Japanese Excel adds. */
function textsOf(element: string, found: (text: string) => void): Required<XmlVisitor> {
  let text = '';
  let inGuide = false;
  return {
    open(name) {
      if (name === 'rPh') inGuide = true;
    },
    text(content, inside) {
      if (!inGuide && (inside === 't' || inside === 'v')) text += content;
    },
    close(name) {
      if (name === 'rPh') inGuide = false;
      if (name !== element) return;
      found(unescaped(text));
      text = '';
    },
  };
}

function columnOf(reference: string): number {
  const letters = /^[A-Z]{0,4}/.exec(reference.toUpperCase())?.[0] ?? '';
  return [...letters].reduce((column, letter) => column * 26 + letter.charCodeAt(0) - 64, 0);
}

type ReadCell = (stored: string, cell: Attributes) => string;

async function readSheet(office: Office, part: string | undefined, readCell: ReadCell, out: DocumentBuilder) {
  const rows: TableRow[] = [];
  let row: TableRow = { number: 0, cells: [] };
  let cell: Attributes = {};
  let [column, cellCount, isFormula] = [0, 0, false];
  const texts = textsOf('c', (stored) => {
    if (!stored && isFormula && cell.t !== 'str') {
      out.warn(
        'Some formulas have no saved result and were read as empty. Open the file in a spreadsheet and save it.',
      );
    }
    const text = stored && readCell(stored, cell);
    if (!text) return;
    if (row.cells.length === 0) checkLimit('rows', rows.push(row) - 1);
    checkLimit('columns', column);
    for (; row.cells.length < column; cellCount++) row.cells.push('');
    checkLimit('cells', cellCount);
    row.cells[column - 1] = text;
  });
  const found = await office.read(part, {
    ...texts,
    open(name, attributes) {
      texts.open(name, attributes);
      if (name === 'row') [row, column] = [{ number: Number(attributes.r) || row.number + 1, cells: [] }, 0];
      else if (name === 'c')
        [cell, column, isFormula] = [attributes, columnOf(attributes.r ?? '') || column + 1, false];
      else if (name === 'f') isFormula = true;
    },
  });
  if (!found) throw brokenFile('one of its sheets is missing');
  return rows;
}

export async function readXlsx(office: Office, main: string, out: DocumentBuilder): Promise<void> {
  const related = await office.related(main);
  const partOf = (wanted: string) => related.find(({ type }) => type === wanted)?.part;
  const partsById = new Map(related.map(({ id, part }) => [id, part]));
  const sheets: Attributes[] = [];
  let from1904 = false;
  await office.read(main, {
    open(name, attributes) {
      if (name === 'sheet') sheets.push(attributes);
      if (name === 'workbookPr') from1904 ||= /^(?:1|true)$/.test(attributes.date1904 ?? '');
    },
  });
  const strings: string[] = [];
  await office.read(
    partOf('sharedStrings'),
    textsOf('si', (text) => strings.push(text)),
  );
  const formats = await readFormats(office, partOf('styles'));

  let typedNumbers = true;
  const readCell: ReadCell = (stored, { t: type = 'n', s: style = '0' }) => {
    if (type === 'b') return stored === '1' ? 'TRUE' : 'FALSE';
    if (type === 'd') return stored.replace(/T00:00:00(?:\.0+)?Z?$/, '');
    if (type === 'n') return formatNumber(stored, formats[Number(style)] ?? 'plain', from1904);
    const text = type === 's' ? (strings[Number(stored)] ?? '') : stored;
    // In a number entered as text, a point may separate thousands.
    if (/^\W{0,3}\d{1,3}[.,]\d{3}\W{0,3}$/.test(text)) typedNumbers = false;
    return text;
  };

  for (const { id, name = '', state = 'visible' } of sheets) {
    const sheet = cleanLine(name.slice(0, 100));
    if (state !== 'visible') {
      out.warn(`The hidden sheet "${sheet}" was not read.`);
      continue;
    }
    out.moveTo({ sheet });
    typedNumbers = true;
    const rows = await readSheet(office, partsById.get(id), readCell, out);
    addGrid(rows, out, typedNumbers);
  }
}
