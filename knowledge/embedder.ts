import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { constants, setPriority } from 'node:os';
import { join } from 'node:path';
import type { Settings } from '../config/settings.js';
import { PiperError } from '../domain/errors.js';
import { embedderFolders, holdsModel, MODEL_NAME } from './embedder-files.js';
import { type ModelProcess, startModelProcess } from './embedder-process.js';

const BULK_IDLE_MS = 20_000;
/** Far more than the 256 tokens the model reads, and little enough to tokenize at once. */
const MAX_CHARACTERS = 4000;

/** Someone is waiting for an `interactive` text, so it never queues behind `bulk` work. */
type Lane = 'interactive' | 'bulk';

export interface Embedder {
  /** Vectors can be compared only when the same model made them. */
  model: string;
  /** A vector of length one for each text, so that a dot product is the cosine. The default lane is interactive. */
  embed(texts: string[], lane?: Lane): Promise<Float32Array[]>;
  close(): Promise<void>;
}

export function dot(one: Float32Array, other: Float32Array): number {
  let sum = 0;
  for (let at = 0; at < one.length; at++) sum += (one[at] ?? 0) * (other[at] ?? 0);
  return sum;
}

function nameByContent(folder: string): string {
  const hash = createHash('sha256').update(readFileSync(join(folder, 'model.onnx')));
  return `custom-${hash.digest('hex').slice(0, 12)}`;
}

function yieldToOthers(pid: number): void {
  try {
    setPriority(pid, constants.priority.PRIORITY_BELOW_NORMAL);
  } catch {
    // Piper itself already runs at a lower priority.
  }
}

/** Undefined when the model's files are absent. Nothing is loaded until the first text. */
export function openLocalEmbedder(settings: Settings): Embedder | undefined {
  const folders = embedderFolders(settings);
  if (!holdsModel(folders.model) || !existsSync(folders.runtime)) return undefined;
  const lanes: Partial<Record<Lane, ModelProcess>> = {};
  let closed = false;

  function processFor(lane: Lane): ModelProcess {
    if (closed) throw new PiperError('unavailable', 'Piper is shutting down. Try again when it is back.');
    if (lanes[lane]?.isUsable()) return lanes[lane];
    const started = startModelProcess(folders, lane === 'bulk' ? BULK_IDLE_MS : undefined);
    if (lane === 'bulk' && started.pid) yieldToOthers(started.pid);
    lanes[lane] = started;
    return started;
  }

  return {
    model: settings.PIPER_MODEL_DIR ? nameByContent(folders.model) : MODEL_NAME,
    async embed(texts, lane = 'interactive') {
      const vectors: Float32Array[] = [];
      // One at a time, so that calls on the same lane take turns.
      for (const text of texts) vectors.push(await processFor(lane).embed(text.trim().slice(0, MAX_CHARACTERS)));
      return vectors;
    },
    async close() {
      closed = true;
      await Promise.all(Object.values(lanes).map((lane) => lane.end()));
    },
  };
}
