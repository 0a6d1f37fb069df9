#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { PiperClientError } from '../client/client.js';
import { isKind, PiperError } from '../domain/errors.js';
import { connectProvider, disconnectProvider } from './connect.js';
import { connect, EXIT, present, todaysSession } from './remote.js';
import { status } from './status.js';
import { printable } from './terminal.js';
import { addUserCommands } from './users.js';

const program = new Command('piper')
  .description('A self-hosted assistant for product managers')
  .helpCommand(false)
  .exitOverride();

// The servers' code is loaded only by the subcommands that run it, so that `piper ask` starts quickly.
program
  .command('up')
  .description('Start the local servers, the API and a worker')
  .option('--no-worker', 'leave the worker to `piper worker`')
  .option('--demo', 'add a sample workspace')
  .action(async (options) => (await import('./up.js')).up(options));

for (const role of ['api', 'worker'] as const) {
  program
    .command(role)
    .description(
      `Run the ${role === 'api' ? 'API' : role} alone, against the configured servers or the running local ones`,
    )
    .action(async () => (await import('./serve.js')).serve(role));
}

program.command('status').description('Show what is running, and where').option('--json', 'print JSON').action(status);

program
  .command('ask <text...>')
  .description('Say one thing to Piper, and follow the work it starts')
  .option('--session <id>', 'the conversation to continue', todaysSession())
  .option('--idempotency-key <key>', 'repeat the call with the same key and it happens once')
  .option('--json', 'print JSON')
  .action(async (words: string[], { session, idempotencyKey, json }) => {
    const client = connect();
    await present(client, await client.say(words.join(' '), { session_id: session }, { idempotencyKey }), { json });
  });

program
  .command('connect <provider>')
  .description('Save your token for a provider, read from a prompt or standard input')
  .option('--url <address>', "the provider's address, where it needs one")
  .option('--email <address>', 'your account there, where it needs one')
  .action(connectProvider);
program.command('disconnect <provider>').description('Delete your token for a provider').action(disconnectProvider);

program
  .command('upload <files...>')
  .description('Add documents to search and ask about, or an .ics calendar')
  .option('--project <name>', 'the project that they belong to')
  .option('--json', 'print JSON, a line for each file')
  .action(async (paths, options) => (await import('./upload.js')).upload(paths, options));
program
  .command('reindex')
  .description("Rebuild everyone's vectors, after a change of model or a loss")
  .action(async () => (await import('./reindex.js')).reindex());

addUserCommands(program);

function report(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.ok : EXIT.usage;
  const expected = error instanceof PiperError || error instanceof PiperClientError;
  console.error(expected ? printable(error.message) : error);
  if (expected && process.argv.includes('--json'))
    console.log(JSON.stringify({ error: { code: error.code, message: error.message } }));
  const away = isKind(error, 'unavailable') || (error instanceof PiperClientError && [0, 503].includes(error.status));
  return away ? EXIT.unreachable : EXIT.failed;
}

// `piper ... | head` closes the pipe early, which is no fault.
process.stdout.on('error', () => {});

try {
  if (!program.commands.some((command) => command.name() === process.argv[2])) {
    (await import('./registry-commands.js')).addRegistryCommands(program);
  }
  await program.parseAsync();
} catch (error) {
  process.exitCode = report(error);
}
// A failed start can leave a port or a pool open. Output to a pipe is written first.
process.stdout.write('', () => process.exit());
