import { randomInt, randomUUID } from 'node:crypto';
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { PiperError } from '../../domain/errors.js';
import { identify, isRunning } from './processes.js';

const ATTEMPTS = 5;

/**
 * Claims a data folder for this process, and gives the function that releases it. Each contender leaves its
 * name and then looks for others, so a dead holder's claim is cleared without two contenders both winning.
 */
export async function lockHome(home: string): Promise<() => void> {
  const folder = join(home, 'lock');
  mkdirSync(folder, { recursive: true });
  const { pid, started } = identify(process.pid);
  const mine = `${pid}_${started}_${randomUUID()}`;
  const remove = (claim: string) => rmSync(join(folder, claim), { force: true });

  for (let attempt = 1; ; attempt++) {
    writeFileSync(join(folder, mine), '');
    let holder: number | undefined;
    for (const claim of readdirSync(folder).filter((name) => name !== mine)) {
      const [pid, started = ''] = claim.split('_');
      if (isRunning({ pid: Number(pid), started })) holder = Number(pid);
      else remove(claim);
    }
    if (!holder) return () => remove(mine);
    remove(mine);
    if (attempt === ATTEMPTS) {
      const advice = 'Stop it first, or set PIPER_HOME to another folder to run a second installation.';
      throw new PiperError('conflict', `Piper is already running on ${home} (process ${holder}). ${advice}`);
    }
    // Two that start together see each other and both step back.
    await sleep(randomInt(10, 80));
  }
}
