// Fails when a source file imports from a layer that scripts/layers.js does not allow it.
import { readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { layers } from './layers.js';
import { sourceFiles } from './sources.js';

const relativeImport = /^(?:import|export)\s+(type\s)?[^;]*?'(\.[^']+)';|\bimport\('(\.[^']+)'\)/gm;

for (const file of sourceFiles()) {
  const [layer] = file.split(sep);
  for (const [, typeOnly, path, dynamicPath] of readFileSync(file, 'utf8').matchAll(relativeImport)) {
    const [target] = join(dirname(file), path ?? dynamicPath).split(sep);
    const allowed = [layer, ...layers[layer]];
    if (allowed.includes(target) || (typeOnly && allowed.includes(`type:${target}`))) continue;
    console.error(`${file}: ${layer}/ may not import ${target}/`);
    process.exitCode = 1;
  }
}
