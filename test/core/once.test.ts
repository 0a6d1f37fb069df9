import { randomUUID } from 'node:crypto';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { startGitHub } from '../support/github.js';
import { startPiper } from '../support/piper.js';
import { spawnPiper } from '../support/processes.js';

const SENTENCE = 'Create a bug ticket for the login crash on mobile';

let github;
let piper;
beforeAll(async () => {
  github = await startGitHub();
  piper = await startPiper({ GITHUB_API_URL: github.url, PIPER_PROVIDER_TIMEOUT_MS: '3000' });
});
afterEach(() => github.proxy.reset());
afterAll(async () => {
  await piper.stop();
  await github.close();
});

const creating = (user, times = 1) => ({ method: 'POST', path: `${user.repo.path}/issues`, times });
const lookingUp = (user) => ({
  method: 'GET',
  path: `${user.repo.path}/issues`,
  when: ({ query }) => query.has('since'),
});
const titles = async (user) => (await user.repo.issues()).map((issue) => issue.title);
const file = (user, args = {}) => user.run('create_issue', { title: 'Crash', ...args });

describe('exactly one issue', () => {
  test('when one key is sent 20 times at once, and again after the end', async () => {
    const user = await piper.addGitHubUser(github);
    const send = () => user.http('POST', '/intent', { message: SENTENCE, session_id: 's' }, { 'idempotency-key': 'k' });
    const replies = await Promise.all(Array.from({ length: 20 }, send));
    const ids = new Set(replies.map(({ body }) => body.workflow_id));
    expect([...ids]).toEqual([expect.any(String)]);
    await user.workflow([...ids][0]);

    expect(await send()).toMatchObject({ status: 202, body: { workflow_id: [...ids][0], data: { issue_number: 1 } } });
    expect(await titles(user)).toEqual(['Login crash on mobile']);
    expect((await user.get('/conversation/s/context')).total_turns).toBe(1);
  });

  test('when the key comes again after Temporal has forgotten the workflow', async () => {
    const user = await piper.addGitHubUser(github);
    const send = () =>
      user.http('POST', '/commands/create_issue', { title: 'Crash' }, { 'idempotency-key': 'k', prefer: 'wait=50' });
    const { workflow_id } = (await send()).body;
    const { client } = piper.services.temporal;
    await client.workflow.getHandle(workflow_id).result();
    await client.workflowService.deleteWorkflowExecution({
      namespace: 'default',
      workflowExecution: { workflowId: workflow_id },
    });

    expect((await send()).body).toMatchObject({ workflow_id, status: 'completed' });
    expect(await titles(user)).toEqual(['Crash']);
  });

  test('when GitHub saves it and the connection drops', async () => {
    const user = await piper.addGitHubUser(github);
    const fault = github.proxy.drop(creating(user));
    expect(await file(user)).toMatchObject({ status: 'completed', data: { issue_number: 1 } });
    expect(fault.hits).toBe(1);
    expect(await titles(user)).toEqual(['Crash']);
  });

  test('when the look-up before a retry fails with 500 for longer than a send can take to land', async () => {
    const user = await piper.addGitHubUser(github);
    github.proxy.drop(creating(user));
    const failing = github.proxy.answer({ ...lookingUp(user), times: 3 }, { status: 500, body: {} });
    expect(await file(user)).toMatchObject({ status: 'completed', data: { issue_number: 1 } });
    expect(failing.hits).toBe(3);
    expect(await titles(user)).toEqual(['Crash']);
  });

  test('when a request that was lost on the way is sent again', async () => {
    const user = await piper.addGitHubUser(github);
    github.proxy.answer(creating(user), { status: 502, body: {} });
    expect((await file(user)).status).toBe('completed');
    expect(github.proxy.requests(lookingUp(user)).length).toBeGreaterThan(0);
    expect(await titles(user)).toEqual(['Crash']);
  });

  test('when a request lands late, after Piper gave up on it and looked for it in vain', async () => {
    const patient = await startPiper({
      GITHUB_API_URL: github.url,
      PIPER_PROVIDER_TIMEOUT_MS: '1500',
      PIPER_SEND_SETTLE_MS: '60000',
    });
    try {
      const user = await patient.addGitHubUser(github);
      const stalled = github.proxy.stall(creating(user));
      const filing = file(user);
      await expect.poll(() => github.proxy.requests(lookingUp(user)).length, { timeout: 30_000 }).toBeGreaterThan(0);
      stalled.release();
      expect((await filing).status).toBe('completed');
      expect(await titles(user)).toEqual(['Crash']);
    } finally {
      await patient.stop();
    }
  });

  test("when the worker is killed between GitHub's save and its reply", async () => {
    const api = await startPiper({ GITHUB_API_URL: github.url }, { worker: false });
    let worker = await spawnPiper(['worker'], api.env);
    try {
      const user = await api.addGitHubUser(github);
      const held = github.proxy.hold(creating(user));
      const { body } = await user.http('POST', '/intent', { message: SENTENCE });
      await held.saved;
      await worker.kill();
      worker = await spawnPiper(['worker'], api.env);

      expect(await user.workflow(body.workflow_id)).toMatchObject({ status: 'completed', data: { issue_number: 1 } });
      expect(await titles(user)).toEqual(['Login crash on mobile']);
    } finally {
      await worker.kill();
      await api.stop();
    }
  });
});

