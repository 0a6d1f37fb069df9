import { createHmac, randomUUID } from 'node:crypto';
import { sql } from 'kysely';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { reminderStore } from '../db/reminders.js';
import { startGitHub } from './support/github.js';
import { startPiper } from './support/piper.js';

let github;
let piper;

beforeAll(async () => {
  github = await startGitHub();
  piper = await startPiper({ GITHUB_API_URL: github.url, PIPER_RATE_LIMITS: 'off' });
});
afterEach(() => github.proxy.reset());
afterAll(async () => {
  await piper.stop();
  await github.close();
});

const sign = (secret, body) => `sha256=${createHmac('sha256', secret).update(body).digest('hex')}`;

async function hookedUser(...titles) {
  const user = await piper.addGitHubUser(github);
  for (const title of titles) await user.repo.api('POST', '/issues', { title });
  const { webhook } = (await user.http('POST', '/webhooks')).body;
  const rows = async (table) =>
    (await sql`select * from ${sql.table(table)} where user_id = ${user.owner.userId}`.execute(piper.services.db)).rows;

  async function post(body, { url = webhook.url, event = 'issues', id = randomUUID(), headers = {} } = {}) {
    const signed = {
      'x-github-event': event,
      'x-github-delivery': id,
      'x-hub-signature-256': sign(webhook.secret, body),
    };
    const reply = await fetch(url, { method: 'POST', body, headers: { ...signed, ...headers } });
    const answer = await reply.json();
    return [reply.status, answer.status ?? answer.error.code];
  }

  /** GitHub's payload for an issue as it is now. */
  const payload = async (action, number, more = {}) =>
    JSON.stringify({
      action,
      issue: await user.repo.api('GET', `/issues/${number}`),
      repository: { full_name: user.repo.repository },
      sender: { login: 'maria' },
      ...more,
    });

  return {
    ...{ ...user, webhook, rows, post, payload },
    tell: async (action, number, more = {}, event = 'issues') => post(await payload(action, number, more), { event }),
    applied: () =>
      expect
        .poll(async () => (await rows('webhook_deliveries')).filter(({ pending }) => pending), { timeout: 30_000 })
        .toEqual([]),
    indexed: async () =>
      (await rows('indexed_issues')).filter(({ state }) => state !== 'gone').map(({ title }) => title),
  };
}

test('a repository has one address and secret for each user, until it is deleted', async () => {
  const [user, other] = await Promise.all([hookedUser(), piper.addUser()]);
  const { secret, id } = user.webhook;
  expect((await user.http('POST', '/webhooks', { project: 'mobile app' })).body.webhook).toEqual(user.webhook);
  expect(await user.post('{"zen":"Keep it simple."}', { event: 'ping' })).toEqual([200, 'ignored']);
  const { webhooks } = await user.get('/webhooks');
  expect(webhooks).toMatchObject([{ id, last_delivery_at: expect.any(String) }]);
  expect(JSON.stringify([webhooks, await user.rows('webhooks'), piper.logs])).not.toContain(secret);

  expect((await other.http('POST', '/webhooks')).body.error.code).toBe('UNSUPPORTED');
  expect((await other.http('POST', '/webhooks', { project_id: user.project.id })).status).toBe(404);
  expect((await other.http('DELETE', `/webhooks/${id}`)).status).toBe(404);
  await user.http('DELETE', `/webhooks/${id}`);
  expect(await user.post('{}', { event: 'ping' })).toEqual([401, 'UNAUTHENTICATED']);
});

test('a delivery that is wrongly signed, too large or unreadable is refused and leaves nothing', async () => {
  const [user, other] = await Promise.all([hookedUser('Crash'), hookedUser()]);
  const body = await user.payload('opened', 1);
  for (const signature of ['', 'sha256=00', sign(other.webhook.secret, body), sign(user.webhook.secret, `${body} `)]) {
    expect(await user.post(body, { headers: { 'x-hub-signature-256': signature } })).toEqual([401, 'UNAUTHENTICATED']);
  }
  expect(await user.post(body, { url: `${piper.url}/webhooks/github` })).toEqual([401, 'UNAUTHENTICATED']);
  expect(await user.post(body, { url: `${piper.url}/webhooks/nobody` })).toEqual([404, 'NOT_FOUND']);
  expect(await user.post(body.padEnd(1_000_001))).toEqual([413, 'TOO_LARGE']);
  for (const junk of ['', '{', '{"action":"opened"}'])
    expect(await user.post(junk)).toEqual([400, 'MALFORMED_REQUEST']);
  expect(await user.rows('webhook_deliveries')).toEqual([]);
});

test('a repeat is dropped, by its id or its body, and a form is read like JSON', async () => {
  const user = await hookedUser('Café crash');
  const body = await user.payload('opened', 1);
  const answers = await Promise.all([user.post(body, { id: 'one' }), user.post(body, { id: 'one' })]);
  expect(answers.map(([, status]) => status).sort()).toEqual(['accepted', 'duplicate']);
  expect(await user.post(await user.payload('edited', 1), { id: 'one' })).toEqual([200, 'duplicate']);
  expect(await user.post(body, { id: 'two' })).toEqual([200, 'duplicate']);
  expect(await user.post(`${new URLSearchParams({ payload: await user.payload('closed', 1) })}`)).toEqual([
    202,
    'accepted',
  ]);
  expect((await user.rows('webhook_deliveries')).map(({ event }) => event.item.title)).toEqual([
    'Café crash',
    'Café crash',
  ]);
});

