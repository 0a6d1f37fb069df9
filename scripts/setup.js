// Installs dependencies and builds dist/, each only when its inputs changed. Needs nothing but Node.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { layers } from './layers.js';
import { sourceFiles } from './sources.js';

async function whenChanged(inputs, stampFile, work) {
  const hash = createHash('sha256');
  for (const file of [...inputs, 'package-lock.json']) hash.update(file).update(readFileSync(file));
  const stamp = hash.digest('hex');
  if (existsSync(stampFile) && readFileSync(stampFile, 'utf8') === stamp) return;
  // Work that fails halfway must not leave the earlier stamp standing.
  rmSync(stampFile, { force: true });
  await work();
  writeFileSync(stampFile, stamp);
}

// Progress goes to standard error, so that `piper ... --json` stays parseable on a first run.
function run(program, args) {
  const { status } = spawnSync(program, args, { stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

const callerFolder = process.cwd();
process.chdir(fileURLToPath(new URL('..', import.meta.url)));

// npm lists what it installed in a lockfile of its own. Optional packages differ from machine to machine.
function isInstalled() {
  const packagesIn = (file) => (existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')).packages : {});
  const installed = packagesIn('node_modules/.package-lock.json');
  return Object.entries(packagesIn('package-lock.json')).every(
    ([path, { version, optional }]) => !path || optional || installed[path]?.version === version,
  );
}

if (!isInstalled()) {
  console.error('Installing dependencies...');
  run('npm', ['ci', '--include=dev', '--ignore-scripts', '--loglevel=error']);
}

const sources = sourceFiles();
const sourcesIn = (...folders) => sources.filter((file) => folders.includes(file.split(sep)[0]));
const serverLayers = Object.keys(layers).filter((layer) => layer !== 'web');

await whenChanged(sourcesIn(...serverLayers), 'dist/.piper-stamp', async () => {
  const { build } = await import('esbuild');
  for (const layer of serverLayers) rmSync(`dist/${layer}`, { recursive: true, force: true });
  const entryPoints = sourcesIn(...serverLayers);
  await build({ entryPoints, outdir: 'dist', outbase: '.', platform: 'node', target: 'node20' });
});

await whenChanged([...sourcesIn('workflows', 'domain'), 'workers/bundle.ts'], 'dist/.workflows-stamp', () =>
  run(process.execPath, ['dist/workers/bundle.js']),
);

await whenChanged([...sourcesIn('web', 'client', 'domain'), 'scripts/build-web.js'], 'dist/.web-stamp', async () => {
  rmSync('dist/web', { recursive: true, force: true });
  await (await import('./build-web.js')).buildWeb();
});

process.chdir(callerFolder);
