import { sql } from 'kysely';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { readSettings } from '../../config/settings.js';
import { chatLinkStore, findLinkHolder } from '../../db/chat-links.js';
import { connectionStore } from '../../db/connections.js';
import { githubOAuth } from '../../integrations/oauth/github.js';
import { googleOAuth } from '../../integrations/oauth/google.js';
import { openPlace } from '../../runtime/trackers.js';
import { freePort } from '../support/google.js';
import { startPiper, userOf } from '../support/piper.js';
import { browserOf, consent, integrationOf, startProviders } from './support.js';

let providers;
let piper;
/** Another API on the same data, with a pool and breakers of its own, and no registration at Google. */
let second;

beforeAll(async () => {
  const PORT = String(await freePort());
  providers = await startProviders(`http://127.0.0.1:${PORT}`);
  piper = await startPiper({ ...providers.env, PORT, PIPER_LOG_LEVEL: 'debug', PIPER_RATE_LIMITS: 'off' });
  second = await startPiper({ ...piper.env, PORT: '0', GOOGLE_CLIENT_ID: '' }, { worker: false });
});
afterEach(() => providers.reset());
afterAll(async () => {
  await Promise.all([piper.stop(), second.stop()]);
  await providers.close();
});

async function newUser() {
  const user = await piper.addUser({ project: null });
  const store = connectionStore(piper.services.db, piper.services.secrets, user.owner);
  return {
    ...user,
    browser: await browserOf(piper, user),
    saved: (provider = 'github') => store.load(provider),
    status: async (provider = 'github') => (await integrationOf(user, provider)).status,
    check: async (provider = 'github') => (await user.http('POST', `/integrations/${provider}/check`)).body,
    notices: async () => (await user.get('/notifications')).notifications,
    /** Time passes, until the token has this long left. */
    async age(leftMs, provider = 'github') {
      const saved = await store.load(provider);
      await store.endRefresh(saved, { ...saved, expires_at: new Date(Date.now() + leftMs).toISOString() });
    },
  };
}

async function connectedUser() {
  const user = await newUser();
  await user.browser.connect('github');
  return user;
}

const grantOf = async (user) => {
  const { token } = await user.saved();
  return [...providers.githubApp.grants].find(({ access_token }) => access_token === token);
};
const refreshing = { when: ({ body }) => body.includes('grant_type=refresh_token') };
const pageOf = async (reply) => [reply.status, reply.headers.get('content-type'), await reply.text()];
const page = (status, words) => [status, expect.stringContaining('text/html'), expect.stringContaining(words)];

