import { fork } from 'node:child_process';
import { join } from 'node:path';
import { packageRoot } from '../config/package-root.js';
import { PiperError } from '../domain/errors.js';
import type { Answer, Job } from './embedder-child.js';

const STUCK_MS = 60_000;

export interface ModelProcess {
  pid?: number;
  /** False from the moment it dies or is told to end. */
  isUsable(): boolean;
  embed(text: string): Promise<Float32Array>;
  end(): Promise<void>;
}

/**
 * Runs the model in a child process, which ends itself after `idleMs` without work. Unlike a thread, a process
 * gives all its memory back, and a crash in native code does not take Piper with it.
 */
export function startModelProcess(folders: { model: string; runtime: string }, idleMs?: number): ModelProcess {
  const child = fork(join(packageRoot, 'dist/knowledge/embedder-child.js'), [folders.model, folders.runtime], {
    env: {
      // ONNX Runtime reports its use to Microsoft unless it is told not to.
      ORT_DISABLE_TELEMETRY: '1',
      // Has glibc give back the large buffers that loading the model leaves.
      MALLOC_MMAP_THRESHOLD_: '131072',
      LD_LIBRARY_PATH: process.env.LD_LIBRARY_PATH,
    },
    execArgv: ['--max-semi-space-size=1'],
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    // Out of reach of Ctrl-C, so that work in progress can finish. It ends when its channel to us closes.
    detached: true,
  });
  const waiting = new Map<number, { resolve(vector: Float32Array): void; reject(error: Error): void }>();
  let lastId = 0;
  let usable = true;
  let timer: NodeJS.Timeout | undefined;

  const ended = new Promise<void>((resolve) => {
    const onEnd = () => {
      usable = false;
      clearTimeout(timer);
      const advice = `If this goes on, check the files in ${folders.model} and ${folders.runtime}.`;
      for (const { reject } of waiting.values()) {
        reject(new PiperError('unavailable', `The local embedding model stopped. ${advice}`));
      }
      resolve();
    };
    child.on('exit', onEnd).on('error', onEnd);
  });

  function end(): Promise<void> {
    usable = false;
    child.ref();
    child.kill('SIGKILL');
    return ended;
  }

  // Only work in progress keeps the parent alive, through this timer.
  function watch(): void {
    clearTimeout(timer);
    if (waiting.size > 0) timer = setTimeout(end, STUCK_MS);
    else if (idleMs) timer = setTimeout(end, idleMs).unref();
  }

  child.on('message', ({ id, vector }: Answer) => {
    // The copy has a buffer of its own, where the original is a view of the whole message.
    waiting.get(id)?.resolve(vector.slice());
    waiting.delete(id);
    watch();
  });
  child.unref();
  child.channel?.unref();

  return {
    pid: child.pid,
    isUsable: () => usable,
    embed: (text) =>
      new Promise((resolve, reject) => {
        waiting.set(++lastId, { resolve, reject });
        if (waiting.size === 1) watch();
        child.send({ id: lastId, text } satisfies Job);
      }),
    end,
  };
}