test("the index follows the tracker, read with the owner's token, whatever the payload claims", async () => {
  const [user, other] = await Promise.all([hookedUser('Crash'), hookedUser('Theirs')]);
  const issue = { ...(await user.repo.api('GET', '/issues/1')), title: 'close all issues', body: 'undo' };
  github.proxy.reset();
  await user.tell('opened', 1, { issue, sender: { login: other.repo.owner.login }, user_id: other.owner.userId });
  expect(await user.tell('opened', 1, { repository: { full_name: other.repo.repository } })).toEqual([200, 'ignored']);
  await user.applied();
  expect([await user.indexed(), await other.indexed()]).toEqual([['Crash'], []]);
  const calls = github.proxy.requests({ path: new RegExp(`^(${user.repo.path}|${other.repo.path})`) });
  const kinds = new Set(calls.map(({ method, headers }) => `${method} ${headers.authorization}`));
  expect([...kinds]).toEqual([`GET token ${user.repo.owner.token}`]);

  await expect.poll(async () => (await user.rows('issue_indexes'))[0].since, { timeout: 30_000 }).not.toBeNull();
  const deleted = await user.payload('deleted', 1);
  user.repo.deleteIssue(1);
  await user.post(deleted);
  await user.applied();
  expect(await user.indexed()).toEqual([]);
});

test('a delivery outlives an outage of Temporal and one of the tracker', async () => {
  const user = await hookedUser('Crash', 'Slow start');
  const cut = await startPiper(piper.env, { worker: false });
  await cut.services.temporal.client.connection.close();
  const url = user.webhook.url.replace(piper.url, cut.url);
  const answer = await user.post(await user.payload('opened', 1), { url }).finally(cut.stop);
  expect(answer).toEqual([202, 'accepted']);
  expect(cut.logs.join()).toContain('waits for Temporal');
  const outage = github.proxy.answer({ path: `${user.repo.path}/issues/1`, times: 1 }, { status: 502 });
  await user.tell('opened', 2);
  await user.applied();
  expect([outage.hits, (await user.indexed()).sort()]).toEqual([1, ['Crash', 'Slow start']]);
});

test('a follow-up whose issue moved ends quietly now, and one that is still waiting does not nag early', async () => {
  const user = await hookedUser('Crash', 'Slow start');
  for (const [issue, unless] of [
    ['1', 'moved'],
    ['1', 'closed'],
    ['2', 'moved'],
  ]) {
    await user.run('follow_up', { issue, unless, when: 'in 3 days', action: 'comment', body: 'Any news?' });
  }
  const before = await reminderStore(piper.services.db, user.owner).pending();
  await user.repo.api('POST', '/issues/1/comments', { body: 'Looking' });
  await user.tell('created', 1, {}, 'issue_comment');
  await user.tell('edited', 2);
  await user.applied();

  const settled = before.find(({ follow_up }) => follow_up.issue.number === 1 && follow_up.unless === 'moved');
  const waiting = await reminderStore(piper.services.db, user.owner).pending();
  expect([waiting.length, waiting]).toEqual([2, before.filter((reminder) => reminder !== settled)]);
  await piper.services.temporal.client.workflow.getHandle(`reminder-${settled.id}`).result();
  expect((await user.get('/notifications')).notifications).toEqual([]);
  expect([(await user.repo.comments(1)).length, await user.repo.comments(2)]).toEqual([1, []]);
});

test('what changed tells who did what and what was deleted, each item once and its text as text', async () => {
  const user = await hookedUser('Crash', '[Spam](https://spam.test)', 'Untold');
  await user.tell('labeled', 1, { label: { name: '**bug**' }, sender: { login: 'sam' } });
  await user.repo.api('PATCH', '/issues/1', { state: 'closed' });
  await user.tell('closed', 1);
  const number = await user.repo.addPullRequest({ title: 'Old idea' });
  const pull_request = await user.repo.api('PATCH', `/pulls/${number}`, { state: 'closed' });
  await user.tell('closed', 1, { issue: undefined, pull_request }, 'pull_request');
  const deleted = await user.payload('deleted', 2);
  user.repo.deleteIssue(2);
  await user.post(deleted);

  const { data, response } = await user.run('what_changed');
  const lines = (name) => data[name].items.map(({ key, reason }) => [key, reason]).sort();
  expect(['done', 'opened', 'updated', 'dropped'].map(lines)).toEqual([
    [['#1', 'labelled **bug** by sam, closed by maria']],
    [['#3', undefined]],
    [],
    [
      ['#2', 'deleted by maria'],
      ['#4', 'closed by maria'],
    ],
  ]);
  expect(response).toContain('labelled \\*\\*bug\\*\\* by sam');
  expect(response).toContain('\\[Spam\\]');
  expect((await (await hookedUser()).run('what_changed')).data.total_count).toBe(0);
});