test('two calls with the same text and no key make two issues', async () => {
  const user = await piper.addGitHubUser(github);
  await file(user);
  await file(user);
  expect(await titles(user)).toEqual(['Crash', 'Crash']);
});

test('a key sent again with another body is refused, and keys are per user', async () => {
  const [one, other] = [await piper.addUser(), await piper.addUser()];
  const headers = { 'idempotency-key': randomUUID() };
  const send = (user, title) => user.http('POST', '/commands/create_issue', { title }, headers);
  const first = await send(one, 'A');
  expect(await send(one, 'B')).toMatchObject({ status: 422, body: { error: { code: 'IDEMPOTENCY_KEY_REUSED' } } });
  const second = await send(other, 'A');
  expect(second.status).toBe(202);
  expect(second.body.workflow_id).not.toBe(first.body.workflow_id);
});

describe("GitHub's refusals", () => {
  test.each([403, 429])('a %i rate limit is waited out as told', async (status) => {
    const user = await piper.addGitHubUser(github);
    github.proxy.answer(creating(user), {
      status,
      headers: { 'retry-after': '2' },
      body: { message: 'secondary rate limit' },
    });
    const { workflow_id } = await file(user);

    const events = await user.socket(`/ws/workflows/${workflow_id}`).closed;
    const retry = events.findIndex((event) => event.type === 'workflow.task_retrying');
    expect(events[retry]).toMatchObject({ task_type: 'create_issue', retry_after_ms: 2000 });
    expect(Date.parse(events[retry + 1].timestamp) - Date.parse(events[retry].timestamp)).toBeGreaterThanOrEqual(2000);
    expect(await titles(user)).toEqual(['Crash']);
  });

  test.each([
    [401, (user) => github.revoke(user.repo.owner), /token/i],
    [
      404,
      (user) => user.run('update_project', { project: 'Mobile App', tracker: { repository: 'nobody/nothing' } }),
      /nobody\/nothing/,
    ],
    [410, (user) => user.repo.disableIssues(), /issues/i],
  ])('a %i fails at once and says what to fix', async (_status, breakIt, advice) => {
    const user = await piper.addGitHubUser(github);
    await breakIt(user);
    const { status, error, response } = await file(user);
    expect(status).toBe('failed');
    expect(error).toMatch(advice);
    expect(response).toContain('Nothing was changed.');
    expect(github.proxy.requests({ method: 'POST', path: /\/issues$/ })).toHaveLength(1);
  });

  test('a write whose ending stays unknown is reported as unknown, not as undone', async () => {
    const user = await piper.addGitHubUser(github);
    github.proxy.drop(creating(user));
    github.proxy.answer(lookingUp(user), { status: 401, body: { message: 'Bad credentials' } });
    const { status, response } = await file(user);
    expect(status).toBe('failed');
    expect(response).toContain('could not confirm');
    expect(response).not.toContain('Nothing was changed');
  });

  test('a label that GitHub dropped is reported', async () => {
    const owner = await piper.addGitHubUser(github);
    const reader = await piper.addUser({ project: null });
    await reader.connect('github', { token: owner.repo.addCollaborator('pull').token });
    await reader.run('create_project', { name: 'Theirs', tracker: { repository: owner.repo.repository } });
    const { data, response } = await file(reader, { labels: ['urgent'] });
    expect(data.dropped_labels).toEqual(['urgent']);
    expect(response).toContain('GitHub dropped the label urgent');
  });

  test('a user with no token borrows none', async () => {
    const owner = await piper.addGitHubUser(github);
    const stranger = await piper.addUser();
    github.proxy.reset();
    const { status, body } = await stranger.http('POST', '/commands/create_issue', {
      title: 'x',
      repository: owner.repo.repository,
    });
    expect([status, body.error.code]).toEqual([424, 'NOT_CONNECTED']);
    expect(github.proxy.requests({ path: new RegExp(`^${owner.repo.path}`) })).toEqual([]);
  });
});

