import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { onTestFinished } from 'vitest';
import { packageRoot } from '../../config/package-root.js';

const built = (file: string) => JSON.stringify(pathToFileURL(join(packageRoot, 'dist', file)));
const script = `
  import { startStack } from ${built('cli/stack/stack.js')};
  import { readSettings } from ${built('config/settings.js')};
  const { env, missing, stop } = await startStack(readSettings(), () => {}, { throwaway: true });
  process.send({ env, missing });
  process.on('disconnect', stop);`;

/** A stack in a process of its own, which a test can kill or give another environment. */
export async function startStackProcess(env: Record<string, string>) {
  const child = spawn(process.execPath, ['--input-type=module', '-e', script], {
    env: { ...process.env, ...env },
    stdio: ['ignore', 'inherit', 'inherit', 'ipc'],
  });
  const exited = once(child, 'exit');
  onTestFinished(async () => {
    if (child.connected) child.disconnect();
    await exited;
  });
  const [stack] = await Promise.race([once(child, 'message'), exited]);
  if (!stack?.env) throw new Error('The stack did not start.');
  const kill = async () => {
    child.kill('SIGKILL');
    await exited;
  };
  return { ...stack, pid: child.pid, kill };
}
