import fc from 'fast-check';
import { expect, test } from 'vitest';
import { blockText } from '../../domain/document.js';
import { passagesOf } from '../../knowledge/chunk.js';
import { sentencesOf } from '../../knowledge/chunk-sentences.js';
import { readDocument } from '../../knowledge/extract/read.js';
import { longPdf } from '../support/documents.js';

const passages = async (name, content) => [...passagesOf(await readDocument(name, Buffer.from(content)))];
const documentOf = (blocks) => ({ type: 'text', title: 'A', blocks, warnings: [] });
const series = (count, make) => Array.from({ length: count }, (_, at) => make(at));
const seeded = { seed: 6, numRuns: 60 };

test('sentences end at full stops, but not at abbreviations, initials or decimals', () => {
  const sentences = ['Dr. Li paid 3.5 euros, e.g. By card. ', 'Did J. Doe? ', '保存できます。', 'Yes'];
  expect([...sentencesOf(sentences.join(''))]).toEqual(sentences);
});

test('a long section is cut between sentences, and each passage repeats the end of the one before', async () => {
  const found = await passages(
    'a.md',
    `# Plan\n\n${series(60, (n) => `Step ${n} is to ask the team what it needs.`).join(' ')}`,
  );
  expect(found.length).toBeGreaterThan(3);
  for (const [at, { text, index, location }] of found.entries()) {
    expect([index, location.headings]).toEqual([at, ['Plan']]);
    expect(text).toMatch(/^(Plan|Step).*needs\.$/s);
    if (at > 0) expect(found[at - 1].text).toContain(text.slice(0, text.indexOf('.')));
  }
  expect(found[0].text.split(' ').length).toBeGreaterThan(140);
});

test('a passage of a PDF cites the page that its words are on', async () => {
  const found = await passages('a.pdf', longPdf(3));
  for (const { text, location } of found) {
    expect(new Set(text.match(/(?<=Finding |marker)\d+/g))).toEqual(new Set([String(location.page)]));
  }
  expect(found.at(-1).location).toEqual({ page: 3, headings: ['Chapter 3'] });
});

test('a passage of a source file cites its lines', async () => {
  const lines = series(120, (n) => `const value${n} = compute(${n});`);
  const found = await passages('a.ts', lines.join('\n'));
  for (const { text, location } of found)
    expect(text).toBe(lines.slice(location.lines[0] - 1, location.lines[1]).join('\n'));
  expect(found.at(-1).location.lines[1]).toBe(120);
});

test('a header too wide to repeat is put beside each value', async () => {
  const rows = [series(60, (n) => `Question ${n}`), series(60, (n) => `answer ${n}`)];
  expect((await passages('a.csv', rows.join('\n'))).at(-1).text).toContain('Question 59: answer 59');
});

test('every row is in exactly one passage, under its header', () => {
  fc.assert(
    fc.property(fc.array(fc.lorem({ maxCount: 15 }), { minLength: 1, maxLength: 150, size: 'max' }), (cells) => {
      const rows = cells.map((cell, at) => ({ number: at + 2, cells: [`#${at}`, cell] }));
      const table = { kind: 'table', columns: ['Id', 'Note'], rows, location: { headings: [], sheet: 'S' } };
      const lines = [...passagesOf(documentOf([table]))].flatMap(({ text, location }) => {
        const [header, ...body] = text.split('\n');
        expect([header, location.sheet]).toEqual(['Id | Note', 'S']);
        expect(location.rows).toEqual([body[0], body.at(-1)].map((line) => Number(/\d+/.exec(line)) + 2));
        return body;
      });
      expect(lines).toEqual(blockText(table).split('\n').slice(1));
    }),
    seeded,
  );
});

test('any text is kept whole and in order, in its own section, in passages that fit', () => {
  const scrap = fc.oneof(
    fc.lorem({ mode: 'sentences' }),
    fc.string({ unit: 'grapheme' }),
    fc.tuple(fc.constantFrom('x', '語', '😀', 'я ', '. '), fc.nat(400)).map(([unit, times]) => unit.repeat(times)),
  );
  const block = fc.record({
    kind: fc.constantFrom('paragraph', 'code'),
    text: fc.array(scrap).map((all) => all.join(' ')),
  });
  const visible = (text) => text.replace(/\s/g, '');
  fc.assert(
    fc.property(fc.array(fc.array(block, { maxLength: 3 }), { minLength: 1, maxLength: 3 }), (sections) => {
      const blocks = sections.flatMap((body, at) =>
        [{ kind: 'heading', level: 1, text: `H${at}` }, ...body].map((one) => ({
          ...one,
          location: { headings: [`H${at}`] },
        })),
      );
      const found = [...passagesOf(documentOf(blocks))];
      expect([...passagesOf(documentOf(structuredClone(blocks)))]).toEqual(found);
      for (const [at, body] of sections.entries()) {
        const whole = visible(`H${at}${body.map(blockText).join('')}`);
        let covered = 0;
        for (const { text } of found.filter(({ location }) => location.headings[0] === `H${at}`)) {
          const start = whole.lastIndexOf(visible(text), covered);
          expect(start).toBeGreaterThanOrEqual(0);
          covered = Math.max(covered, start + visible(text).length);
          expect(text.isWellFormed()).toBe(true);
          // Each of these is a token at least.
          expect(text.match(/[a-z]+|[語я.]/g)?.length ?? 0).toBeLessThan(254);
        }
        expect(covered).toBe(whole.length);
      }
    }),
    seeded,
  );
});
