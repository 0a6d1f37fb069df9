import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { layers } from './layers.js';

/** Every source file, relative to the working directory. */
export function sourceFiles() {
  return Object.keys(layers)
    .filter((layer) => existsSync(layer))
    .flatMap((layer) => readdirSync(layer, { recursive: true }).map((file) => join(layer, file)))
    .filter((file) => /\.(tsx?|css|html|svg)$/.test(file))
    .sort();
}
