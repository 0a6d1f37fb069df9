import { createInterface } from 'node:readline/promises';
import { Writable } from 'node:stream';
import { text } from 'node:stream/consumers';
import type { Integration } from '../client/client.js';
import { EXIT } from './exit-codes.js';
import { connect } from './remote.js';
import { printable } from './terminal.js';

/** From a prompt that does not echo, or from a pipe, so that a secret stays out of the shell's history. */
async function readSecret(prompt: string): Promise<string> {
  if (!process.stdin.isTTY) return (await text(process.stdin)).trim();
  process.stderr.write(prompt);
  const silent = new Writable({ write: (_chunk, _encoding, done) => done() });
  const reader = createInterface({ input: process.stdin, output: silent, terminal: true });
  reader.on('SIGINT', () => process.exit(EXIT.interrupted));
  const secret = await reader.question('');
  reader.close();
  process.stderr.write('\n');
  return secret.trim();
}

export async function connectProvider(provider: string, given: { url?: string; email?: string }): Promise<void> {
  const client = connect();
  const integrations = await client.integrations();
  const known = integrations.find((integration) => integration.provider === provider);
  const secret = known?.fields.includes('token') ? 'token' : known && !given.url ? 'url' : undefined;
  const credentials = secret
    ? { ...given, [secret]: await readSecret(`${known?.instructions}\nPaste the ${secret}: `) }
    : given;
  const { integration } = await client.request<{ integration: Integration }>(
    'PUT',
    `/integrations/${encodeURIComponent(provider)}`,
    credentials,
  );
  console.log(printable(`Connected ${integration.title} as ${integration.account}.`));
}

export async function disconnectProvider(provider: string): Promise<void> {
  await connect().request('DELETE', `/integrations/${encodeURIComponent(provider)}`);
  console.log(`Disconnected ${provider}.`);
}
