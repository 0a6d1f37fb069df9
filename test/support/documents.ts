import { readFileSync } from 'node:fs';
import { strToU8, zipSync } from 'fflate';

export const fixture = (name) => readFileSync(new URL(`../fixtures/documents/${name}`, import.meta.url), 'utf8');

const pdfObject = (body, at) => `${at + 1} 0 obj\n${body}\nendobj\n`;

/** Sets lines from the top down. A line is text, or `{ text, size, indent, y }`; an empty one leaves a gap. */
function pageContent(lines) {
  // One grey pixel stretched over the page.
  if (lines === 'scan') return 'q 612 0 0 792 0 0 cm BI /W 1 /H 1 /CS /G /BPC 8 ID x EI Q';
  let top = 720;
  return lines
    .map((line) => {
      const { text, size = 11, indent = 0, y } = typeof line === 'string' ? { text: line } : line;
      top -= size * 1.25;
      return `BT /F1 ${size} Tf ${72 + indent} ${y ?? top} Td (${text.replace(/[\\()]/g, '\\$&').replaceAll('•', '\x95')}) Tj ET`;
    })
    .join('\n');
}

/** A PDF of the given pages, each a list of lines in Latin-1 or the word `scan`. */
export function makePdf(pages, { locked = false } = {}) {
  const objects = [
    '<< /Type /Catalog /Pages 2 0 R >>',
    `<< /Type /Pages /Count ${pages.length} /Kids [${pages.map((_, at) => `${4 + at * 2} 0 R`).join(' ')}] >>`,
    '<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica /Encoding /WinAnsiEncoding >>',
    ...pages
      .map(pageContent)
      .flatMap((content, at) => [
        `<< /Type /Page /Parent 2 0 R /MediaBox [0 0 612 792] /Resources << /Font << /F1 3 0 R >> >> /Contents ${5 + at * 2} 0 R >>`,
        `<< /Length ${content.length} >>\nstream\n${content}\nendstream`,
      ]),
  ];
  let file = '%PDF-1.4\n';
  let index = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`;
  for (const object of objects.map(pdfObject)) {
    index += `${String(file.length).padStart(10, '0')} 00000 n \n`;
    file += object;
  }
  const key = `<${'ab'.repeat(32)}>`;
  const lock = locked ? `/Encrypt << /Filter /Standard /V 1 /R 2 /O ${key} /U ${key} /P -4 >> /ID [${key} ${key}]` : '';
  const trailer = `trailer\n<< /Size ${objects.length + 1} /Root 1 0 R ${lock} >>\nstartxref\n${file.length}\n%%EOF\n`;
  return Buffer.from(file + index + trailer, 'latin1');
}

/** A PDF of `count` full pages. Page N has the heading "Chapter N" and is the only one with the word "markerN". */
export function longPdf(count) {
  const page = (number) => [
    { text: `Chapter ${number}`, size: 16 },
    `The code word of this chapter is marker${number}.`,
    '',
    ...Array.from(
      { length: 30 },
      (_, at) => `Finding ${number}-${at} is that shoppers leave when the delivery cost comes late.`,
    ),
  ];
  return makePdf(Array.from({ length: count }, (_, at) => page(at + 1)));
}

export const makeZip = (parts) =>
  Buffer.from(zipSync(Object.fromEntries(Object.entries(parts).map(([name, text]) => [name, strToU8(text)]))));

const escapeXml = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;');
const schemas = 'http://schemas.openxmlformats.org';
const relationships = (targets) =>
  `<Relationships xmlns="${schemas}/package/2006/relationships">${targets
    .map(
      ([type, target], at) =>
        `<Relationship Id="r${at}" Type="${schemas}/officeDocument/2006/relationships/${type}" Target="${target}"/>`,
    )
    .join('')}</Relationships>`;

const run = (text) => `<w:r><w:t xml:space="preserve">${escapeXml(text)}</w:t></w:r>`;
const paragraph = (text, properties = '') => `<w:p><w:pPr>${properties}</w:pPr>${run(text)}</w:p>`;

/** The pieces of a DOCX body. */
export const word = {
  run,
  paragraph,
  heading: (text, level = 1) => paragraph(text, `<w:pStyle w:val="berschrift${level}"/>`),
  item: (text, depth = 0) => paragraph(text, `<w:numPr><w:ilvl w:val="${depth}"/><w:numId w:val="1"/></w:numPr>`),
  table: (rows) =>
    `<w:tbl>${rows.map((cells) => `<w:tr>${cells.map((cell) => `<w:tc>${paragraph(cell)}</w:tc>`).join('')}</w:tr>`).join('')}</w:tbl>`,
};

/** A DOCX whose style ids are those of a German Word, so that only the styles' names give the headings away. */
export function makeDocx(body) {
  const namespace = `xmlns:w="${schemas}/wordprocessingml/2006/main"`;
  const styles = [1, 2, 3].map((n) => `<w:style w:styleId="berschrift${n}"><w:name w:val="heading ${n}"/></w:style>`);
  return makeZip({
    '_rels/.rels': relationships([['officeDocument', 'word/document.xml']]),
    'word/_rels/document.xml.rels': relationships([['styles', 'styles.xml']]),
    'word/styles.xml': `<w:styles ${namespace}>${styles.join('')}</w:styles>`,
    'word/document.xml': `<w:document ${namespace}><w:body>${body.join('')}</w:body></w:document>`,
  });
}

/** An XLSX of `{ sheet name: rows }`. A cell is text, a number, a boolean, null, or `{ value, format }`. */
export function makeXlsx(sheets, { from1904 = false } = {}) {
  const strings = [];
  const formats = ['General'];
  function cellXml(cell, place) {
    if (cell === null) return '';
    if (typeof cell === 'string') return `<c r="${place}" t="s"><v>${strings.push(cell) - 1}</v></c>`;
    if (typeof cell === 'boolean') return `<c r="${place}" t="b"><v>${Number(cell)}</v></c>`;
    return `<c r="${place}" s="${cell.format ? formats.push(cell.format) - 1 : 0}"><v>${cell.value ?? cell}</v></c>`;
  }
  const rowXml = (cells, at) =>
    `<row r="${at + 1}">${cells.map((cell, column) => cellXml(cell, String.fromCharCode(65 + column) + (at + 1))).join('')}</row>`;
  const parts = Object.values(sheets).map((rows, at) => [
    `xl/sheet${at}.xml`,
    `<worksheet><sheetData>${rows.map(rowXml).join('')}</sheetData></worksheet>`,
  ]);
  const names = Object.keys(sheets).map((name, at) => `<sheet name="${escapeXml(name)}" r:id="r${at}"/>`);
  const codes = formats.map((code, at) => `<numFmt numFmtId="${164 + at}" formatCode="${escapeXml(code)}"/>`);
  const cellStyles = formats.map((_, at) => `<xf numFmtId="${164 + at}"/>`);
  return makeZip({
    '_rels/.rels': relationships([['officeDocument', 'xl/workbook.xml']]),
    'xl/_rels/workbook.xml.rels': relationships([
      ...parts.map(([part]) => ['worksheet', `/${part}`]),
      ['sharedStrings', 'strings.xml'],
      ['styles', 'styles.xml'],
    ]),
    'xl/workbook.xml': `<workbook><workbookPr date1904="${from1904}"/><sheets>${names.join('')}</sheets></workbook>`,
    'xl/strings.xml': `<sst>${strings.map((text) => `<si><t>${escapeXml(text)}</t></si>`).join('')}</sst>`,
    'xl/styles.xml': `<styleSheet><numFmts>${codes.join('')}</numFmts><cellXfs>${cellStyles.join('')}</cellXfs></styleSheet>`,
    ...Object.fromEntries(parts),
  });
}
