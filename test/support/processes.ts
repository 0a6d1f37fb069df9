import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { packageRoot } from '../../config/package-root.js';

const main = join(packageRoot, 'dist/cli/main.js');

/** The built `piper` command as a process that keeps running. Resolves once it prints `readyText`. */
export async function spawnPiper(args, env, readyText = 'ready') {
  const child = spawn(process.execPath, [main, ...args], { env: { ...process.env, ...env } });
  const exited = once(child, 'exit');
  let output = '';
  let ready = false;
  await new Promise((resolve, reject) => {
    const collect = (chunk) => {
      output += chunk;
      if (!ready && output.includes(readyText)) {
        ready = true;
        resolve(undefined);
      }
    };
    child.stdout.on('data', collect);
    child.stderr.on('data', collect);
    exited.then(() => reject(new Error(`piper ${args[0]} ended before it was ready:\n${output}`)));
  });
  return {
    pid: child.pid,
    output: () => output,
    /** Gives the exit code. */
    async kill(signal = 'SIGKILL') {
      child.kill(signal);
      return (await exited)[0];
    },
  };
}

/** Runs the built `piper` command to its end. */
export function runPiper(args, env, input = '') {
  return new Promise((resolve) => {
    const child = execFile(
      process.execPath,
      [main, ...args],
      { env: { ...process.env, ...env } },
      (error, stdout, stderr) => resolve({ code: error?.code ?? 0, stdout, stderr }),
    );
    child.stdin.end(input);
  });
}