describe('connecting in the browser', () => {
  test.each([
    ['github', 'S256'],
    ['google', 'S256'],
    ['slack', null],
  ])('%s is connected, and its token is never shown, logged or stored in the clear', async (provider, pkce) => {
    const user = await newUser();
    expect(await integrationOf(user, provider)).toMatchObject({ status: 'not_connected', oauth: true });
    const address = await user.browser.start(provider);
    expect(address.searchParams.get('code_challenge_method')).toBe(pkce);
    const reply = await user.browser.visit(await consent(provider, address));
    expect([reply.status, reply.headers.get('location')]).toEqual([303, `/settings?connected=${provider}`]);
    expect(await user.check(provider)).toMatchObject({ ok: true, integration: { status: 'connected' } });

    const { token, sealed } = await user.saved(provider);
    const seen = [address, sealed, piper.logs, JSON.stringify(await user.run('list_integrations'))].join();
    for (const secret of [token, providers.env.GITHUB_CLIENT_SECRET]) expect(seen).not.toContain(secret);

    await user.http('DELETE', `/integrations/${provider}`);
    expect([await user.saved(provider), await user.status(provider)]).toEqual([undefined, 'not_connected']);
  });

  test.each([
    ['/projects?tab=1', '/projects?tab=1'],
    ['https://elsewhere.test/', '/'],
    ['//elsewhere.test', '/'],
    ['/\\elsewhere.test', '/'],
  ])('the return path %s leads to %s', async (given, reached) => {
    const { browser } = await newUser();
    const reply = await browser.connect('github', `?return_to=${encodeURIComponent(given)}`);
    expect(reply.headers.get('location')).toBe(reached);
  });

  test('a state works once, even when it arrives twice at the same moment', async () => {
    const { browser } = await newUser();
    const callback = await browser.approve('github');
    await browser.visit(callback, 'HEAD');
    const replies = await Promise.all([browser.visit(callback), browser.visit(callback)]);
    expect(replies.map(({ status }) => status).sort()).toEqual([303, 400]);
    expect(await pageOf(await browser.visit(callback))).toEqual(page(400, 'has been used'));
    expect(providers.github.requests({ path: /access_token/ })).toHaveLength(1);
  });

  test('a state expires', async () => {
    const user = await newUser();
    const callback = await user.browser.approve('github');
    await sql`update oauth_attempts set expires_at = expires_at - interval '10 minutes'`.execute(piper.services.db);
    expect(await pageOf(await user.browser.visit(callback))).toEqual(page(400, 'has expired'));
    expect(await user.status()).toBe('not_connected');
  });

  test('a state is no good to another user, browser or provider, or when changed, and none of that uses it up', async () => {
    const [user, other] = await Promise.all([newUser(), newUser()]);
    const callback = await user.browser.approve('github');
    const state = callback.searchParams.get('state');
    const changed = state.slice(0, 60) + (state[60] === 'A' ? 'B' : 'A') + state.slice(61);
    for (const reply of [
      await other.browser.visit(callback),
      await (await browserOf(piper, user)).visit(callback),
      await user.browser.visit(callback.href.replace('/github/', '/google/')),
      await user.browser.visit(callback.href.replace(state, changed)),
      await user.browser.visit(callback.href.replace(state, '')),
    ]) {
      expect(await pageOf(reply)).toEqual(page(400, 'did not start in this browser'));
    }
    expect(await pageOf(await fetch(callback))).toEqual(page(401, 'not signed in'));
    expect(providers.github.requests({ path: /access_token/ })).toEqual([]);
    expect((await user.browser.visit(callback)).status).toBe(303);
    expect([await user.status(), await other.status()]).toEqual(['connected', 'not_connected']);
  });

  test.each(['github', 'google'])("%s refuses a code from someone else's attempt, by PKCE", async (provider) => {
    const [user, other] = await Promise.all([newUser(), newUser()]);
    const [own, theirs] = await Promise.all([user.browser.approve(provider), other.browser.approve(provider)]);
    own.searchParams.set('code', theirs.searchParams.get('code'));
    expect(await pageOf(await user.browser.visit(own))).toEqual(page(400, 'did not accept the code'));
  });

  test.each([
    ['access_denied', 403, 'Access was not granted at GitHub'],
    ['<b>down</b>', 400, '(no reason given)'],
  ])('the answer %s gives a page, and leaves the earlier connection', async (error, status, words) => {
    const user = await connectedUser();
    const state = (await user.browser.start('github')).searchParams.get('state');
    const callback = `${piper.url}/api/v1/oauth/github/callback?${new URLSearchParams({ state, error })}`;
    expect(await pageOf(await user.browser.visit(callback))).toEqual(page(status, words));
    expect((await user.check()).ok).toBe(true);
  });

  test('an API key leads through a sign-in link to the provider', async () => {
    const { apiKey } = await newUser();
    const hop = (url, headers) => fetch(new URL(url, piper.url), { headers, redirect: 'manual' });
    const link = await hop('/api/v1/oauth/github/start', { authorization: `Bearer ${apiKey}` });
    const { headers } = await hop(link.headers.get('location'), {});
    const start = await hop(headers.get('location'), { cookie: headers.get('set-cookie').split(';')[0] });
    expect(start.headers.get('location')).toContain(`${providers.github.url}/login/oauth/authorize?`);
  });

  test('without a registration OAuth is not on offer, and the error names the settings', async () => {
    const user = userOf(second.url, (await newUser()).apiKey);
    expect(await integrationOf(user, 'google')).toMatchObject({ oauth: false, oauth_url: null });
    await expect(user.get('/oauth/google/start')).rejects.toThrow('GOOGLE_CLIENT_ID and GOOGLE_CLIENT_SECRET');
  });

  test.each([
    [githubOAuth, {}, 'https://github.com/login/oauth/access_token'],
    [githubOAuth, { GITHUB_API_URL: 'https://api.acme.test/api/v3' }, 'https://api.acme.test/login/oauth/access_token'],
    [githubOAuth, { GITHUB_API_URL: 'https://api.acme.ghe.com' }, 'https://acme.ghe.com/login/oauth/access_token'],
    [googleOAuth, {}, 'https://oauth2.googleapis.com/token'],
  ])('the token endpoint follows the address of the API (%#)', (app, env, tokenUrl) => {
    expect(app(readSettings(env)).tokenUrl).toBe(tokenUrl);
  });
});

