import { Command } from 'commander';
import { version } from '../api/version.js';
import { connectProvider, disconnectProvider } from './connect.js';
import { connect, present, todaysSession } from './remote.js';
import { status } from './status.js';
import { addUserCommands } from './users.js';
import { addWorkflowCommands } from './workflow-commands.js';

function addEverydayCommands(program: Command): void {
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
    .command('chat')
    .description('Hold a conversation; from a pipe, a message a line')
    .option('--session <id>', 'the conversation to continue')
    .option('--json', 'print JSON, a line for each reply')
    .action(async (options) => (await import('./chat.js')).chat(options));
  addWorkflowCommands(program);
  program
    .command('upload <files...>')
    .description('Add documents to search and ask about, or an .ics calendar')
    .option('--project <name>', 'the project that they belong to')
    .option('--json', 'print JSON, a line for each file')
    .action(async (paths, options) => (await import('./upload.js')).upload(paths, options));
}

function addSetUpCommands(program: Command): void {
  program
    .command('connect <provider>')
    .description('Save your token for a provider, from a prompt or a pipe')
    .option('--url <address>', "the provider's address, where it needs one")
    .option('--email <address>', 'your account there, where it needs one')
    .action(connectProvider);
  program.command('disconnect <provider>').description('Delete your token for a provider').action(disconnectProvider);
  program
    .command('mcp')
    .description('Offer every command to an MCP client, over stdio')
    .action(async () => (await import('./mcp.js')).mcp());
  addUserCommands(program);
}

function addServerCommands(program: Command): void {
  program
    .command('up')
    .description('Start the local servers, the API and a worker')
    .option('--no-worker', 'leave the worker to `piper worker`')
    .option('--demo', 'add a sample workspace')
    .action(async (options) => (await import('./up.js')).up(options));
  for (const role of ['api', 'worker'] as const) {
    const summary = `Run the ${role === 'api' ? 'API' : role} alone`;
    program
      .command(role)
      .summary(summary)
      .description(`${summary}, against the configured servers or the running local ones`)
      .action(async () => (await import('./serve.js')).serve(role));
  }
  program
    .command('status')
    .description('Show what is running, and where')
    .option('--json', 'print JSON')
    .action(status);
  program
    .command('doctor')
    .description('Check each dependency and integration, and say how to fix it')
    .option('--json', 'print JSON')
    .action(async (options) => (await import('./doctor.js')).doctor(options));
  program
    .command('reindex')
    .description("Rebuild everyone's vectors, after a change of model or a loss")
    .action(async () => (await import('./reindex.js')).reindex());
}

/** The servers' code and the registry are loaded only when `firstWord` needs them, so that `piper ask` starts quickly. */
export async function createProgram(firstWord?: string): Promise<Command> {
  const program = new Command('piper')
    .description('A self-hosted assistant for product managers')
    .version(version, '-V, --version', 'print the version')
    .enablePositionalOptions()
    .helpCommand(false)
    .exitOverride();
  addEverydayCommands(program.commandsGroup('Talk to Piper:'));
  addSetUpCommands(program.commandsGroup('Set up:'));
  addServerCommands(program.commandsGroup('Run the server:'));
  const ownWords = ['-V', '--version', ...program.commands.map((command) => command.name())];
  if (!ownWords.includes(firstWord ?? '')) (await import('./registry-commands.js')).addRegistryCommands(program);
  return program;
}
