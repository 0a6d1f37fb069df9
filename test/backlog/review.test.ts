import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { startGitHub } from '../support/github.js';
import { startPiper } from '../support/piper.js';
import { spawnPiper } from '../support/processes.js';

let github;
let piper;
beforeAll(async () => {
  github = await startGitHub();
  piper = await startPiper({ GITHUB_API_URL: github.url });
});
afterEach(() => github.proxy.reset());
afterAll(async () => {
  await piper.stop();
  await github.close();
});

const daysAgo = (days) => new Date(Date.now() - days * 86_400_000).toISOString();
const aged = (days) => ({ created_at: daysAgo(days), updated_at: daysAgo(days) });
const chores = (length) =>
  Array.from({ length }, (_, n) => ({
    title: `Chore ${n}`,
    body: 'x '.repeat(500),
    ...aged(400),
    closed_at: daysAgo(400),
  }));
const page = (user, number) => ({
  path: `${user.repo.path}/issues`,
  when: ({ query }) => query.get('page') === `${number}`,
});

async function userWithBacklog() {
  const user = await piper.addGitHubUser(github);
  user.repo.addIssues([
    { title: 'Checkout is slow on Safari', labels: ['performance'], ...aged(40) },
    { title: 'Wrong tax on invoices', labels: ['billing'], assignees: [user.repo.owner.login], ...aged(20) },
    { title: 'Old chore', ...aged(21), closed_at: daysAgo(2), updated_at: daysAgo(2) },
    { title: 'Slow checkout in Safari', ...aged(10) },
    { title: 'Billing page needs a download button', ...aged(1) },
  ]);
  return user;
}

test("a project's status gives real figures and a weekly trend", async () => {
  const user = await userWithBacklog();
  const { intent, data } = await user.say('how is the Mobile App project going?');
  expect(intent).toMatchObject({ action: 'get_project_status', category: 'status' });
  const { trend, ...figures } = data.metrics;
  expect(figures).toEqual({
    open_issues: 4,
    closed_issues: 1,
    unassigned_issues: 3,
    stale_issues: 1,
    unlabelled_issues: 2,
    median_open_age_days: 15,
    opened_last_7_days: 1,
    closed_last_7_days: 1,
  });
  const total = (field) => trend.reduce((sum, week) => sum + week[field], 0);
  expect([trend.length, total('opened'), total('closed')]).toEqual([12, 5, 1]);
  expect(data.project).toMatchObject({ id: user.project.id, status: 'active', metrics: data.metrics });
  expect(Math.round((Date.now() - Date.parse(data.last_activity)) / 86_400_000)).toBe(1);
});

test('a tracker that fails gives a fallback and no figures', async () => {
  const user = await userWithBacklog();
  await user.run('get_project_status');
  github.proxy.answer({ path: `${user.repo.path}/issues` }, { status: 500 });
  expect(await user.run('get_project_status')).toMatchObject({ fallback: true, data: { metrics: null } });
});

test('an analysis names stale, unowned and repeated work and waiting pull requests, and forgets deleted issues', async () => {
  const user = await userWithBacklog();
  await user.repo.addPullRequest({ title: 'Speed up checkout' });
  await user.repo.addPullRequest({ title: 'Not ready', draft: true });
  await user.run('get_project_status');
  user.repo.deleteIssue(5);
  const { data } = await user.say('analyze the repository');
  expect(data).toMatchObject({
    metrics: { open_issues: 3 },
    stale: [{ number: 1 }],
    unassigned: [{ number: 1 }, { number: 4 }],
    duplicates: { total_count: 1, pairs: [{ issue: { number: 4 }, original: { number: 1 } }] },
    pull_requests: { total_count: 1, longest: [{ title: 'Speed up checkout' }] },
  });
  expect(data.trend).toHaveLength(12);
});

test.each(['built-in', 'GitHub'])(
  'triage on the %s tracker changes nothing until approved, and proposes nothing twice',
  async (kind) => {
    const user = await (kind === 'GitHub' ? piper.addGitHubUser(github) : piper.addUser());
    await user.run('create_issue', { title: 'Checkout is slow on Safari', labels: ['performance'] });
    await user.run('create_issue', { title: 'Slow checkout in Safari' });
    const second = async () => (await user.run('show_issue_details', { issue: 2 })).data.issue;
    const { approval } = await user.say('triage the backlog');
    expect(approval.changes).toMatchObject([{ after: { labels: ['performance'], duplicate_of: '#1' } }]);
    expect((await second()).labels).toEqual([]);
    await user.decide(approval.id, 'approve');
    expect((await user.workflow(approval.id)).status).toBe('completed');
    expect(await second()).toMatchObject({ labels: ['performance'], state: 'open' });
    expect((await user.run('triage_issues')).response).toContain('no label or duplicate to propose');
  },
);

test('an analysis can be cancelled part way', async () => {
  const user = await piper.addGitHubUser(github);
  user.repo.addIssues(chores(250));
  github.proxy.answer(page(user, 2), { status: 500 });
  const { workflow_id } = (await user.http('POST', '/commands/analyze_repository', {})).body;
  await expect
    .poll(async () => (await user.get(`/workflows/${workflow_id}`)).tasks[0]?.progress)
    .toEqual({ done: 100 });
  await user.http('POST', `/workflows/${workflow_id}/cancel`, {});
  expect((await user.workflow(workflow_id)).status).toBe('cancelled');
});

test('after its worker is killed an analysis goes on from the same page, and its history holds no issues', async () => {
  const api = await startPiper(
    { ...piper.env, PIPER_TASK_QUEUE: `${piper.env.PIPER_TASK_QUEUE}-2` },
    { worker: false },
  );
  const workers = [await spawnPiper(['worker'], api.env)];
  try {
    const user = await api.addGitHubUser(github);
    user.repo.addIssues(chores(1000));
    const stalled = github.proxy.stall({ ...page(user, 6), times: 1 });
    const { workflow_id } = (await user.http('POST', '/commands/analyze_repository', {})).body;
    await stalled.arrived;
    await workers[0].kill();
    workers.push(await spawnPiper(['worker'], api.env));

    const { status, response } = await user.workflow(workflow_id);
    expect([status, response]).toEqual(['completed', expect.stringContaining('1,000 closed')]);
    expect(github.proxy.requests(page(user, 2))).toHaveLength(1);
    const { historyLength, historySize } = await api.services.temporal.client.workflow
      .getHandle(workflow_id)
      .describe();
    expect(historyLength).toBeLessThan(60);
    expect(historySize).toBeLessThan(30_000);
  } finally {
    await Promise.all(workers.map((worker) => worker.kill()));
    await api.stop();
  }
});
