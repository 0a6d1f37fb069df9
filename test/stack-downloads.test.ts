import { createHash } from 'node:crypto';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { strToU8, zipSync } from 'fflate';
import { afterEach, beforeEach, expect, inject, test, vi } from 'vitest';
import { obtain } from '../cli/stack/obtain.js';
import { startStackProcess } from './support/stack-process.js';

// A wheel of our own, which the real pip fetches from a local folder.
const wheel = zipSync({
  'demo/bin/demo-server': strToU8('the server'),
  'demo/unwanted.py': strToU8(''),
  'demo-1.0.dist-info/METADATA': strToU8('Metadata-Version: 2.1\nName: demo\nVersion: 1.0\n'),
  'demo-1.0.dist-info/WHEEL': strToU8('Wheel-Version: 1.0\nTag: py3-none-any\n'),
});

const demo = (changes = {}) => ({
  title: 'Demo',
  installed: { names: ['demo-server'], version: /^demo (\S+)/, atLeast: '1.9' },
  folder: 'demo-1.0',
  megabytes: 1,
  wheels: [
    {
      name: 'demo',
      version: '1.0',
      files: /demo-server$/,
      sha256: { any: createHash('sha256').update(wheel).digest('hex') },
      ...changes,
    },
  ],
  command: (folder) => [join(folder, 'demo-server')],
});

let scratch;
let cache;
const quiet = () => {};

beforeEach(() => {
  scratch = mkdtempSync(join(tmpdir(), 'piper-downloads-'));
  cache = join(scratch, 'cache');
  writeFileSync(join(scratch, 'demo-1.0-py3-none-any.whl'), wheel);
  vi.stubEnv('PIP_NO_INDEX', '1');
  vi.stubEnv('PIP_FIND_LINKS', scratch);
});

afterEach(() => {
  vi.unstubAllEnvs();
  rmSync(scratch, { recursive: true });
});

test('two first starts at once leave one whole download, which the next start reuses', async () => {
  const lines = [];
  const report = (line) => lines.push(line);
  const [[file], [same]] = await Promise.all([obtain(demo(), cache, report), obtain(demo(), cache, quiet)]);
  expect(same).toBe(file);
  expect(readFileSync(file, 'utf8')).toBe('the server');
  expect(readdirSync(cache, { recursive: true })).toEqual(['demo-1.0', 'demo-1.0/demo-server']);
  expect(lines[0]).toContain('Downloading Demo (1 MB');

  expect(await obtain(demo(), cache, () => expect.unreachable())).toEqual([file]);
});

test.each([
  ['a wrong hash', { sha256: { any: '0'.repeat(64) } }, 'does not have its pinned SHA-256'],
  ['a version the mirror lacks', { version: '2.0' }, /pip could not download demo 2.0 .*No matching distribution/],
  ['no build for this machine', { sha256: {} }, `no download for ${process.platform}`],
])('%s is named, and nothing enters the cache', async (_, changes, message) => {
  await expect(obtain(demo(changes), cache, quiet)).rejects.toThrow(message);
  expect(readdirSync(cache)).toEqual([]);
});

test('of the programs on PATH, the first that runs and is new enough is used', async () => {
  const scripts = { broken: 'exit 1', old: 'echo demo 1.8.9', fitting: 'echo demo 1.10.0' };
  for (const [name, script] of Object.entries(scripts)) {
    mkdirSync(join(scratch, name));
    writeFileSync(join(scratch, name, 'demo-server'), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  }
  const folders = Object.keys(scripts).map((name) => join(scratch, name));
  vi.stubEnv('PATH', folders.join(delimiter));
  expect(await obtain(demo(), cache, quiet)).toEqual([join(scratch, 'fitting/demo-server')]);
});

test('without pip the stack starts, and says what it lacks and how to get it', async () => {
  const { DATABASE_URL, TEMPORAL_ADDRESS } = inject('stackEnv');
  const folders = { PIPER_HOME: join(scratch, 'home'), PIPER_CACHE: cache, PATH: scratch };
  const { env, missing } = await startStackProcess({ DATABASE_URL, TEMPORAL_ADDRESS, ...folders });
  expect(Object.keys(env)).toEqual(['PIPER_SECRET_KEY']);
  expect(missing.sort()).toEqual([
    expect.stringMatching(/^Chroma is off.*Python 3 with pip.*CHROMA_URL/),
    expect.stringMatching(/^Redis is off.*Python 3 with pip.*REDIS_URL/),
    expect.stringMatching(/^The embedding model is off.*Python 3 with pip/),
  ]);
});
