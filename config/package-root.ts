import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

// This file runs from config/ in tests and from dist/config/ otherwise.
const parent = new URL('..', import.meta.url);
export const packageRoot = fileURLToPath(existsSync(new URL('package.json', parent)) ? parent : new URL('..', parent));
