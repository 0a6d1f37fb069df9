import { sql } from 'kysely';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { WebSocket } from 'ws';
import { signIn } from '../support/browser-session.js';
import { startPiper } from '../support/piper.js';

let piper;
beforeAll(async () => {
  piper = await startPiper();
});
afterAll(() => piper.stop());

const open = (url) => fetch(url, { redirect: 'manual' });
const call = async (method, path, headers) => (await fetch(`${piper.url}/api/v1${path}`, { method, headers })).status;

test('a link signs one browser in, once, with a cookie that scripts cannot read', async () => {
  const user = await piper.addUser();
  const { url } = (await user.http('POST', '/sign-in-links')).body;
  const [first, second] = (await Promise.all([open(url), open(url)])).sort((a, b) => a.status - b.status);
  expect([first.status, second.status]).toEqual([303, 401]);
  expect(first.headers.get('set-cookie')).toMatch(/HttpOnly; SameSite=Lax/);

  const cookie = first.headers.get('set-cookie').split(';')[0];
  expect(await call('GET', '/me', { cookie })).toBe(200);
  await call('POST', '/sign-out', { cookie });
  expect(await call('GET', '/me', { cookie })).toBe(401);
});

test('an expired link is refused, and a link is no cookie', async () => {
  const user = await piper.addUser();
  const name = (await signIn(user)).split('=')[0];
  const { url } = (await user.http('POST', '/sign-in-links')).body;
  expect(await call('GET', '/me', { cookie: `${name}=${new URL(url).searchParams.get('token')}` })).toBe(401);
  await sql`update sign_ins set expires_at = now() where kind = 'link'`.execute(piper.services.db);
  expect((await open(url)).status).toBe(401);
});

test('revoking a key ends the browser sessions that it opened', async () => {
  const user = await piper.addUser();
  const cookie = await signIn(user);
  await user.http('DELETE', `/keys/${(await user.get('/keys')).keys[0].id}`);
  expect(await call('GET', '/me', { cookie })).toBe(401);
});

test.each([
  ['/settings?tab=keys', '/settings?tab=keys'],
  ['//elsewhere.example', '/'],
  ['/\\elsewhere.example', '/'],
  ['https://elsewhere.example', '/'],
])('a link that asks to go on to %s goes to %s', async (next, expected) => {
  const { url } = (await (await piper.addUser({ project: null })).http('POST', '/sign-in-links')).body;
  expect((await open(`${url}&next=${encodeURIComponent(next)}`)).headers.get('location')).toBe(expected);
});

test("another site's page cannot use the cookie, for a request or a socket", async () => {
  const user = await piper.addUser();
  const cookie = await signIn(user);
  const socket = async (origin) => {
    const client = new WebSocket(`${piper.url}/ws/workflows/${(await user.get('/workflows')).workflows[0].id}`, {
      headers: { cookie },
      origin,
    });
    return new Promise((resolve) =>
      client.on('open', () => resolve('open')).on('error', ({ message }) => resolve(message)),
    );
  };
  expect(await call('POST', '/keys', { cookie, origin: piper.url })).toBe(201);
  expect(await call('POST', '/keys', { cookie, origin: 'http://127.0.0.1:1' })).toBe(403);
  expect(await call('GET', '/me', { cookie, 'sec-fetch-site': 'same-site' })).toBe(403);
  expect(await socket(piper.url)).toBe('open');
  expect(await socket('https://elsewhere.example')).toContain('403');
});

test('a flood of wrong keys gets 429, while a right one still works', async () => {
  // With no Redis the count stays in this Piper, so other tests' wrong keys still get 401.
  const alone = await startPiper({ ...piper.env, REDIS_URL: '' }, { worker: false });
  try {
    const status = async (key) =>
      (await fetch(`${alone.url}/api/v1/me`, { headers: { authorization: `Bearer ${key}` } })).status;
    const statuses = await Promise.all(Array.from({ length: 301 }, () => status('wrong')));
    expect(statuses.filter((one) => one === 429)).toHaveLength(1);
    expect(await status((await piper.addUser({ project: null })).apiKey)).toBe(200);
  } finally {
    await alone.stop();
  }
});
