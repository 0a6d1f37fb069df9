import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { pino } from 'pino';
import { collectDefaultMetrics } from 'prom-client';
import { listen } from '../api/server.js';
import { llmChain } from '../config/llm.js';
import { buffered, createLog } from '../config/log.js';
import { readSettings, type Settings } from '../config/settings.js';
import { PiperError } from '../domain/errors.js';
import { adminSignInLink, enterSampleWorkspace, leaveSampleWorkspace, setUpFirstUser } from './first-start.js';
import { adminKeyFile } from './local.js';
import { type Running, startRoles } from './roles.js';
import { stopRequested } from './serve.js';
import { readStack, startStack } from './stack/stack.js';

const logFile = ({ PIPER_HOME }: Settings) => join(PIPER_HOME, 'logs', 'piper.log');

/** A person at a terminal gets the banner alone; a pipe gets the log as well. */
function openLog(settings: Settings) {
  mkdirSync(join(settings.PIPER_HOME, 'logs'), { recursive: true, mode: 0o700 });
  const streams = [logFile(settings), ...(process.stdout.isTTY ? [] : [process.stdout.fd])].map(buffered);
  return createLog(settings, pino.multistream(streams.map((stream) => ({ stream, level: 'debug' }))));
}

async function banner(
  { services }: Running,
  url: string,
  newKey: string | undefined,
  notes: string[],
): Promise<string> {
  const { settings, llm } = services;
  const piper = process.env.npm_lifecycle_event === 'start' ? 'npm run -s piper --' : 'npx piper';
  const rows = [
    ['Sign in', (await adminSignInLink(services)) ?? 'with a link from `piper user login NAME`'],
    ['API', url],
    ['Temporal UI', settings.TEMPORAL_UI_URL ?? `not run by Piper (${settings.TEMPORAL_ADDRESS})`],
    ['Admin key', newKey ?? `in ${adminKeyFile(settings)}`],
    ['LLM', llm.providers.map(({ name }) => name).join(', then ') || 'none (optional: set ANTHROPIC_API_KEY)'],
    ['Data', settings.PIPER_HOME],
    ['Log', logFile(settings)],
  ];
  return [
    '\nPiper is ready.\n',
    ...rows.map(([name = '', value]) => `  ${name.padEnd(13)}${value}`),
    ...notes.map((sentence) => `\n${sentence}`),
    '\nTry this in another terminal:\n',
    `  ${process.env.PIPER_HOME ? `PIPER_HOME=${JSON.stringify(settings.PIPER_HOME)} ` : ''}${piper} ask "Create a bug ticket for the login crash on mobile"\n`,
  ].join('\n');
}

export async function up({ worker, demo }: { worker: boolean; demo?: boolean }): Promise<void> {
  const given = readSettings();
  llmChain(given);
  const other = readStack(given);
  if (other) {
    throw new PiperError(
      'conflict',
      `Piper is already running on ${given.PIPER_HOME}${other.url ? ` at ${other.url}` : ''}. Stop it, or set another PIPER_HOME.`,
    );
  }
  const api = await listen(given);
  const stack = await startStack(given, console.error);
  const stopping = stopRequested();
  let running: Running | undefined;
  try {
    const settings = readSettings({ ...process.env, ...stack.env });
    running = await startRoles(settings, openLog(settings), { api, worker });
    collectDefaultMetrics({ register: running.services.metrics.registry });
    const newKey = await setUpFirstUser(running.services);
    await leaveSampleWorkspace(running.services);
    stack.announce(api.url);
    await running.serve();
    const sampleKey = demo ? await enterSampleWorkspace(running.services, { wait: worker }) : undefined;
    const notes = demo
      ? ['The link, the key and `piper ask` open a workspace of sample data. Start without --demo for your own.']
      : [];
    console.log(await banner(running, api.url, sampleKey ?? newKey, [...notes, ...stack.missing]));
    await Promise.race([stopping, running.failed]);
    console.error('Stopping...');
  } finally {
    await running?.stop();
    await stack.stop();
  }
}
