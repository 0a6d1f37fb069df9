import { createHash, randomUUID } from 'node:crypto';
import { mkdir, readdir, readFile, rename, rm, stat, utimes, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import type { Log } from '../../config/log.js';

/** Files of one kind to keep. Installations with different registries share the folder. */
const KEPT = 24;
const DIGEST_BYTES = 32;

const digest = (bytes: Uint8Array | string) => createHash('sha256').update(bytes).digest();

export const fingerprint = (value: unknown): string => digest(JSON.stringify(value)).toString('hex').slice(0, 24);

/** Values that are slow to make. A file that is missing, damaged or cannot be written costs only time. */
export function diskCache<Value>(cacheDir: string, kind: string, log: Log) {
  const folder = join(cacheDir, 'classifier');
  const pathOf = (key: string) => join(folder, `${kind}-${key}.bin`);

  async function prune(): Promise<void> {
    const paths = (await readdir(folder))
      .filter((name) => name.startsWith(`${kind}-`))
      .map((name) => join(folder, name));
    const aged = await Promise.all(paths.map(async (path) => ({ path, usedMs: (await stat(path)).mtimeMs })));
    for (const { path } of aged.sort((a, b) => b.usedMs - a.usedMs).slice(KEPT)) await rm(path, { force: true });
  }

  return {
    async read(key: string): Promise<Value | undefined> {
      try {
        const bytes = await readFile(pathOf(key));
        const body = bytes.subarray(DIGEST_BYTES);
        if (!digest(body).equals(bytes.subarray(0, DIGEST_BYTES))) return undefined;
        await utimes(pathOf(key), new Date(), new Date()).catch(() => undefined);
        return deserialize(body);
      } catch {
        return undefined;
      }
    },
    async write(key: string, value: Value): Promise<void> {
      const body = serialize(value);
      const draft = `${pathOf(key)}.${randomUUID()}`;
      try {
        await mkdir(folder, { recursive: true });
        await writeFile(draft, Buffer.concat([digest(body), body]));
        await rename(draft, pathOf(key));
        // Another process may be pruning too.
        await prune().catch(() => undefined);
      } catch (err) {
        log.warn({ err, folder }, 'The classifier cannot write its cache, so the next start will be slow too');
        await rm(draft, { force: true }).catch(() => undefined);
      }
    },
  };
}
