import { type ChildProcess, fork } from 'node:child_process';
import { constants, setPriority } from 'node:os';
import { join } from 'node:path';
import { packageRoot } from '../../config/package-root.js';
import { PiperError } from '../../domain/errors.js';
import type { PreparedDocument } from '../prepare.js';
import { nextPart, type Part, type ReadRequest } from './protocol.js';
import { tooLarge } from './refusals.js';

export interface ReaderLimits {
  memoryMb: number;
  timeoutMs: number;
}

const stopped = () =>
  new PiperError('unavailable', 'The file reader stopped before it was done. Upload the file again.', {
    code: 'READER_STOPPED',
  });

/** A child process that reads one file at a time. Not a thread: a thread's buffers have no limit of their own. */
export class ReaderProcess {
  private readonly child: ChildProcess;
  private readonly limits: ReaderLimits;

  constructor(limits: ReaderLimits) {
    this.limits = limits;
    this.child = fork(join(packageRoot, 'dist/knowledge/extract/reader-main.js'), [String(limits.memoryMb)], {
      execArgv: [`--max-old-space-size=${Math.round(limits.memoryMb * 0.75)}`],
      serialization: 'advanced',
      // It needs none of our secrets, and a parser's complaints may quote the file.
      env: {},
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    });
    this.child.on('error', () => this.stop());
    // While a file is being read, its deadline keeps the caller alive.
    this.child.unref();
    this.child.channel?.unref();
    try {
      if (this.child.pid) setPriority(this.child.pid, constants.priority.PRIORITY_BELOW_NORMAL);
    } catch {
      // Some sandboxes forbid it, and it is only a courtesy to the API.
    }
  }

  get isAlive(): boolean {
    return this.child.connected && !this.child.killed;
  }

  stop(): void {
    this.child.kill('SIGKILL');
  }

  read(request: ReadRequest, signal?: AbortSignal): Promise<PreparedDocument> {
    const { child, limits } = this;
    let release = () => {};
    return new Promise<PreparedDocument>((resolve, reject) => {
      const lists: Pick<PreparedDocument, 'passages' | 'postings'> = { passages: [], postings: [] };
      const giveUp = (reason: unknown) => {
        this.stop();
        reject(reason);
      };
      const onPart = (json: string) => {
        const part: Part = JSON.parse(json);
        if ('done' in part) return resolve({ ...part.done, ...lists });
        if ('refused' in part) return reject(new PiperError(part.refused.kind, part.refused.message, part.refused));
        if ('passages' in part) lists.passages.push(...part.passages);
        else lists.postings.push(...part.postings);
        child.send(nextPart);
      };
      // V8 aborts at its heap limit and the watchdog sends SIGUSR2. Any other end is not the file's fault.
      const onExit = (_: number | null, cause: string | null) =>
        reject(
          /^SIG(?:ABRT|TRAP|USR2)$/.test(cause ?? '')
            ? tooLarge(`needs more than the limit of ${limits.memoryMb} MB of memory to read`)
            : stopped(),
        );
      const onError = () => reject(stopped());
      const onAbort = () => giveUp(signal?.reason);
      const deadline = setTimeout(
        () => giveUp(tooLarge(`takes longer than the limit of ${limits.timeoutMs / 1000} seconds to read`)),
        limits.timeoutMs,
      );
      child.on('message', onPart).on('exit', onExit).on('error', onError);
      signal?.addEventListener('abort', onAbort);
      release = () => {
        clearTimeout(deadline);
        child.off('message', onPart).off('exit', onExit).off('error', onError);
        signal?.removeEventListener('abort', onAbort);
      };
      child.send(request);
    }).finally(() => release());
  }
}
