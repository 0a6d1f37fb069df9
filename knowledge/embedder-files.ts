import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Settings } from '../config/settings.js';

export const MODEL_NAME = 'all-MiniLM-L6-v2-int8';
export const RUNTIME_VERSION = '1.31.1';

/** Where the embedding model and ONNX Runtime are kept. The local stack downloads them. */
export function embedderFolders(settings: Settings) {
  return {
    model: settings.PIPER_MODEL_DIR ?? join(settings.PIPER_CACHE, MODEL_NAME),
    runtime: join(settings.PIPER_CACHE, `onnxruntime-${RUNTIME_VERSION}`),
  };
}

export function holdsModel(folder: string): boolean {
  return ['model.onnx', 'tokenizer.json'].every((file) => existsSync(join(folder, file)));
}
