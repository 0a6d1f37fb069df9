import { expect, onTestFinished, test } from 'vitest';
import { PiperError } from '../../domain/errors.js';
import { extractDocument } from '../../knowledge/extract/extract-document.js';
import { readDocument } from '../../knowledge/extract/read.js';
import { ReaderProcess } from '../../knowledge/extract/reader-process.js';
import { prepareDocument } from '../../knowledge/prepare.js';
import { longPdf } from '../support/documents.js';

const note = Buffer.from('Hello there.');

test('files read side by side each come back whole', async () => {
  const rows = Array.from({ length: 9000 }, (_, at) => `| item ${at} | ${at} |\n`).join('');
  const table = Buffer.from(`Before.\n\n| a | b |\n|---|---|\n${rows}\nAfter.`);
  const [pdf, markdown, text] = await Promise.all([
    extractDocument('a.pdf', longPdf(20)),
    extractDocument('a.md', table),
    extractDocument('a.txt', new Uint8Array(note)),
  ]);
  expect(pdf.passages.find((passage) => passage.text.includes('marker17')).location).toEqual({
    page: 17,
    headings: ['Chapter 17'],
  });
  expect(markdown).toEqual(prepareDocument('a.md', await readDocument('a.md', table)));
  expect(text.passages).toMatchObject([{ text: 'Hello there.' }]);
});

test.each([
  ['FILE_EMPTY', 422, Buffer.alloc(0)],
  ['FILE_TOO_LARGE', 413, Buffer.alloc(25 * 2 ** 20 + 1)],
  ['FILE_BROKEN', 422, Buffer.from('{"a":')],
])('%s reaches the caller as a PiperError', async (code, status, bytes) => {
  const error = await extractDocument('a.json', bytes).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(PiperError);
  expect(error).toMatchObject({ code, status, retryable: false });
});

test('a cancelled read stops, and the next file is read', async () => {
  const cancel = new AbortController();
  const reading = extractDocument('a.pdf', longPdf(50), cancel.signal);
  setImmediate(() => cancel.abort(new Error('Cancelled')));
  await expect(reading).rejects.toThrow('Cancelled');
  expect((await extractDocument('a.txt', note)).type).toBe('text');
});

test.each([
  ['seconds', { memoryMb: 1024, timeoutMs: 1 }],
  ['MB of memory', { memoryMb: 40, timeoutMs: 50_000 }],
])('a file past the limit in %s ends its reader and not the caller', async (cause, limits) => {
  const reader = new ReaderProcess(limits);
  onTestFinished(() => reader.stop());
  await expect(reader.read({ name: 'a.pdf', bytes: longPdf(300) })).rejects.toThrow(cause);
  await expect.poll(() => reader.isAlive).toBe(false);
});
