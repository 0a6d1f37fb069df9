import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { afterAll, beforeAll, expect, inject, onTestFinished, test } from 'vitest';
import { passageStore } from '../../db/passages.js';
import { longPdf } from '../support/documents.js';
import { startFaultProxy } from '../support/fault-proxy.js';
import { startPiper, userOf } from '../support/piper.js';
import { runPiper, spawnPiper } from '../support/processes.js';
import { startTcpProxy } from '../support/tcp-proxy.js';
import { addFiles, namesFound, searchFor, upload } from '../support/uploads.js';

let chroma;
let piper;
beforeAll(async () => {
  chroma = await startFaultProxy(inject('stackEnv').CHROMA_URL);
  piper = await startPiper({ CHROMA_URL: chroma.url, PIPER_SEARCH_DEADLINE_MS: '20000' });
});
afterAll(async () => {
  await piper.stop();
  await chroma.close();
});

const retention = { 'retention.txt': 'We erase customer records ninety days after an account is closed.' };
const paraphrase = 'how long is client data kept?';
const soon = { timeout: 40_000, interval: 200 };

test('with Chroma down search goes on by words, and vectors follow when it returns or has lost them', async () => {
  const user = await piper.addUser();
  const outage = chroma.answer({}, { status: 503 });
  const { body } = await upload(user, ...Object.entries(retention)[0]);
  expect(body).toMatchObject({ status: 'completed', data: { vectors_pending: true } });
  expect(await searchFor(user, 'erasing')).toMatchObject({
    results: { files: [{ name: 'retention.txt' }] },
    degraded: ['files'],
    fallback: true,
    error: expect.stringContaining('words alone'),
  });

  outage.clear();
  await expect.poll(async () => (await passageStore(piper.services.db, user.owner).library({})).waiting, soon).toBe(0);
  expect(await namesFound(user, paraphrase)).toEqual(['retention.txt']);

  await piper.services.vectors.drop(user.owner);
  expect((await searchFor(user, paraphrase)).error).toContain('being rebuilt');
  await expect.poll(() => searchFor(user, paraphrase), soon).toMatchObject({ degraded: [], results: { files: [{}] } });
});

test('after a change of model search says so, until piper reindex', async () => {
  const provider = createServer(async (request, response) => {
    const { input } = await json(request);
    response.end(JSON.stringify({ data: input.map((_, index) => ({ index, embedding: [1, 0, 0] })) }));
  });
  await once(provider.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${provider.address().port}`;
  const env = { ...piper.env, PIPER_EMBEDDINGS_MODEL: 'tiny', PIPER_EMBEDDINGS_URL: url };
  const changed = await startPiper(env, { worker: false });
  onTestFinished(() => changed.stop().then(() => void provider.close()));
  const user = await piper.addUser();
  await addFiles(user, retention);

  const headers = { authorization: `Bearer ${user.apiKey}` };
  const search = async (query) => (await fetch(`${changed.url}/api/v1/search?q=${query}`, { headers })).json();
  expect(await search('erase')).toMatchObject({ results: { files: [{}] }, error: expect.stringContaining('reindex') });
  expect((await runPiper(['reindex'], env)).stdout).toContain('with tiny');
  expect(await search('zeppelin')).toMatchObject({ results: { files: [{}] }, degraded: [] });
});

test('a worker killed in the middle of a file leaves each passage once', async () => {
  const user = await piper.addUser({ project: null });
  const env = { ...piper.env, PIPER_TASK_QUEUE: `${piper.env.PIPER_TASK_QUEUE}-apart` };
  const [api, worker] = await Promise.all([startPiper(env, { worker: false }), spawnPiper(['worker'], env)]);
  onTestFinished(() => Promise.all([api.stop(), worker.kill()]));
  const held = chroma.hold({ path: /upsert$/ });
  const { body } = await upload(userOf(api.url, user.apiKey), 'long.pdf', longPdf(3), {}, {});
  await held.saved;
  await worker.kill();
  held.release();
  const next = await startPiper(env);
  onTestFinished(() => next.stop());

  const { data } = await user.workflow(body.workflow_id);
  const { vectors, db } = piper.services;
  const kept = await (await vectors.find(user.owner)).nearest((await vectors.embed(['chapter']))[0], 100);
  expect(data.outcome).toBe('added');
  expect(kept).toHaveLength(data.passage_count);
  expect(await passageStore(db, user.owner).library({})).toMatchObject({
    passage_count: data.passage_count,
    waiting: 0,
  });
});

test('with Temporal down an upload is a 503 that lists nothing, and its key then stores it once', async () => {
  const temporal = await startTcpProxy(piper.env.TEMPORAL_ADDRESS.split(':')[1]);
  const api = await startPiper({ ...piper.env, TEMPORAL_ADDRESS: `127.0.0.1:${temporal.port}` }, { worker: false });
  onTestFinished(() => api.stop().then(temporal.close));
  const user = await piper.addUser({ project: null });
  const send = (through) => upload(through, 'a.txt', 'Text.', {}, { 'idempotency-key': 'k', prefer: 'wait=50' });
  temporal.down();
  expect((await send(userOf(api.url, user.apiKey))).status).toBe(503);
  expect((await user.get('/files')).files).toEqual([]);
  expect((await send(user)).body.data.outcome).toBe('added');
});
