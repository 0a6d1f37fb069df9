import { existsSync } from 'node:fs';
import { chmod, mkdir, mkdtemp, readdir, rename, rm, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { messageOf, PiperError } from '../../domain/errors.js';

const SCRATCH = '.partial-';
const ABANDONED_MS = 6 * 3_600_000;

async function makeScratch(cache: string, name: string): Promise<string> {
  try {
    await mkdir(cache, { recursive: true });
    return await mkdtemp(join(cache, `${SCRATCH}${name}-`));
  } catch (error) {
    const advice = 'Set PIPER_CACHE to a folder you can write to.';
    throw new PiperError('invalid', `Piper cannot keep downloads in ${cache} (${messageOf(error)}). ${advice}`);
  }
}

async function removeAbandoned(cache: string): Promise<void> {
  for (const name of (await readdir(cache)).filter((entry) => entry.startsWith(SCRATCH))) {
    const { mtimeMs } = await stat(join(cache, name));
    if (Date.now() - mtimeMs > ABANDONED_MS) await rm(join(cache, name), { recursive: true, force: true });
  }
}

/** Makes a folder of the cache unless it is there. It appears whole or not at all, however many processes race. */
export async function cached(folder: string, fill: (scratch: string) => Promise<void>): Promise<string> {
  if (existsSync(folder)) return folder;
  const scratch = await makeScratch(dirname(folder), basename(folder));
  // Tidying is a courtesy: another process may be removing the same leftovers.
  await removeAbandoned(dirname(folder)).catch(() => {});
  try {
    await fill(scratch);
    await chmod(scratch, 0o755);
    await rename(scratch, folder);
  } catch (error) {
    await rm(scratch, { recursive: true, force: true });
    if (!existsSync(folder)) throw error;
  }
  return folder;
}

export async function checkSha256(name: string, bytes: Buffer, pinned: string | undefined): Promise<void> {
  const found = Buffer.from(await crypto.subtle.digest('SHA-256', new Uint8Array(bytes))).toString('hex');
  if (found !== pinned) throw new PiperError('unavailable', `the download of ${name} does not have its pinned SHA-256`);
}
