import { describe, expect, test } from 'vitest';
import { analyzeDocument } from '../../knowledge/analyze/analyze-document.js';
import { summarize } from '../../knowledge/analyze/summary.js';
import { readDocument } from '../../knowledge/extract/read.js';
import { fixture, makeXlsx } from '../support/documents.js';

const read = (name, content) => readDocument(name, Buffer.from(content));
const analyze = async (name, content) => analyzeDocument(await read(name, content));

test('prose gets counts and an outline', async () => {
  expect(await analyze('a.md', "# Plan\n\nIt's 3.5 days. Go now.\n\n### 要件\n\n- One well-made item")).toMatchObject({
    kind: 'prose',
    words: 11,
    sentences: 3,
    paragraphs: 1,
    list_items: 1,
    outline: [
      { text: 'Plan', depth: 1 },
      { text: '要件', depth: 2 },
    ],
  });
});

test.each([
  [
    'a.ts',
    `import {\n a } from 'x';\nconst y = require("y"); // function no() {}\nexport class Cart {\n  async add(a: A): Promise<void> {\n    if (a) { say('class No'); }\n  }\n}\nconst pay = async (a) => 1;`,
    'x y',
    'add pay',
    'Cart',
  ],
  [
    'a.py',
    'import os, sys as s\nfrom a.b import c\nclass Cart:\n    """def no(): it\'s"""\n    async def add(self): pass',
    'os sys a.b',
    'add',
    'Cart',
  ],
  [
    'a.go',
    'import (\n\t"fmt"\n\th "net/http"\n)\ntype Cart struct{}\nfunc (c *Cart) Add() {}',
    'fmt net/http',
    'Add',
    'Cart',
  ],
  [
    'a.java',
    'import java.util.List;\nclass Cart {\n  public Map<A, B> add(int a) throws E {\n    for (;;) {\n    }\n  }\n}',
    'java.util.List',
    'add',
    'Cart',
  ],
  ['a.cs', 'using System.IO;\nclass Cart\n{\n  public int Add(int a)\n  {\n  }\n}', 'System.IO', 'Add', 'Cart'],
  ['a.rs', "use std::io::{Read};\nstruct Cart<'a>;\npub fn add<'a>() {}", 'std::io', 'add', 'Cart'],
  ['a.rb', "require 'json'\nclass Cart\n  def empty?\n  end\nend", 'json', 'empty?', 'Cart'],
  ['a.php', '<?php\nuse App\\Db;\nclass Cart { function add() {} }', 'App\\Db', 'add', 'Cart'],
  [
    'a.c',
    '#include <stdio.h>\n#include "b.h"\nstruct cart {};\nstatic char *add(struct cart *c) {\n}',
    'stdio.h b.h',
    'add',
    'cart',
  ],
  ['a.kt', 'import a.b.C\ndata class Cart(val a: Int)\nfun Cart.add() {}', 'a.b.C', 'add', 'Cart'],
  ['a.swift', 'import UIKit\nstruct Cart { func add() {} }', 'UIKit', 'add', 'Cart'],
])('%s gets its imports, functions and classes', async (name, source, ...expected) => {
  const { imports, functions, classes } = (await analyze(name, source)).structure;
  const names = (found) => found.map((one) => one.name).join(' ');
  expect([imports.join(' '), names(functions), names(classes)]).toEqual(expected);
});

test('a declaration has its line, and a language that is not understood claims no structure', async () => {
  expect((await analyze('a.py', '\n# one\ndef run(): pass')).structure.functions).toEqual([{ name: 'run', line: 3 }]);
  expect(await analyze('a.lua', 'function f() end')).toEqual({ kind: 'code', language: 'lua', lines: 1 });
});

describe('a column', () => {
  const column = async (cells) =>
    (await analyze('a.tsv', `Name\tValue\n${cells.map((cell) => `x\t${cell}\n`).join('')}`)).tables[0].columns[1];

  test.each([
    [['1,234.50', '2,000'], { type: 'number', min: 1234.5, max: 2000, mean: 1617.25 }],
    [['1.234,50 €', '2.000 €'], { min: 1234.5, max: 2000, unit: '€' }],
    [['1 234,5', '0,125'], { min: 0.125, max: 1234.5 }],
    [["1'200", '12,34,567', '($5)'], { type: 'integer', min: -5, max: 1234567 }],
    [['5%', 'n/a', '12.5%'], { max: 12.5, unit: '%', empty: 1 }],
    [['1', '3', '#DIV/0!'], { max: 3, notes: [expect.stringContaining('"#DIV/0!" in row 4')] }],
    [['01/02/2024', '13/02/2024'], { type: 'date', min: '2024-02-01' }],
    [['01/02/2024', '02/13/2024'], { type: 'date', min: '2024-01-02' }],
    [['3.2.2024', 'Jan 5, 2024'], { min: '2024-01-05', max: '2024-02-03' }],
    [['00501', '02134'], { type: 'text' }],
    [['Yes', 'no'], { type: 'boolean' }],
  ])('of %j is understood', async (cells, expected) => {
    expect(await column(cells)).toMatchObject(expected);
  });

  test.each([
    [['1.234', '5'], '"1.234" in row 2 can mean 1.234 or 1234'],
    [['1,5', '2.5'], 'mixed'],
    [['$5', '€6'], 'different units'],
    [['01/02/2024'], 'can mean 2024-02-01 or 2024-01-02'],
  ])('of %j gets no range, and says why', async (cells, cause) => {
    const { min, notes } = await column(cells);
    expect([min, notes]).toEqual([undefined, [expect.stringContaining(cause)]]);
  });

  test('of a workbook is certain when stored as numbers, and not when typed as text', async () => {
    const { tables } = await analyze('a.xlsx', makeXlsx({ A: [['n'], [1.234]], B: [['n'], ['1.234']] }));
    expect(tables.map(({ columns }) => columns[0].max)).toEqual([1.234, undefined]);
  });
});

test('a summary is the central sentences in order, with their places', async () => {
  const summary = summarize(await read('a.md', fixture('checkout-prd.md')), 2);
  expect(summary.map(({ text, location }) => [location.headings.at(-1), text])).toEqual([
    ['Background', 'Shoppers abandon the checkout when the payment step asks for their card again.'],
    ['Payments', 'Saved cards make the payment step of the checkout faster for returning shoppers.'],
  ]);
});

test('a summary neither repeats itself nor quotes a non-goal', async () => {
  const text = 'Cards are saved. Cards are saved safely.\n\n# Non-goals\n\nCards are sold to partners.\n\n# Dates';
  expect(summarize(await read('a.md', text))).toMatchObject([{ text: expect.stringContaining('saved') }]);
});
