import { readFile, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { PiperClientError } from '../client/client.js';
import { PiperError } from '../domain/errors.js';
import { checkLimit } from '../knowledge/extract/refusals.js';
import { connect, EXIT, present, todaysSession } from './remote.js';
import { printable } from './terminal.js';

async function contentOf(path: string): Promise<Blob> {
  const unreadable = () => {
    throw new PiperError('not_found', 'That is not a file that you can read. Check its path.');
  };
  checkLimit('bytes', (await stat(path).catch(unreadable)).size);
  return new Blob([await readFile(path).catch(unreadable)]);
}

/** One file that is refused does not hold back the others. */
export async function upload(paths: string[], { project, json }: { project?: string; json?: boolean }): Promise<void> {
  const client = connect();
  let failed = false;
  for (const path of paths) {
    try {
      const fields = { name: basename(path), project, session_id: todaysSession() };
      await present(client, await client.upload(await contentOf(path), fields), { json });
      failed ||= process.exitCode !== EXIT.ok;
    } catch (error) {
      const refused = error instanceof PiperClientError && [400, 413, 422].includes(error.status);
      if (!refused && !(error instanceof PiperError)) throw error;
      console.error(printable(`${path}: ${error.message}`));
      if (json) console.log(JSON.stringify({ path, error: { code: error.code, message: error.message } }));
      failed = true;
    }
  }
  process.exitCode = failed ? EXIT.failed : EXIT.ok;
}
