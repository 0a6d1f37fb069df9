import { type Answer, type Client, createClient } from '../client/node.js';
import { readSettings, type Settings } from '../config/settings.js';
import type { Surface } from '../domain/context.js';
import { PiperError } from '../domain/errors.js';
import { exitCodeOf } from './exit-codes.js';
import { follow } from './follow.js';
import { readAdminKey } from './local.js';
import { readStack } from './stack/stack.js';
import { paint, renderMarkdown } from './terminal.js';

export { EXIT } from './exit-codes.js';

/** PIPER_URL, or else the Piper running on this machine. */
export function findPiper(settings: Settings): { url?: string; apiKey?: string } {
  const localUrl = readStack(settings)?.url;
  const url = settings.PIPER_URL ?? localUrl;
  // This machine's admin key is never sent to another server.
  return { url, apiKey: settings.PIPER_API_KEY ?? (url && url === localUrl ? readAdminKey(settings) : undefined) };
}

export function connect({ surface = 'cli', retries }: { surface?: Surface; retries?: number } = {}): Client {
  const { url, apiKey } = findPiper(readSettings());
  if (!url)
    throw new PiperError(
      'unavailable',
      'Piper is not running here. Start it with `piper up`, or set PIPER_URL and PIPER_API_KEY.',
    );
  if (!apiKey) throw new PiperError('unauthenticated', `Set PIPER_API_KEY to your key for ${url}.`);
  return createClient({ url, apiKey: apiKey.trim(), retries, headers: { 'X-Piper-Interface': surface } });
}

/** One session a day, so that `piper ask "close that issue"` follows on from the last `piper ask`. */
export const todaysSession = (): string => `cli-${new Date().toLocaleDateString('sv')}`;

/** Prints an answer once its work is done, and sets the exit code from it. */
export async function present(client: Client, answer: Answer, { json = false }): Promise<void> {
  const final = await follow(client, answer, { quiet: json });
  console.log(json ? JSON.stringify(final) : renderMarkdown(final.response));
  if (final.status === 'waiting' && !json) {
    const id = final.workflow_id;
    console.error(paint('dim', `\n  piper approve ${id}\n  piper reject ${id}`, process.stderr));
  }
  process.exitCode = exitCodeOf(final);
}