describe('Slack', () => {
  const person = { provider: 'slack', team_id: 'T000000001', person_id: 'U000000001' };
  const holder = async () => (await findLinkHolder(piper.services.db, person))?.userId;

  test('connecting links the person, in the browser or by their token, and disconnecting unlinks', async () => {
    const [user, other] = await Promise.all([newUser(), newUser()]);
    await user.browser.connect('slack');
    expect(await holder()).toBe(user.owner.userId);
    await other.connect('slack', { token: (await user.saved('slack')).token });
    expect([await holder(), await user.status('slack')]).toEqual([other.owner.userId, 'not_connected']);
    await other.http('DELETE', '/integrations/slack');
    expect(await holder()).toBeUndefined();
  });

  test('a link that was made without a token shows, and can be disconnected', async () => {
    const user = await newUser();
    await chatLinkStore(piper.services.db, user.owner).link(person);
    expect(await user.status('slack')).toBe('connected');
    expect((await user.check('slack')).error.message).toContain('without a token');
    expect([(await user.http('DELETE', '/integrations/slack')).status, await holder()]).toEqual([200, undefined]);
  });

  test("a bot's token and a revoked one link nobody", async () => {
    const user = await newUser();
    let token;
    providers.slack.rewrite({ path: '/api/oauth.v2.access' }, (reply) => {
      token = reply.body.access_token;
      return reply;
    });
    await (await newUser()).browser.connect('slack');
    await expect(user.connect('slack', { token })).rejects.toThrow("a bot's token");
    providers.slack.answer({}, { status: 200, body: { ok: false, error: 'token_revoked' } });
    await expect(user.connect('slack', { token: 'xoxp-old' })).rejects.toThrow(/422.*token_revoked/);
    expect(await chatLinkStore(piper.services.db, user.owner).list()).toEqual([]);
  });
});

