import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { ensureModel } from '../cli/stack/stack.js';
import { readSettings } from '../config/settings.js';
import { openLocalEmbedder } from '../knowledge/embedder.js';
import { embedderFolders } from '../knowledge/embedder-files.js';
import { startModelProcess } from '../knowledge/embedder-process.js';

const settings = readSettings();
const embedder = openLocalEmbedder(settings);
afterAll(() => embedder.close());

const dot = (a, b) => a.reduce((sum, value, at) => sum + value * b[at], 0);
const passage = 'The checkout page times out when a coupon is applied twice. '.repeat(30);

function modelPids() {
  const rows = execFileSync('ps', ['-Aww', '-o', 'pid=,ppid=,args='], { encoding: 'utf8' }).split('\n');
  const columns = rows.filter((row) => row.includes('embedder-child')).map((row) => row.trim().split(/\s+/));
  return columns.filter(([, parent]) => Number(parent) === process.pid).map(([pid]) => Number(pid));
}

function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'piper-model-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

test('sentences that mean the same are close, with no word in common', async () => {
  const [crash, same, other] = await embedder.embed([
    'The app crashes at login',
    'Signing in makes our application fail',
    'Order lunch for Friday',
  ]);
  expect(crash).toHaveLength(384);
  expect(dot(crash, crash)).toBeCloseTo(1, 5);
  expect(dot(crash, same)).toBeGreaterThan(0.4);
  expect(dot(crash, other)).toBeLessThan(0.2);
});

test('a text has one vector, whatever its neighbours and its lane', async () => {
  const [alone] = await embedder.embed(['Plan the launch']);
  const [, batched] = await embedder.embed([passage, 'Plan the launch', 'x'], 'bulk');
  expect(batched).toEqual(alone);
});

test('empty and odd texts embed, and a long one is read up to its 256th token', async () => {
  const vectors = await embedder.embed(['', '\0\ud800 🙂 日本語', passage, passage + 'zebra '.repeat(500_000)]);
  for (const vector of vectors) expect(dot(vector, vector)).toBeCloseTo(1, 5);
  expect(vectors[3]).toEqual(vectors[2]);
});

test('a crashed bulk process fails its own job only, and is replaced', async () => {
  const others = modelPids();
  const own = openLocalEmbedder(settings);
  const job = expect(own.embed(Array(10_000).fill(passage), 'bulk')).rejects.toMatchObject({ kind: 'unavailable' });
  const [bulkPid] = modelPids().filter((pid) => !others.includes(pid));
  // Frozen, it shows that an interactive text does not wait for it.
  process.kill(bulkPid, 'SIGSTOP');
  const [before] = await own.embed(['hello']);
  process.kill(bulkPid, 'SIGKILL');
  await job;
  expect(await own.embed(['hello'], 'bulk')).toEqual([before]);

  await own.close();
  expect(modelPids().filter((pid) => !others.includes(pid))).toEqual([]);
  await expect(own.embed(['hello'])).rejects.toThrow('shutting down');
});

test('an idle process is released', async () => {
  const model = startModelProcess(embedderFolders(settings), 1);
  expect(await model.embed('hello')).toHaveLength(384);
  await expect.poll(modelPids).not.toContain(model.pid);
  expect(model.isUsable()).toBe(false);
});

test('a model folder without the files gives no embedder, and says what it lacks', async () => {
  const elsewhere = { ...settings, PIPER_MODEL_DIR: scratchFolder() };
  expect(openLocalEmbedder(elsewhere)).toBeUndefined();
  expect(await ensureModel(elsewhere, () => {})).toEqual([expect.stringContaining('lacks model.onnx')]);
});

test('a damaged model has a name of its own, and its error names the folder', async () => {
  const folder = scratchFolder();
  copyFileSync(join(embedderFolders(settings).model, 'tokenizer.json'), join(folder, 'tokenizer.json'));
  writeFileSync(join(folder, 'model.onnx'), 'not a model');
  const damaged = openLocalEmbedder({ ...settings, PIPER_MODEL_DIR: folder });
  expect(damaged.model).not.toBe(embedder.model);
  await expect(damaged.embed(['hello'])).rejects.toThrow(folder);
});
