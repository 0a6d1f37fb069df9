import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { plainText } from '../../domain/document.js';
import { analyzeDocument } from '../../knowledge/analyze/analyze-document.js';
import { readDocument } from '../../knowledge/extract/read.js';
import { fixture } from '../support/documents.js';

const read = (name, content) => readDocument(name, Buffer.from(content));
const spec = fixture('checkout-prd.md');
const sales = fixture('sales.csv');

test.each(
  Object.entries({
    'a byte-order mark': `\ufeff${spec}`,
    'UTF-16': iconv.encode(spec, 'utf-16le', { addBOM: true }),
    'big-endian UTF-16 with no mark': iconv.encode(spec, 'utf-16be'),
    'UTF-32': iconv.encode(spec, 'utf-32le', { addBOM: true }),
    'Windows-1252': iconv.encode(spec, 'windows-1252'),
    'one Windows-1252 byte in UTF-8': Buffer.from(
      Buffer.from(spec).toString('latin1').replace('\xc3\xab', '\xeb'),
      'latin1',
    ),
    CRLF: spec.replaceAll('\n', '\r\n'),
    'CR alone': spec.replaceAll('\n', '\r'),
    'decomposed accents': spec.normalize('NFD'),
    'no-break spaces': spec.replaceAll('# ', '#\u00a0'),
    'a NUL and terminal colours': spec.replace('## Goals', '\x1b[32m## Goals\x1b[0m\0'),
  }),
)('a spec saved with %s reads the same', async (_, content) => {
  const { blocks } = await read('SPEC.MD', content);
  expect(blocks).toEqual((await read('spec.md', spec)).blocks);
  expect(plainText({ blocks })).toContain('Zoë’s team in the café');
});

test.each([
  ['windows-1251', 'Покупатели могут сохранить карту для будущих покупок.'],
  ['shift_jis', 'お客様は次回の購入のためにカードを保存できます。'],
  ['windows-1252', 'Größe “groß” für 5 €'],
])('text in %s is read, with a warning that it was a guess', async (encoding, text) => {
  const document = await read('Заметки é.txt', iconv.encode(text, encoding));
  expect(plainText(document)).toBe(text);
  expect(document).toMatchObject({ title: 'Заметки é', warnings: [expect.stringContaining('save it as UTF-8')] });
});

test('escapes cannot put a NUL or half a character in the text', async () => {
  expect(plainText(await read('a.json', String.raw`{"a": "x\u0000y\ud800e\u0301"}`))).toBe('a: xy\ufffdé');
});

const european = sales.replace(/,(?! )/g, ';').replaceAll('.', ',');

test.each(
  Object.entries({
    'nothing unusual': sales,
    'semicolons and decimal commas': european,
    'thousands points': european.replace('1234,5', '1.234,5').replace('1200', '1.200'),
    'a separator line': `sep=;\r\n${european}`,
    'tabs in UTF-16': iconv.encode(european.replaceAll(';', '\t'), 'utf-16le', { addBOM: true }),
    'a title and empty rows': `Sales, 2024\n,,,,\n\n${sales.replaceAll('\n', '\n\n')},,,,\n`,
    'an empty first column': sales.replace(/^(?=.)/gm, ','),
    'spaces after the commas': sales.replace(/,(?! )/g, ', '),
    'a total row': `${sales}Total,,16322.5,2215,\n`,
    'a row of units': sales.replace('\n', '\n,,$,-,\n'),
    'a code fence': `\`\`\`csv\n${sales}\`\`\`\n`,
    'full-width digits': sales.replace('87.25', '８７．２５'),
  }),
)('a table saved with %s gives the same figures', async (_, content) => {
  const [table] = analyzeDocument(await read('sales.csv', content)).tables;
  expect(table.rows).toBe(3);
  expect(table.columns).toMatchObject([
    { name: 'Region', type: 'text', distinct: 3 },
    { name: 'Owner', top: expect.arrayContaining([{ value: 'Müller, Zoë', count: 1 }]) },
    { name: 'Revenue', type: 'number', min: 87.25, max: 15000.75 },
    { name: 'Orders', type: 'integer', min: 35, max: 1200 },
    { name: 'Closed', type: 'date', min: '2024-01-15', max: '2024-11-28' },
  ]);
});

test.each([
  ['one column of decimal commas', 'Price\n1,5\n2,25\n', 'Price\n1,5\n2,25'],
  ['no header', 'Ann,3\nBob,4\n', 'Column 1 | Column 2\nAnn | 3\nBob | 4'],
  ['years for a header', 'Team,2023\nWeb,4\n', 'Team | 2023\nWeb | 4'],
  ['a row longer than the header', 'a,b\n1,2\n3,4,5\n', 'a | b | Column 3\n1 | 2 | \n3 | 4 | 5'],
])('a table with %s loses nothing', async (_, content, text) => {
  expect(plainText(await read('a.csv', content))).toBe(text);
});
