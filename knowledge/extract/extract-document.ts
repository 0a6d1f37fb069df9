import { bulkhead } from 'cockatiel';
import type { PreparedDocument } from '../prepare.js';
import { ReaderProcess } from './reader-process.js';
import { checkLimit, emptyFile } from './refusals.js';

const limits = { memoryMb: 1536, timeoutMs: 120_000 };
const idleMs = 10_000;

// Two at a time, so that one slow file does not hold up everybody's.
const turns = bulkhead(2, Infinity);
const idle = new Map<ReaderProcess, NodeJS.Timeout>();

function takeReader(): ReaderProcess {
  for (const [reader, timer] of idle) {
    clearTimeout(timer);
    idle.delete(reader);
    if (reader.isAlive) return reader;
  }
  return new ReaderProcess(limits);
}

function putBack(reader: ReaderProcess): void {
  const release = () => {
    idle.delete(reader);
    reader.stop();
  };
  idle.set(reader, setTimeout(release, idleMs).unref());
}

/**
 * Reads, splits and analyses a file in a separate process. Rejects with the signal's reason, or with a PiperError that names the cause;
 * only one of kind `unavailable` is worth a retry.
 */
export async function extractDocument(
  name: string,
  bytes: Uint8Array,
  signal?: AbortSignal,
): Promise<PreparedDocument> {
  checkLimit('bytes', bytes.length);
  if (bytes.length === 0) throw emptyFile();
  return turns.execute(async () => {
    signal?.throwIfAborted();
    const reader = takeReader();
    try {
      return await reader.read({ name, bytes }, signal);
    } finally {
      putBack(reader);
    }
  });
}
