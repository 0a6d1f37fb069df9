// The entry point of a reader process. It is given its memory limit in megabytes.
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { PiperError } from '../../domain/errors.js';
import { type PreparedDocument, prepareDocument } from '../prepare.js';
import { nextPart, type Part, type ReadRequest } from './protocol.js';
import { readDocument } from './read.js';

// The heap limit does not cover buffers, and a busy parser cannot watch itself or notice that its parent has died.
const watchdog = `setInterval(() => {
  if (process.memoryUsage.rss() > ${Number(process.argv[2]) * 2 ** 20} || process.ppid !== ${process.ppid}) {
    process.kill(process.pid, 'SIGUSR2');
  }
}, 50)`;
new Worker(watchdog, { eval: true }).unref();

function* batches<Item>(items: Item[], sizeOf: (item: Item) => number): Generator<Item[]> {
  let [start, size] = [0, 0];
  for (const [at, item] of items.entries()) {
    size += sizeOf(item);
    if (size < 250_000 && at < items.length - 1) continue;
    yield items.slice(start, at + 1);
    [start, size] = [at + 1, 0];
  }
}

function* partsOf({ passages, postings, ...rest }: PreparedDocument): Generator<Part> {
  for (const batch of batches(passages, ({ text }) => text.length + 200)) yield { passages: batch };
  for (const batch of batches(postings, ({ entries }) => entries.length + 50)) yield { postings: batch };
  yield { done: rest };
}

function refusalOf(error: unknown): Part[] {
  // A parser's own message may quote the file, so only its kind is passed on.
  const fault = `Piper's reader failed on this file (${error instanceof Error ? error.name : 'error'}). Try another format.`;
  const { kind, code, message } = error instanceof PiperError ? error : new PiperError('internal', fault);
  return [{ refused: { kind, code, message } }];
}

process.on('message', async (request: ReadRequest | typeof nextPart) => {
  if (request === nextPart) return;
  const { buffer, byteOffset, byteLength } = request.bytes;
  const parts = await readDocument(request.name, Buffer.from(buffer, byteOffset, byteLength))
    .then((document) => prepareDocument(request.name, document))
    .then(partsOf, refusalOf);
  for (const part of parts) {
    process.send?.(JSON.stringify(part));
    if ('passages' in part || 'postings' in part) await once(process, 'message');
  }
});
// The PDF library leaves rejections unhandled on damaged files, beside the one that it reports.
process.on('unhandledRejection', () => {});