describe('keeping a connection', () => {
  test('more callers than the pools have connections, in two APIs, share one refresh and hold nobody up', async () => {
    const user = await connectedUser();
    const before = await user.saved();
    await user.age(-1);
    const held = providers.github.hold(refreshing);
    const sides = [user, userOf(second.url, user.apiKey)];
    const calls = Array.from({ length: 40 }, (_, n) => sides[n % 2].http('POST', '/integrations/github/check'));
    await held.saved;
    for (const side of sides) expect((await side.get('/me')).name).toBe(user.name);
    held.release();
    expect((await Promise.all(calls)).map(({ body }) => body.error)).toEqual(Array(40).fill(null));
    expect(providers.github.requests(refreshing)).toHaveLength(1);
    expect((await user.saved()).refresh_token).not.toBe(before.refresh_token);
  });

  test('the new pair is saved before it is used', async () => {
    const user = await connectedUser();
    await user.age(30_000);
    const stalled = providers.github.stall({ path: '/user' });
    const checking = user.check();
    await stalled.arrived;
    const { token, refresh_token } = await user.saved();
    expect(providers.github.requests({ path: '/user' }).at(-1).headers.authorization).toBe(`token ${token}`);
    expect((await grantOf(user)).refresh_token).toBe(refresh_token);
    stalled.release();
    expect((await checking).ok).toBe(true);
    expect(providers.github.requests(refreshing)).toHaveLength(1);
  });

  test('the lease of a process that died lapses', async () => {
    const user = await connectedUser();
    await user.age(-1);
    await connectionStore(piper.services.db, piper.services.secrets, user.owner).claimRefresh(await user.saved(), 200);
    expect((await user.check()).ok).toBe(true);
  });

  test('Google sends no new refresh token, so the old one is kept', async () => {
    const user = await newUser();
    await user.browser.connect('google');
    const before = await user.saved('google');
    await user.age(-1, 'google');
    expect((await user.run('calendar_today')).fallback).toBeFalsy();
    const after = await user.saved('google');
    expect([after.token === before.token, after.refresh_token]).toEqual([false, before.refresh_token]);
  });

  test('a 401 in a workflow refreshes once, and the issue is filed once', async () => {
    const user = await connectedUser();
    await user.run('create_project', { name: 'App', tracker: { repository: 'maria/app' } });
    providers.github.answer({ method: 'POST', path: /issues$/, times: 1 }, { status: 401, body: {} });
    expect((await user.run('create_issue', { title: 'Crash' })).status).toBe('completed');
    expect(providers.github.requests(refreshing)).toHaveLength(1);
    expect((await user.run('list_issues')).data.issues).toMatchObject([{ title: 'Crash' }]);
    expect([await user.status(), await user.notices()]).toEqual(['connected', []]);
  });

  test('a revoked grant is marked and told once, is not tried again, and connecting again clears it', async () => {
    const user = await connectedUser();
    const stream = user.socket('/ws/notifications?after=0');
    providers.githubApp.grants.delete(await grantOf(user));
    const checks = [...(await Promise.all([user.check(), user.check(), user.check()])), await user.check()];
    for (const check of checks) {
      expect(check).toMatchObject({ error: expect.stringContaining('revoked'), integration: { status: 'reconnect' } });
    }
    expect(providers.github.requests(refreshing)).toHaveLength(1);
    expect(await user.notices()).toMatchObject([{ kind: 'reconnect', text: expect.stringContaining('/github/start') }]);
    await expect.poll(() => JSON.stringify(stream.events)).toContain('no longer accepts');
    stream.close();
    expect((await user.run('list_integrations')).response).toContain('no longer accepts your connection as maria');

    await user.browser.connect('github');
    expect(await user.check()).toMatchObject({ ok: true, integration: { status: 'connected' } });
    providers.githubApp.grants.delete(await grantOf(user));
    await user.check();
    expect(await user.notices()).toHaveLength(2);
  });

  test('a pasted token that is refused is marked and told once, and is cleared if it works again', async () => {
    const user = await connectedUser();
    await user.connect('github', { token: (await user.saved()).token });
    const refusal = providers.github.answer({ path: '/user' }, { status: 401, body: {} });
    await Promise.all([user.check(), user.check()]);
    expect([await user.status(), (await user.notices()).length]).toEqual(['reconnect', 1]);
    refusal.clear();
    expect((await user.check()).integration.status).toBe('connected');
    expect(providers.github.requests(refreshing)).toEqual([]);
  });

  test.each([
    [{ status: 503, body: { error: 'invalid_grant' } }, 'could not be renewed'],
    [{ status: 401, body: 'a gateway is confused' }, 'could not be renewed'],
    [{ status: 200, body: {} }, 'could not be renewed'],
    [{ status: 429 }, 'limiting'],
    [{ status: 401, body: { error: 'invalid_client' } }, 'GITHUB_CLIENT_SECRET'],
  ])('a token endpoint that answers %j marks nothing', async (reply, words) => {
    const user = await connectedUser();
    const outage = providers.github.answer(refreshing, reply);
    await user.age(50_000);
    expect((await user.check()).ok).toBe(true);
    await user.age(-1);
    expect(await user.check()).toMatchObject({ error: expect.stringContaining(words) });
    expect([await user.status(), await user.notices()]).toEqual(['connected', []]);
    outage.clear();
    expect((await user.check()).ok).toBe(true);
  });

  test('disconnecting during a refresh leaves no token behind', async () => {
    const user = await connectedUser();
    await user.age(-1);
    const held = providers.github.hold(refreshing);
    const checking = user.check();
    await held.saved;
    await user.http('DELETE', '/integrations/github');
    held.release();
    expect([(await checking).ok, await user.saved()]).toEqual([false, undefined]);
  });

  test("an outage opens the breaker for requests, and a workflow's calls still go through", async () => {
    const user = await connectedUser();
    const { project } = (await user.run('create_project', { name: 'App', tracker: { repository: 'maria/app' } })).data;
    const asker = userOf(second.url, user.apiKey);
    const outage = providers.github.answer({ path: /^\/(repos|search)/ }, { status: 502 });
    for (let n = 0; n < 5; n++) await asker.http('POST', '/commands/list_issues');
    outage.clear();
    expect(JSON.stringify((await asker.http('POST', '/commands/list_issues')).body)).toContain('keeps failing');
    const { tracker } = await openPlace(second.services, { ...user.owner, source: 'http' }, { project_id: project.id });
    expect(await tracker.labels()).toBeInstanceOf(Array);
  });
});
