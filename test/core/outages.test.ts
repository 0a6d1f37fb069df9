import { afterAll, afterEach, beforeAll, expect, inject, test } from 'vitest';
import { startPiper, userOf } from '../support/piper.js';
import { proxyFor, startTcpProxy } from '../support/tcp-proxy.js';

const patiently = { timeout: 40_000, interval: 200 };

let piper;
let api;
let proxies;
beforeAll(async () => {
  piper = await startPiper();
  proxies = {
    temporal: await startTcpProxy(inject('stackEnv').TEMPORAL_ADDRESS.split(':')[1]),
    redis: await proxyFor(piper.env.REDIS_URL),
    postgres: await proxyFor(piper.env.DATABASE_URL),
  };
  const through = {
    TEMPORAL_ADDRESS: `127.0.0.1:${proxies.temporal.port}`,
    REDIS_URL: proxies.redis.url,
    DATABASE_URL: proxies.postgres.url,
  };
  api = await startPiper({ ...piper.env, ...through }, { worker: false });
});
const ready = async () => (await fetch(`${api.url}/ready`)).json();
afterEach(async () => {
  for (const proxy of Object.values(proxies)) proxy.up();
  await expect.poll(async () => (await ready()).status, patiently).toBe('ready');
});
afterAll(async () => {
  await api.stop();
  await piper.stop();
  for (const proxy of Object.values(proxies)) proxy.close();
});

const newUser = async () => userOf(api.url, (await piper.addUser()).apiKey);

test.each(['down', 'freeze'])(
  'with Temporal %s, reads go on and a write gets 503 with the key to retry it once',
  async (fault) => {
    const user = await newUser();
    await ready();
    proxies.temporal[fault]();

    const read = await user.http('POST', '/intent', { message: 'list my projects' });
    expect(read).toMatchObject({ status: 200, body: { workflow_id: null, data: { total_count: 1 } } });
    const send = (headers = {}) => user.http('POST', '/commands/create_issue', { title: 'Crash' }, headers);
    const [write, state] = await Promise.all([send(), ready()]);
    expect(write).toMatchObject({
      status: 503,
      body: { error: { code: 'TEMPORAL_UNAVAILABLE', details: { category: 'integration' } } },
    });
    expect(state).toMatchObject({
      ready: false,
      dependencies: { temporal: { status: 'down' }, postgres: { status: 'up' } },
    });
    expect((await user.get('/workflows?type=create_issue')).total_count).toBe(0);

    proxies.temporal.up();
    const headers = { 'idempotency-key': write.body.error.details.idempotency_key, prefer: 'wait=30' };
    await expect.poll(async () => (await send(headers)).body.status, patiently).toBe('completed');
    expect((await user.run('list_issues')).data.total_count).toBe(1);
  },
);

test.each(['down', 'freeze'])(
  'with Redis %s, a conversation goes on and says that its cache is away',
  async (fault) => {
    const user = await newUser();
    const send = (message) =>
      user.http('POST', '/conversation/message', { message, session_id: 's' }, { prefer: 'wait=50' });
    expect((await send('hello')).body.meta.warnings).not.toContain('CACHE_UNAVAILABLE');
    proxies.redis[fault]();

    expect((await send('file a bug for the login crash')).body.status).toBe('completed');
    const { status, headers, body } = await send('show that issue');
    expect([status, body.data.issue.number]).toEqual([200, 1]);
    expect(body.meta.warnings).toContain('CACHE_UNAVAILABLE');
    expect(headers.get('x-ratelimit-limit')).toBe('500');
    expect(await ready()).toMatchObject({ ready: true, status: 'degraded' });
  },
);

test('with Postgres down a request gets 503, and Piper recovers by itself', async () => {
  const user = await newUser();
  proxies.postgres.down();
  expect(await user.http('GET', '/commands/list_projects')).toMatchObject({
    status: 503,
    body: { error: { code: 'UNAVAILABLE' } },
  });
  expect((await fetch(`${api.url}/health`)).status).toBe(200);
  proxies.postgres.up();
  await expect.poll(async () => (await user.http('GET', '/commands/list_projects')).status, patiently).toBe(200);
});
