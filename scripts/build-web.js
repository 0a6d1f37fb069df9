// Bundles web/ into dist/web. An asset's name holds its hash, so that a browser can keep it for good.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, extname } from 'node:path';
import { build } from 'esbuild';

/** The licence of each package that went into the bundle, which must travel with it. */
function licences(inputs) {
  const packages = new Set(inputs.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []));
  return [...packages].flatMap((folder) =>
    readdirSync(folder)
      .filter((file) => /^licen[cs]e/i.test(file))
      .map((file) => `${folder.split('node_modules/').at(-1)}\n\n${readFileSync(`${folder}/${file}`, 'utf8')}`),
  );
}

export async function buildWeb() {
  const { metafile } = await build({
    entryPoints: ['web/main.tsx', 'web/styles/main.css', 'web/icon.svg'],
    outdir: 'dist/web/assets',
    entryNames: '[name]-[hash]',
    publicPath: '/assets',
    loader: { '.svg': 'copy', '.woff2': 'file' },
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2023',
    metafile: true,
  });
  const assets = Object.keys(metafile.outputs);
  const page = readFileSync('web/index.html', 'utf8').replace(
    /\/assets\/\*(\.\w+)/g,
    (_all, ending) => `/assets/${basename(assets.find((file) => extname(file) === ending))}`,
  );
  writeFileSync('dist/web/index.html', page);
  writeFileSync('dist/web/licenses.txt', licences(Object.keys(metafile.inputs)).join('\n\n'));
}
