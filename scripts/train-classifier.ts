import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { trainShippedWeights } from '../assistant/classify/training.js';
import { registry } from '../commands/registry.js';
import { createLog } from '../config/log.js';
import { packageRoot } from '../config/package-root.js';
import { readSettings } from '../config/settings.js';
import { openLocalEmbedder } from '../knowledge/embedder.js';

const settings = readSettings();
const embedder = openLocalEmbedder(settings);
if (!embedder) throw new Error('The embedding model is not installed. Run npm run setup.');

const options = { commands: registry, embedder, cacheDir: settings.PIPER_CACHE, log: createLog(settings) };
const weights = await trainShippedWeights(options).finally(() => embedder.close());
const rows = weights.map(([name, [taught, scale, bytes]]) => `  ${name}: ['${taught}', ${scale}, '${bytes}'],\n`);
writeFileSync(
  join(packageRoot, 'assistant/classify/shipped-weights.ts'),
  `// Written by scripts/train-classifier.ts, so that a first start need not embed the examples.
import type { PackedWeights } from './meaning.js';

export const SHIPPED_MODEL = '${embedder.model}';

// biome-ignore format: one class a line
export const SHIPPED_WEIGHTS: Record<string, PackedWeights> = {
${rows.join('')}};
`,
);
