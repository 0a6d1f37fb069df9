import { DateTime } from 'luxon';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { todoStore } from '../../db/todos.js';
import { startGitHub } from '../support/github.js';
import { startLlm } from '../support/llm.js';
import { startPiper } from '../support/piper.js';
import { titles } from './support.js';

let github, llm, piper;

beforeAll(async () => {
  [github, llm] = await Promise.all([startGitHub(), startLlm()]);
  piper = await startPiper({ GITHUB_API_URL: github.url, ...llm.env });
});
afterEach(() => {
  github.proxy.reset();
  llm.reset();
});
afterAll(async () => {
  await piper.stop();
  await Promise.all([github.close(), llm.stop()]);
});

const ago = (time) => DateTime.utc().minus(time).toISO();

async function addTodo(user, title, fields = {}) {
  const todo = { title, due: null, due_time: null, priority: 'normal', project_id: null, ...fields };
  await todoStore(piper.services.db, user.owner).add(todo);
}

async function busyUser() {
  const user = await piper.addGitHubUser(github);
  const { repo } = user;
  const [assignees, colleague] = [[repo.owner.login], repo.addCollaborator()];
  const old = { created_at: ago({ days: 40 }) };
  repo.addIssues([
    { title: 'Login crash', assignees, ...old, closed_at: ago({ hours: 1 }) },
    { title: 'Old news', assignees, ...old, closed_at: ago({ days: 20 }), updated_at: ago({ days: 20 }) },
    { title: 'Their fix', assignees: [colleague.login], ...old, closed_at: ago({ hours: 2 }) },
    { title: 'Pricing page', assignees },
    { title: 'Billing export', assignees, labels: ['blocked'] },
    { title: 'Data loss', labels: ['P0'] },
  ]);
  await repo.addPullRequest({ title: 'Faster search', merged_at: ago({ minutes: 5 }) });
  await repo.addPullRequest({ title: 'New cart', reviewers: assignees }, colleague);
  await addTodo(user, 'Send the deck', { due: ago({ days: 2 }).slice(0, 10), project_id: user.project.id });
  return user;
}

test('an empty account gets one next step', async () => {
  const user = await piper.addUser({ project: null });
  for (const name of ['standup', 'priorities', 'needs_attention', 'what_changed']) {
    const { response, data } = await user.run(name);
    expect(response).toBe(data.next_step);
    expect(response).toContain('create a project');
  }
});

test('each report picks its own part of the same evidence', async () => {
  const user = await busyUser();
  const { data, response, intent } = await user.get('/standup/generate?polish=false');
  expect(intent.category).toBe('status');
  expect(titles(data.done.items)).toEqual(['Faster search', 'Login crash']);
  expect(titles(data.today.items)).toEqual(['Send the deck', 'New cart', 'Pricing page']);
  expect(titles(data.blockers.items)).toEqual(['Billing export']);
  expect(data.meetings).toBeNull();
  expect(response).toContain(`[#1](${data.done.items[1].url}) Login crash`);
  expect(response).toContain('No LLM was used.');

  const attention = (await user.say('what needs my attention?')).data.items;
  expect(attention.map(({ title, reason }) => `${title}: ${reason}`)).toEqual([
    'Send the deck: overdue by 2 days',
    'Data loss: marked urgent',
    'New cart: waiting for your review',
    'Billing export: blocked',
  ]);
  expect((await user.say('top 2 priorities')).data).toMatchObject({
    items: [{}, { title: 'New cart' }],
    total_count: 4,
  });

  const [from, to] = [ago({ days: 21 }).slice(0, 10), ago({ days: 19 }).slice(0, 10)];
  const then = await user.run('what_changed', { from, to });
  expect(then.data).toMatchObject({ total_count: 1, done: { items: [{ title: 'Old news' }] } });

  const report = await user.run('status_report', { polish: false });
  expect(report.data.counts).toEqual({ completed: 2, opened: 3, open: 3 });
  expect(titles(report.data.done.items)).toEqual(['Faster search', 'Login crash', 'Their fix']);
  expect(titles(report.data.risks.items)).toEqual(['Data loss', 'Billing export']);
  expect(report.response).not.toContain('Send the deck');
  expect(llm.requests().filter(({ text }) => text.includes('Login crash'))).toEqual([]);
});

test('a source that failed is named, and the others still answer', async () => {
  const user = await piper.addGitHubUser(github);
  await addTodo(user, 'Send the deck');
  github.revoke(user.repo.owner);
  const { fallback, error, data, response } = await user.run('standup', { polish: false });
  expect(fallback).toBe(true);
  expect(error).toContain('the issues of Mobile App or the pull requests of Mobile App');
  expect(titles(data.today.items)).toEqual(['Send the deck']);
  expect(response).toContain('None in what I could read.');
  expect((await user.run('status_report')).data).toMatchObject({ counts: null, next_step: null });
});

test('a list that was cut short says so', async () => {
  const user = await piper.addGitHubUser(github);
  user.repo.addIssues(Array.from({ length: 101 }, (_, n) => ({ title: `Idea ${n}` })));
  expect((await user.run('needs_attention')).response).toMatch(/only at the 100 most recently updated.* open issues/);
});

test('unassigned issues in the built-in tracker are the user’s own, and nobody else’s', async () => {
  const [user, other] = await Promise.all([piper.addUser(), piper.addUser()]);
  await user.run('create_issue', { title: 'Dark *mode*' });
  const { response, data } = await user.run('priorities');
  expect(data.items).toMatchObject([{ key: '#1', reason: 'open in your project' }]);
  expect(response).toContain('Dark \\*mode\\*');
  expect((await other.run('priorities')).data.items).toEqual([]);
});

test('an LLM can reword an item but add none, and a failed one costs nothing', async () => {
  const user = await piper.addUser({ project: null });
  await addTodo(user, 'bug: login crash on Safari');
  await addTodo(user, 'Pricing page');
  const lines = [
    { number: 1, text: 'Fixing the login crash on Safari' },
    { number: 2, text: 'Pricing page, and launch in Japan' },
    { number: 3, text: 'Hired a designer' },
  ];
  llm.answer('Pricing page', { lines });
  const polished = await user.run('standup');
  expect(polished.data.llm_used).toBe(true);
  expect(polished.response).toMatch(/Fixing the login crash on Safari.*- Pricing page \(todo\)/s);
  expect(polished.response).not.toMatch(/Japan|designer/);

  await addTodo(user, 'Roadmap');
  llm.fail('Pricing page', 400);
  expect((await user.run('standup')).response).toMatch(/bug: login crash on Safari.*No LLM was used/s);
});
