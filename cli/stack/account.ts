import { type SpawnOptions, spawn } from 'node:child_process';
import { closeSync, openSync, statSync } from 'node:fs';
import { PiperError } from '../../domain/errors.js';
import type { Command } from './obtain.js';
import { run, serverEnv } from './processes.js';

/** The account that Postgres runs as when Piper runs as root, and the folder that belongs to it. */
export interface Account {
  uid: number;
  gid: number;
  folder: string;
}

/** On Linux an inherited descriptor leads into the folder, whatever closed folders lie above it. */
const INHERITED_FOLDER = '/proc/self/fd/3';

/** Undefined for an ordinary user. Data stays with the account that made it. */
export async function accountFor(folder: string): Promise<Account | undefined> {
  if (process.getuid?.() !== 0) return undefined;
  const { uid, gid } = statSync(folder);
  if (uid !== 0) return { uid, gid, folder };
  for (const name of ['postgres', 'nobody']) {
    const { stdout } = await run('id', [name]).catch(() => ({ stdout: '' }));
    const ids = /uid=(\d+).* gid=(\d+)/.exec(stdout);
    if (ids) return { uid: Number(ids[1]), gid: Number(ids[2]), folder };
  }
  const advice = 'Run Piper as an ordinary user, or add an account with `useradd --system postgres`.';
  throw new PiperError('invalid', `Postgres refuses to run as root, and there is no account to run it as. ${advice}`);
}

export function canEnter({ uid, gid }: Account, folder: string): Promise<boolean> {
  return run('/bin/sh', ['-c', 'cd "$0"', folder], { uid, gid, cwd: '/' }).then(
    () => true,
    () => false,
  );
}

/** The path by which a program started with `spawnAs` reaches the account's folder. */
export async function pathFor(account: Account): Promise<string> {
  if (await canEnter(account, account.folder)) return account.folder;
  if (process.platform === 'linux') return INHERITED_FOLDER;
  const fault = `Postgres refuses to run as root, and other accounts cannot reach ${account.folder}.`;
  throw new PiperError('invalid', `${fault} Run Piper as an ordinary user.`);
}

/** Starts a program in its own process group, so that Ctrl-C reaches Piper alone and Piper stops things in order. */
export function spawnAs(account: Account | undefined, [program, ...args]: Command, output: number | 'pipe') {
  const options: SpawnOptions = { cwd: '/', env: serverEnv(), detached: true };
  if (!account) return spawn(program, args, { ...options, stdio: ['ignore', output, output] });
  const { uid, gid } = account;
  const folder = openSync(account.folder, 'r');
  try {
    return spawn(program, args, { ...options, uid, gid, stdio: ['ignore', output, output, folder] });
  } finally {
    closeSync(folder);
  }
}
