import { mkdtempSync, readdirSync, rmSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { createLocalClassifier } from '../../assistant/classify/local.js';
import { SHIPPED_MODEL } from '../../assistant/classify/shipped-weights.js';
import { helpCommands } from '../../commands/help.js';
import { createLog } from '../../config/log.js';
import { readSettings } from '../../config/settings.js';

const root = mkdtempSync(join(tmpdir(), 'piper-classifier-'));
afterAll(() => rmSync(root, { recursive: true }));

/** Starts a classifier on an embedder that only counts, since the real one would take seconds over a cold cache. */
async function start(folder, commands = helpCommands, model = 'counting') {
  const state = { embedded: [], logs: [], broken: false };
  const embed = async (texts) => {
    if (state.broken) throw new Error('stopped');
    state.embedded.push(...texts);
    return texts.map(() => new Float32Array(model === SHIPPED_MODEL ? 384 : 2).fill(0.05));
  };
  const log = createLog(readSettings({}), { write: (line) => state.logs.push(line) });
  const embedder = { model, embed, close: async () => {} };
  const classifier = await createLocalClassifier({ commands, embedder, cacheDir: join(root, folder), log });
  const nameOf = async (message) =>
    (await classifier.classify(message, { commands, projectNames: [], learned: [] })).readings[0]?.command.name;
  return Object.assign(state, { nameOf });
}

const filesIn = (folder) =>
  readdirSync(join(root, folder, 'classifier')).map((name) => join(root, folder, 'classifier', name));

test('a start embeds and trains only what changed, and repairs a damaged cache', async () => {
  const [cold] = await Promise.all([start('shared'), start('shared')]);
  expect(cold.embedded.length).toBeGreaterThan(100);
  const files = filesIn('shared');
  expect(files).toHaveLength(3);

  const inodes = () => files.map((path) => statSync(path).ino);
  const before = inodes();
  expect((await start('shared')).embedded).toEqual([]);
  expect(inodes()).toEqual(before);

  const [first, ...others] = helpCommands;
  const grown = await start('shared', [{ ...first, examples: [...first.examples, 'guide me around'] }, ...others]);
  expect(grown.embedded).toContain('guide me around');
  expect(grown.embedded.filter((text) => cold.embedded.includes(text))).toEqual([]);

  for (const path of files) truncateSync(path, 100);
  expect((await start('shared')).embedded).toEqual(cold.embedded);
  expect((await start('shared')).embedded).toEqual([]);
});

test('with the shipped weights a first start embeds nothing, and a new command only a part', async () => {
  const identity = helpCommands.filter(({ name }) => name === 'identity');
  expect((await start('shipped', identity, SHIPPED_MODEL)).embedded.length, 'run scripts/train-classifier.ts').toBe(0);

  const added = { ...identity[0], name: 'juggle', examples: ['juggle three balls', 'keep the clubs in the air'] };
  const grown = await start('shipped', [...identity, added], SHIPPED_MODEL);
  expect(grown.embedded).toContain('keep the clubs in the air');
  expect(grown.embedded.length).toBeLessThan(300);
});

test('a cache that cannot be written and a model that stops cost a warning, without the words', async () => {
  writeFileSync(join(root, 'not-a-folder'), '');
  const started = await start('not-a-folder');
  expect(started.logs.join()).toContain('cannot write its cache');
  started.broken = true;
  expect(await started.nameOf('tell me what time it is now')).toBe('current_time');
  expect(started.logs.at(-1)).toContain('words alone');
  expect(started.logs.join()).not.toContain('what time');
});
