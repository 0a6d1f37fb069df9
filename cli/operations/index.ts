import type { Command } from 'commander';

/** An operator's subcommands. Each loads its code only when it runs. */
export function addOperations(program: Command, user: Command): void {
  program
    .command('backup [file]')
    .description('Save the local installation to one file, running or not')
    .action(async (file) => (await import('./backup.js')).backup(file));
  program
    .command('restore <file>')
    .description('Make a new installation in PIPER_HOME from a backup')
    .action(async (file) => (await import('./backup.js')).restore(file));
  program
    .command('rotate-key')
    .description('Seal every stored token with a new secret key')
    .action(async () => (await import('./rotate-key.js')).rotateKey());
  user
    .command('export <name>')
    .description('Print everything stored about a user, as JSON')
    .action(async (name) => (await import('./user-data.js')).printUser(name));
  user
    .command('delete <name>')
    .description('Delete a user and everything stored about them')
    .option('--yes', 'really do it')
    .action(async (name, options) => (await import('./user-data.js')).eraseUser(name, options));
}
