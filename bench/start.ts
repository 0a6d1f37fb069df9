import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { spawnPiper } from '../test/support/processes.js';
import { report } from './support.js';

/** From an empty data folder and an empty cache, so the first figure depends on the network. */
export default async function run() {
  const [PIPER_HOME, PIPER_CACHE] = await Promise.all(
    ['home', 'cache'].map((name) => mkdtemp(join(tmpdir(), `piper-${name}-`))),
  );
  try {
    for (const [figure, target] of [
      ['The very first `piper up`, with its downloads'],
      ['A warm `piper up`', { atMost: 10 }],
    ]) {
      const startedAt = performance.now();
      const up = await spawnPiper(['up'], { PIPER_HOME, PIPER_CACHE, PORT: '0', PIPER_LLM: 'none' }, 'Try this');
      report(figure, (performance.now() - startedAt) / 1000, 's', target);
      await up.kill('SIGTERM');
    }
  } finally {
    await Promise.all([PIPER_HOME, PIPER_CACHE].map((folder) => rm(folder, { recursive: true })));
  }
}
