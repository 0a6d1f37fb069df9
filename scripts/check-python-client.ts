// Generates a Python client from a scratch Piper's OpenAPI document, and holds a conversation through it.
// Run it with `npm run setup && npx tsx scripts/check-python-client.ts`. It needs python3 with venv, and PyPI.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { withPiper } from '../bench/support.js';

const folder = await mkdtemp(join(tmpdir(), 'piper-python-'));

async function run([program, ...args], extraEnv = {}) {
  const env = { ...process.env, PATH: `${folder}/venv/bin:${process.env.PATH}`, PYTHONPATH: folder, ...extraEnv };
  const [code] = await once(spawn(program, args, { cwd: folder, env, stdio: 'inherit' }), 'exit');
  if (code !== 0) throw new Error(`${program} ended with ${code}.`);
}

try {
  await run(['python3', '-m', 'venv', 'venv']);
  await run(['pip', 'install', '--quiet', '--disable-pip-version-check', 'openapi-python-client']);
  await withPiper(async ({ url, addUser }) => {
    await run(['openapi-python-client', '--version']);
    const flags = ['--meta=none', '--output-path=piper_client', '--fail-on-warning'];
    await run(['openapi-python-client', 'generate', `--url=${url}/api/v1/openapi.json`, ...flags]);
    const conversation = fileURLToPath(new URL('check-python-client.py', import.meta.url));
    await run(['python', conversation], { PIPER_URL: url, PIPER_API_KEY: (await addUser()).apiKey });
  });
} finally {
  await rm(folder, { recursive: true, force: true });
}
