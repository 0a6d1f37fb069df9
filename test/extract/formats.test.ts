import { describe, expect, test } from 'vitest';
import { blockText, describeLocation, plainText } from '../../domain/document.js';
import { readDocument } from '../../knowledge/extract/read.js';
import { fixture, makeDocx, makePdf, makeXlsx, word } from '../support/documents.js';

const read = (name, content) => readDocument(name, Buffer.from(content));
const shape = ({ blocks }) => blocks.map((block) => `${block.kind}: ${blockText(block)}`);

describe('the same spec reads the same', () => {
  const files = {
    markdown: '# Café\n\nPay **fast** &amp;\n[safely](http://x).\n\n## Needs\n\n- Save cards\n  - Ask first\n',
    text: 'Café\n\nPay fast &\nsafely.\n\nNeeds:\n* Save\n  cards\n   * Ask first\n',
    html: '<!doctype html><title>Tab</title><nav>Home</nav><script>x()</script><h1>Caf&eacute;</h1><p>Pay <b>fast</b> &amp;<br>safely.<i hidden>No</i><h2>Needs</h2><ul><li><p>Save cards</p><ul><li>Ask first</ul></ul>',
    docx: makeDocx([
      word.heading('Café'),
      `<w:p>${word.run('Pay fa')}<w:del>${word.run('slow')}</w:del><w:ins>${word.run('st & safely.')}</w:ins></w:p>`,
      word.heading('Needs', 2),
      word.item('Save cards'),
      word.item('Ask first', 1),
    ]),
    pdf: makePdf([
      [{ text: 'Café', size: 20 }, 'Pay fast & safe-', 'ly.'],
      [{ text: 'Needs', size: 14 }, '• Save', { text: 'cards', indent: 8 }, { text: '• Ask first', indent: 20 }],
    ]),
  };
  test.each(Object.entries(files))('as %s, with no extension', async (type, content) => {
    const document = await read('upload', content);
    expect(document).toMatchObject({ type, title: 'Café', warnings: [] });
    expect(plainText(document)).toBe('Café\n\nPay fast & safely.\n\nNeeds\n\n- Save cards\n  - Ask first');
    expect(describeLocation(document.blocks.at(-1).location)).toBe(`${type === 'pdf' ? 'page 2, ' : ''}Café > Needs`);
  });
});

test.each([
  ['report.txt', makePdf([['Hello']]), 'pdf'],
  ['export.xls', '<html><table><tr><td>a<td>b</table>', 'html'],
  ['DATA.CSV', 'a\n1', 'csv'],
  ['unicode.txt', 'a\tb\n1\t2\n', 'csv'],
  ['data', '{"a": 1}', 'json'],
  ['tool', '#!/usr/bin/env python3\n# Usage\nprint(1)', 'code'],
  ['letter', 'Hello, Ann\nThanks, Bob\n', 'text'],
  ['note.txt', 'The header is %PDF-1.7 in most files.', 'text'],
  ['README.md', '[1] is a footnote', 'markdown'],
])('%s is told by its content first and its name second', async (name, content, type) => {
  expect((await read(name, content)).type).toBe(type);
});

test('a PDF loses its page numbers and repeated footer, and says which page is a scan', async () => {
  const page = (n) => [`Result ${n} is in.`, { text: 'Internal only.', y: 50 }, { text: `Page ${n} of 4`, y: 30 }];
  const document = await read('a.pdf', makePdf([page(1), page(2), page(3), 'scan']));
  expect(document.blocks.map(blockText)).toEqual([
    'Result 1 is in.',
    'Internal only.',
    'Result 2 is in.',
    'Result 3 is in.',
  ]);
  expect(document).toMatchObject({ pages: 4, warnings: [expect.stringContaining('page 4')] });
});

test.each([
  ['a.md', '| a | b |\n|---|---|\n| 1 | x *y* |'],
  ['a.html', '<table><tr><th>a<th>b<tr><td>1<td><p>x<p>y</table>'],
  [
    'a.docx',
    makeDocx([
      word.table([
        ['a', 'b'],
        ['1', 'x y'],
      ]),
    ]),
  ],
  ['a.csv', 'a,b\n1,"x\ny"'],
  ['a.json', '[{"a": 1, "b": "x y"},] // one row'],
])('a table in %s keeps its columns', async (name, content) => {
  expect(shape(await read(name, content))).toEqual(['table: a | b\n1 | x y']);
});

test('a workbook keeps its sheets and row numbers, and shows values as the spreadsheet does', async () => {
  const cells = [
    { value: 45306, format: 'dd/mm/yyyy' },
    { value: 0.07, format: '0%' },
    { value: 501, format: '00000' },
  ];
  const Sales = [['Q1 report'], [], [null, 'Day', 'Share', 'Zip', 'Sum', 'Won'], [], [null, ...cells, 0.1 + 0.2, true]];
  const document = await read('a.xlsx', makeXlsx({ Sales, Équipe: [['Name'], ['Zoë']] }));
  expect(document.title).toBe('Q1 report');
  expect(document.blocks.map((block) => [describeLocation(block.location), blockText(block)])).toEqual([
    ['sheet Sales', 'Q1 report'],
    ['sheet Sales, row 5', 'Day | Share | Zip | Sum | Won\n2024-01-15 | 7% | 00501 | 0.3 | TRUE'],
    ['sheet Équipe, row 2', 'Name\nZoë'],
  ]);
  const mac = makeXlsx({ Days: [['Day'], [cells[0]]] }, { from1904: true });
  expect(plainText(await read('a.xlsx', mac))).toBe('Day\n2028-01-16');
});

test('JSON keeps long ids whole, and reads one record a line', async () => {
  const document = await read('a.json', '{"tags": ["a // b"], "id": 12345678901234567890}');
  expect(shape(document)).toEqual(['paragraph: id: 12345678901234567890', 'heading: tags', 'item: - a // b']);
  expect(plainText(await read('a.jsonl', '{"a":{"b":1}}\n{"a":{"b":2}}\n'))).toBe('a.b\n1\n2');
});

test('Markdown keeps checkboxes, code and words in angle brackets', async () => {
  const document = await read('a.md', '- [x] Greet <customer name>\n\n```ts\nif (a)\n  b();\n```');
  expect(document.blocks).toMatchObject([
    { kind: 'item', checked: true, text: 'Greet <customer name>' },
    { kind: 'code', language: 'ts', text: 'if (a)\n  b();' },
  ]);
  expect((await read('a.md', fixture('checkout-prd.md'))).title).toBe('Checkout requirements');
});
