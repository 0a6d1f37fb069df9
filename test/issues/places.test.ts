import { describe, expect, test, vi } from 'vitest';
import { addFiles } from '../support/uploads.js';
import { titled, usePiper } from './setup.js';

const world = usePiper();
const commentsOn = async ({ tracker }, number) => tracker.latestComments(await tracker.get(number), 10);
const setTracker = (user, tracker) => user.run('update_project', { project_id: user.project.id, tracker });

describe.each(['local', 'github'])('attaching on the %s tracker', (provider) => {
  test('links to the file once, says who can open it, and is undone', async () => {
    const user = await world[provider](titled('Login crash'));
    await addFiles(user, { 'trace [1].txt': 'It broke here.' });
    world.hub.proxy.drop({ method: 'POST', path: /comments$/, times: 1 });
    const { response, data } = await user.say('attach the trace to #1');
    expect(response).toMatch(/^Attached a link to .*Only you can open it/s);
    expect(await commentsOn(user, 1)).toMatchObject([{ body: expect.stringContaining(data.attachment_url) }]);

    const open = ({ apiKey }) => fetch(data.attachment_url, { headers: { authorization: `Bearer ${apiKey}` } });
    expect(await (await open(user)).text()).toBe('It broke here.');
    expect((await open(await world.piper.addUser({ project: null }))).status).toBe(404);
    expect((await user.say('undo that')).response).toContain('trace');
    expect(await commentsOn(user, 1)).toEqual([]);
  });
});

test('a tracker without statuses or custom fields says so, and changes nothing', async () => {
  const user = await world.local(titled('A'));
  await expect(user.run('update_issue', { issue: 1, status: 'In Progress' })).rejects.toThrow('has no statuses');
  await expect(user.run('update_issue', { issue: 1, fields: { Points: 3 } })).rejects.toThrow('no custom fields');
  await expect(user.run('create_issue', { title: 'B', fields: { Points: 3 } })).rejects.toThrow('no custom fields');
  await expect(setTracker(user, { default_fields: { Points: 3 } })).rejects.toThrow('no custom fields');
});

describe('a fallback tracker', () => {
  const filing = { method: 'POST', path: /\/issues$/ };
  const denied = { status: 403, body: { message: 'Not accessible' } };
  async function start() {
    const user = await world.github(titled('Unrelated'));
    await setTracker(user, { fallback: { provider: 'local' } });
    const inFallback = async () =>
      (await user.run('list_issues', { repository: 'piper/local', state: 'all' })).data.issues;
    return { ...user, inFallback };
  }

  test('takes an issue that the first refused, says so, and later references reach it', async () => {
    const user = await start();
    world.hub.proxy.answer(filing, denied);
    const { response, data } = await user.say(`file a bug for the login crash, assign to ${user.colleague}`);
    expect(response).toMatch(/piper\/local#1.*fallback tracker.*GitHub denied access/s);
    expect(data).toMatchObject({ used_fallback: true, dropped_assignees: [user.colleague] });
    await user.say('close it');
    await user.say('comment on piper/local#1: seen again');
    expect(await user.inFallback()).toMatchObject([{ title: 'Login crash', state: 'closed', comment_count: 1 }]);
    expect(await user.repo.issues()).toMatchObject([{ title: 'Unrelated', state: 'open', comments: 0 }]);
  });

  test('is not used after an unclear ending, even when the first then refuses', async () => {
    const user = await start();
    world.hub.proxy.drop({ ...filing, times: 1 });
    world.hub.proxy.answer({ method: 'GET', path: filing.path }, denied);
    const { status } = await user.run('create_issue', { title: 'Saved unseen' });
    expect(status).toBe('failed');
    expect(await user.inFallback()).toEqual([]);
    expect(await user.repo.issues()).toHaveLength(2);
  });

  test('is not used for a fault in the request, a short rate limit or a step of a plan', async () => {
    const user = await start();
    expect((await user.run('create_issue', { title: 'A', assignees: ['nobody'] })).status).toBe('failed');
    world.hub.proxy.answer({ ...filing, times: 1 }, { status: 429, headers: { 'retry-after': '1' } });
    expect((await user.run('create_issue', { title: 'B' })).data.used_fallback).toBe(false);
    world.hub.proxy.answer(filing, denied);
    const steps = [
      { command: 'create_issue', args: { title: 'C' } },
      { command: 'close_issue', args: { issue: 'previous' } },
    ];
    expect((await user.run('run_plan', { steps })).status).toBe('failed');
    expect(await user.inFallback()).toEqual([]);
  });
});

test('after a project moves, its undo, follow-up and duplicate check leave the new #1 alone', async () => {
  const user = await world.local();
  await user.say('file a bug for invoices showing the wrong address');
  const labelled = await user.run('update_issue', { issue: 1, add_labels: ['p1'] });
  const when = new Date(Date.now() + 86_400_000).toISOString();
  const { data } = await user.run('follow_up', { issue: 1, when, unless: 'closed', body: 'Any news?' });

  const repo = world.hub.addRepo();
  repo.addIssues([{ title: 'Dark mode', labels: ['bug', 'p1'] }]);
  await user.connect('github', { token: repo.owner.token });
  await setTracker(user, { provider: 'github', repository: repo.repository });

  await user.run('undo', { change: labelled.workflow_id });
  expect((await user.tracker.get(1)).labels).toEqual(['bug']);
  await user.run('snooze_reminder', { reminder: data.reminder.id, when: new Date(Date.now() + 2000).toISOString() });
  await vi.waitFor(async () => expect(await commentsOn(user, 1)).toHaveLength(1), { timeout: 30_000 });
  const again = await user.say('file a bug for invoices showing the wrong address');
  expect(again.data).toMatchObject({ issue_number: 2, similar: [] });
  expect((await repo.issues())[0]).toMatchObject({ comments: 0, labels: [{ name: 'bug' }, { name: 'p1' }] });
});
