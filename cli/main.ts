#!/usr/bin/env node
import { CommanderError } from 'commander';
import { EXIT, exitCodeOfError, isExpected } from './exit-codes.js';
import { createProgram } from './program.js';
import { printError } from './terminal.js';

let takesKey = false;

function report(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.ok : EXIT.usage;
  if (isExpected(error)) {
    printError(error, { json: process.argv.includes('--json') });
    const key = error.details?.idempotency_key;
    if (key && takesKey) console.error(`If this was a change, repeat it with --idempotency-key ${key}`);
  } else console.error(error);
  return exitCodeOfError(error);
}

// `piper ... | head` closes the pipe early, which is no fault.
process.stdout.on('error', () => {});

try {
  const program = await createProgram(process.argv[2]);
  program.hook('preAction', (_program, { options }) => {
    takesKey = options.some(({ long }) => long === '--idempotency-key');
  });
  await program.parseAsync();
} catch (error) {
  process.exitCode = report(error);
}
// A failed start can leave a port or a pool open. Output to a pipe is written first.
process.stdout.write('', () => process.exit());
