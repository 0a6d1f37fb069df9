import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, createReadStream, fstatSync, openSync, renameSync, statSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '../../domain/errors.js';
import { spawnAs } from './account.js';
import type { Report } from './obtain.js';
import { endProcess, identify, type ProcessId } from './processes.js';
import type { Launch, Server } from './server.js';

const START_TIMEOUT_MS = 120_000;
const FIRST_DELAY_MS = 100;
const LONGEST_DELAY_MS = 30_000;
/** A server that stayed up this long has recovered, and its next restart is prompt again. */
const STEADY_MS = 10_000;
const LOG_LIMIT_BYTES = 10_000_000;

interface Supervision {
  server: Server;
  launch: Launch;
  logFile: string;
  report: Report;
  onSpawn(id: ProcessId): void;
}

function openLog(file: string): number {
  if ((statSync(file, { throwIfNoEntry: false })?.size ?? 0) > LOG_LIMIT_BYTES) renameSync(file, `${file}.old`);
  return openSync(file, 'a', 0o600);
}

// The shell's input closes when this process ends, even by `kill -9`, and it then stops the server.
function stopWithUs(child: ChildProcess, signal: NodeJS.Signals): void {
  const script = `read line || kill -s ${signal.slice('SIG'.length)} ${child.pid}`;
  const watcher = spawn('/bin/sh', ['-c', script], { stdio: ['pipe', 'ignore', 'ignore'], detached: true, env: {} });
  // Without a watcher the next start still ends what was left.
  watcher.on('error', () => {});
  child.once('exit', () => watcher.kill('SIGKILL'));
}

/** Starts a server and restarts it whenever it dies. Resolves, once it is ready, to the function that stops it. */
export async function supervise({ server, launch, logFile, report, onSpawn }: Supervision) {
  const stopping = new AbortController();
  let current: { id: ProcessId; exited: Promise<unknown> } | undefined;

  async function endCurrent(): Promise<void> {
    if (current) await Promise.all([endProcess(current.id, server.stopSignal), current.exited]);
  }

  async function start(): Promise<void> {
    launch.before?.();
    const log = openLog(logFile);
    const offset = fstatSync(log).size;
    const child = spawnAs(launch.account, launch.command, log);
    closeSync(log);
    if (!child.pid) throw (await once(child, 'error'))[0];
    current = { id: identify(child.pid), exited: once(child, 'exit') };
    stopWithUs(child, server.stopSignal);
    onSpawn(current.id);

    for (const deadline = Date.now() + START_TIMEOUT_MS; Date.now() < deadline; await sleep(20)) {
      const hasExited = child.exitCode !== null || child.signalCode !== null;
      const output = await text(createReadStream(logFile, { start: offset }));
      if (hasExited) throw new Error(`it ended with "${output.trim().split('\n').at(-1)}" (see ${logFile})`);
      if (await launch.isReady(output)) return;
    }
    throw new Error(`it was not ready after ${START_TIMEOUT_MS / 1000} s (see ${logFile})`);
  }

  async function keepAlive(): Promise<void> {
    const { signal } = stopping;
    for (let delayMs = FIRST_DELAY_MS; ; delayMs = Math.min(delayMs * 2, LONGEST_DELAY_MS)) {
      const sinceMs = Date.now();
      await current?.exited;
      if (Date.now() - sinceMs > STEADY_MS) delayMs = FIRST_DELAY_MS;
      await sleep(delayMs, undefined, { signal }).catch(() => {});
      if (signal.aborted) return;
      report(`${server.title} stopped; starting it again. Its log is ${logFile}.`);
      try {
        await start();
        report(`${server.title} is running again.`);
      } catch (error) {
        if (!signal.aborted) report(`${server.title} did not start: ${messageOf(error)}.`);
        await endCurrent();
      }
    }
  }

  try {
    await start();
    await launch.after?.();
  } catch (error) {
    await endCurrent();
    throw error;
  }
  const watching = keepAlive();
  return async () => {
    stopping.abort();
    await endCurrent();
    await watching;
  };
}
