import { build } from 'esbuild';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { createClient } from '../../client/node.js';
import { startFaultProxy } from '../support/fault-proxy.js';
import { startPiper } from '../support/piper.js';
import { proxyFor } from '../support/tcp-proxy.js';
import { notify, todosOf } from './support.js';

let piper;
let faults;
let line;
beforeAll(async () => {
  piper = await startPiper();
  [faults, line] = await Promise.all([startFaultProxy(piper.url), proxyFor(piper.url)]);
});
afterEach(() => faults.reset());
afterAll(async () => {
  line.close();
  await faults.close();
  await piper.stop();
});

async function userThrough({ url }, options = {}) {
  const user = await piper.addUser({ project: null });
  return { user, client: createClient({ url: `${url}/`, apiKey: user.apiKey, ...options }) };
}

test('a write whose reply is lost, and then meets a 503, is made once', async () => {
  const { user, client } = await userThrough(faults);
  const path = '/api/v1/commands/add_todo';
  faults.drop({ path, times: 1 });
  faults.answer({ path, times: 1 }, { status: 503 });
  const done = await client.settle(await client.run('add_todo', { title: 'Call Ana' }));
  expect(done).toMatchObject({ status: 'completed', entities: [{ kind: 'todo', title: 'Call Ana' }] });
  expect(faults.requests({ path })).toHaveLength(3);
  expect(await todosOf(user)).toEqual(['Call Ana']);
});

test('giving up names the key to go on with, and a request with no key is never repeated', async () => {
  const { user, client } = await userThrough(faults, { retries: 1 });
  faults.drop({ method: 'POST' });
  const error = await client.say('add a todo: call Ana', { session_id: 's' }).catch((error) => error);
  expect(error).toMatchObject({ status: 0, code: 'UNREACHABLE' });
  await expect(client.request('POST', '/keys', {})).rejects.toMatchObject({ status: 0 });
  expect((await user.get('/keys')).keys).toHaveLength(2);
  faults.reset();
  const idempotencyKey = error.details.idempotency_key;
  await client.settle(await client.say('add a todo: call Ana', { session_id: 's' }, { idempotencyKey }));
  expect(await todosOf(user)).toHaveLength(1);
  await expect(client.run('add_todo', {})).rejects.toMatchObject({
    status: 422,
    details: { fields: [{ field: 'title' }] },
  });
  await expect(client.say('hi', {}, { idempotencyKey: 'ключ' })).rejects.toThrow(
    'Idempotency-Key takes printable ASCII',
  );
});

test('an upload reports its progress up to the last byte', async () => {
  const { client } = await userThrough(piper);
  const text = `# Plan\n\nShip the checkout.${'\n'.repeat(150_000)}`;
  const shares = [];
  const onProgress = (sent, total) => shares.push(sent / total);
  const answer = await client.settle(await client.upload(new Blob([text]), { name: 'plan.md' }, { onProgress }));
  expect(answer).toMatchObject({ file: { name: 'plan.md' }, data: { file: { size_bytes: text.length } } });
  expect(shares).toEqual([expect.closeTo(0.44), expect.closeTo(0.87), 1]);
});

test('streams that lose their connection miss nothing and repeat nothing', async () => {
  const { user, client } = await userThrough(line);
  await notify(piper, user, 'before');
  await user.run('add_todo', { title: 'Old' });
  const { workflow_id } = await client.run('delete_todo', { todos: ['Old'] });
  const [events, texts, connections] = [[], [], []];
  client.watch(workflow_id, (event) => events.push(event));
  const stop = client.watchNotifications(({ text }) => texts.push(text), {
    onConnection: (up) => connections.push(up),
  });
  await expect.poll(() => [events.at(-1)?.type, connections]).toEqual(['workflow.waiting', [true]]);

  for (const text of ['first', 'second']) {
    line.down();
    await expect.poll(() => connections.at(-1)).toBe(false);
    await notify(piper, user, text);
    await user.decide(workflow_id, 'approve');
    line.up();
    await expect.poll(() => texts.at(-1)).toBe(text);
  }
  stop();
  expect(texts).toEqual(['first', 'second']);
  await expect.poll(() => events).toEqual(await user.socket(`/ws/workflows/${workflow_id}`).closed);
});

test('a stream that Piper refuses ends with the reason', async () => {
  const { client } = await userThrough(piper);
  const refusal = (watch) => new Promise((onError) => watch(() => {}, { onError }));
  expect(await refusal((...rest) => client.watch('no-such-id', ...rest))).toMatchObject({ status: 404 });
  expect(await refusal(createClient({ url: piper.url, apiKey: 'wrong' }).watchNotifications)).toMatchObject({
    status: 401,
  });
});

test('the client bundles for a browser from its own folder alone', async () => {
  const { metafile } = await build({ entryPoints: ['client/client.ts'], bundle: true, write: false, metafile: true });
  expect(Object.keys(metafile.inputs).filter((file) => !file.startsWith('client/'))).toEqual([]);
});
