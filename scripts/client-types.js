// Writes the declarations of the package's public export to dist/client/. Run it after a build, before packing.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const [outDir = 'dist/client'] = process.argv.slice(2);
const flags =
  '--ignoreConfig --declaration --emitDeclarationOnly --strict --skipLibCheck --module nodenext --lib es2023 --types node';
const { status } = spawnSync(
  'node_modules/.bin/tsc',
  [...flags.split(' '), '--rootDir', 'client', '--outDir', outDir, 'client/node.ts'],
  {
    cwd: fileURLToPath(new URL('..', import.meta.url)),
    stdio: 'inherit',
  },
);
process.exitCode = status ?? 1;