test('an over-long title and body are fitted, with nothing lost', async () => {
  const user = await piper.addGitHubUser(github);
  const title = 'long title '.repeat(40).trim();
  const body = Array.from({ length: 9000 }, (_, line) => `line ${line} 😀`).join('\n');
  const { response } = await file(user, { title, body });

  const [issue] = await user.repo.issues();
  const parts = [issue, ...(await user.repo.comments(1))].map((part) => part.body);
  expect(issue.title.length).toBeLessThanOrEqual(256);
  expect(parts.every((part) => part.length <= 65_536)).toBe(true);
  expect(issue.body.startsWith(title)).toBe(true);
  expect(parts.join('\n').match(/^line \d+ 😀$/gmu)).toEqual(body.split('\n'));
  expect(response).toMatch(/title was too long.*body was too long/s);
});

test('pull requests are not counted as issues', async () => {
  const user = await piper.addGitHubUser(github);
  user.repo.addIssues([{ title: 'Real' }]);
  await user.repo.addPullRequest({ title: 'A change' });
  expect((await user.run('list_issues')).data).toMatchObject({ total_count: 1, issues: [{ title: 'Real' }] });
});

test('a read that GitHub fails is a fallback, never an empty list', async () => {
  const user = await piper.addGitHubUser(github);
  github.proxy.answer({ path: new RegExp(`^${user.repo.path}`) }, { status: 500, body: {} });
  const { status, body } = await user.http('GET', '/commands/list_issues');
  expect(status).toBe(200);
  expect(body).toMatchObject({
    fallback: true,
    error: expect.stringContaining('GitHub'),
    suggestion: expect.any(String),
  });
  expect(body.data).toBeUndefined();
});

test('cancelling during a rate limit files nothing', async () => {
  const user = await piper.addGitHubUser(github);
  github.proxy.answer(creating(user), { status: 429, headers: { 'retry-after': '600' }, body: {} });
  const { workflow_id } = (await user.http('POST', '/commands/create_issue', { title: 'Crash' })).body;
  const stream = user.socket(`/ws/workflows/${workflow_id}`);
  await expect.poll(() => stream.events.at(-1)?.type, { timeout: 30_000 }).toBe('workflow.task_retrying');

  await user.http('POST', `/workflows/${workflow_id}/cancel`);
  expect((await stream.closed).at(-1)).toMatchObject({
    type: 'workflow.cancelled',
    response: expect.stringContaining('Nothing was changed'),
  });
  expect(await titles(user)).toEqual([]);
});

test('a workflow terminated in Temporal does not stay running', async () => {
  const user = await piper.addGitHubUser(github);
  github.proxy.answer(creating(user), { status: 429, headers: { 'retry-after': '600' }, body: {} });
  const { workflow_id } = (await user.http('POST', '/commands/create_issue', { title: 'Crash' })).body;
  await piper.services.temporal.client.workflow.getHandle(workflow_id).terminate();
  expect(await user.workflow(workflow_id)).toMatchObject({
    status: 'cancelled',
    response: expect.stringContaining('terminated'),
  });
});
