import { execFile, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { messageOf } from '../../domain/errors.js';

const GRACE_MS = 10_000;

export const run = promisify(execFile);

/** A pid alone is not enough to know a process by: the system hands it out again. */
export interface ProcessId {
  pid: number;
  started: string;
}

function startedOnLinux(pid: number): string | undefined {
  try {
    const stat = readFileSync(`/proc/${pid}/stat`, 'utf8');
    const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    // A killed process shows as a zombie while its other threads still hold its ports and files.
    if (fields[0] === 'Z' && fields[17] === '1') return undefined;
    return `${readFileSync('/proc/sys/kernel/random/boot_id', 'utf8').trim()}-${fields[19]}`;
  } catch {
    return undefined;
  }
}

function startedElsewhere(pid: number): string | undefined {
  const env = { LC_ALL: 'C', TZ: 'UTC' };
  const { stdout } = spawnSync('/bin/ps', ['-o', 'state=,lstart=', '-p', String(pid)], { encoding: 'utf8', env });
  const [state, ...time] = stdout.trim().split(/[\s:]+/);
  return state && !state.startsWith('Z') ? time.join('-') : undefined;
}

const startedAt = process.platform === 'linux' ? startedOnLinux : startedElsewhere;

export function identify(pid: number): ProcessId {
  return { pid, started: startedAt(pid) ?? 'ended' };
}

export function isRunning({ pid, started }: ProcessId): boolean {
  return startedAt(pid) === started;
}

/** Asks a process to stop, kills it if it does not, and waits until it is gone. */
export async function endProcess(id: ProcessId, stopSignal: NodeJS.Signals): Promise<void> {
  const send = (signal: NodeJS.Signals) => {
    try {
      if (isRunning(id)) process.kill(id.pid, signal);
    } catch (error) {
      if (isRunning(id)) throw error;
    }
  };
  send(stopSignal);
  // A suspended process would never act on the request.
  send('SIGCONT');
  const deadline = Date.now() + GRACE_MS;
  while (isRunning(id)) {
    if (Date.now() > deadline) send('SIGKILL');
    await sleep(15);
  }
}

/** The last thing a failed program said, without the credentials that a mirror's address may hold. */
export function failureOf(error: unknown): string {
  const lines = messageOf(error).trim().split('\n');
  // npm gives the cause first and ends with the name of its log.
  return (lines.find((line) => /^npm (error|ERR!)/.test(line)) ?? lines.at(-1) ?? '')
    .replace(/\/\/[^/\s]*@/g, '//')
    .trim();
}

/** Servers get no more of the environment than they need: it holds keys, and settings that they would obey. */
export function serverEnv(): NodeJS.ProcessEnv {
  const needed = /^(PATH|HOME|TMPDIR|LD_LIBRARY_PATH|(PYENV|ASDF|MISE)_\w+)$/;
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => needed.test(name)));
}
