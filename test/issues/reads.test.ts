import { describe, expect, test } from 'vitest';
import { createClassifier } from '../../assistant/classify/cascade.js';
import { commandNamed, registry } from '../../commands/registry.js';
import { createMetrics } from '../../config/metrics.js';
import { SENTENCES } from './sentences.js';
import { daysAgo, numbersIn, titled, usePiper } from './setup.js';

const world = usePiper();

test('everyday sentences give exactly their arguments, and are never taken for another command', async () => {
  const { local } = await createClassifier({ ...world.piper.services, metrics: createMetrics() });
  const asker = { commands: registry, learned: [], projectNames: [] };
  for (const [name, sentences] of Object.entries(SENTENCES)) {
    for (const [message, args] of Object.entries(sentences)) {
      expect.soft(local.argumentsFor(commandNamed(registry, name), message, asker), message).toEqual(args);
      const { verdict, readings } = await local.classify(message, asker);
      if (verdict === 'sure') expect.soft(readings[0].command.name, message).toBe(name);
    }
  }
});

describe.each(['local', 'github'])('on the %s tracker', (kind) => {
  test('each filter narrows a list, and a page gives the true count', async () => {
    const user = await world[kind]([
      { title: 'Old crash', labels: ['bug', 'p1'], updated_at: daysAgo(45) },
      { title: 'New crash', labels: ['bug'] },
      { title: 'Dark mode' },
      { title: 'Fixed crash', labels: ['bug'], closed_at: daysAgo(2) },
      { title: 'Fixed long ago', closed_at: daysAgo(60) },
    ]);
    await user.repo?.api('POST', '/milestones', { title: 'Beta' });
    await user.tracker.assign(2, [user.me]);
    await user.tracker.update(3, { milestone: 'Beta' });
    const list = async (args) => numbersIn(await user.run('list_issues', args));

    expect(await list({ stale: true })).toEqual([1]);
    expect(await list({ mine: true })).toEqual([2]);
    expect(await list({ unassigned: true, labels: ['bug'] })).toEqual([1]);
    expect(await list({ milestone: 'beta' })).toEqual([3]);
    expect(await list({ state: 'closed', when: 'the past 7 days' })).toEqual([4]);
    expect(numbersIn(await user.say('list the p1 bugs'))).toEqual([1]);
    expect((await user.say('list the issues filed by dana')).response).toContain('not filtered by "filed by dana"');
    expect(numbersIn(await user.run('search_issues', { query: 'crash' }))).toEqual([1, 2, 4]);
    expect((await user.run('list_issues', { limit: 1, offset: 1 })).response).toMatch(/^2 to 2 of 3 open issues in/);
    expect((await user.run('list_milestones')).response).toContain('0 of 1 done');
  });

  test('an issue is found by number, address or title, and shown with its latest comments', async () => {
    const user = await world[kind](titled('Login crashes on iPad', 'Export is slow', 'Export drops rows'));
    for (const n of [1, 2, 3, 4]) await user.tracker.comment(1, `note ${n}`, `a${n}`);
    const { url } = await user.tracker.get(1);
    await user.run('create_project', { name: 'Other' });
    const shown = (issue, more = {}) => user.run('show_issue_details', { issue, ...more });

    expect((await shown('#1')).data.comments.map(({ body }) => body)).toEqual(['note 2', 'note 3', 'note 4']);
    expect((await shown('the login crash bug')).data.issue.number).toBe(1);
    expect((await shown(url, { project: 'Other' })).response).toContain('**Login crashes on iPad** in Mobile App');
    await expect(shown('billing')).rejects.toThrow(/404.*No issue in Mobile App matches "billing"/);

    const asked = await user.say('close the export bug in Mobile App');
    expect(asked.choices.map(({ label }) => label).sort()).toEqual(['#2: Export is slow', '#3: Export drops rows']);
    expect((await user.say('#3')).response).toContain('Closed #3');
  });
});

test("another user's address and another site's are refused", async () => {
  const [owner, other] = [await world.local(titled('Secret')), await world.github(titled('Mine'))];
  const { url } = await owner.tracker.get(1);
  await expect(other.run('close_issue', { issue: url })).rejects.toThrow(/^404/);
  const elsewhere = `https://git.example/${other.repo.repository}/issues/1`;
  await expect(other.run('close_issue', { issue: elsewhere })).rejects.toThrow(/422.*on git.example/);
});

test('the latest comments are found on the last of several pages', async () => {
  const user = await world.github(titled('Busy'));
  for (let n = 1; n <= 101; n++) await user.repo.api('POST', '/issues/1/comments', { body: `note ${n}` });
  const { data } = await user.run('show_issue_details', { issue: `${user.repo.repository}#1` });
  expect(data.comments.map(({ body }) => body)).toEqual(['note 99', 'note 100', 'note 101']);
});

test('pull requests, milestones and releases are listed, and a tracker without them says so', async () => {
  const { repo, run, me } = await world.github();
  const author = repo.addCollaborator();
  await repo.addPullRequest({ title: 'Needs me', reviewers: [me] }, author);
  await repo.addPullRequest({ title: 'Draft', reviewers: [me], draft: true }, author);
  await repo.addPullRequest({ title: 'Forgotten', updated_at: daysAgo(20) });
  await repo.addPullRequest({ title: 'Shipped', merged_at: daysAgo(1) });
  await repo.api('POST', '/milestones', { title: 'Later' });
  await repo.api('POST', '/milestones', { title: 'Late', due_on: daysAgo(5) });
  await repo.api('POST', '/releases', { tag_name: 'v1.0', name: 'First' });
  const pulls = async (args) => (await run('list_pull_requests', args)).data.pull_requests.map(({ title }) => title);

  expect(await pulls({ waiting_on_me: true })).toEqual(['Needs me']);
  expect(await pulls({ stale: true })).toEqual(['Forgotten']);
  expect(await pulls({ state: 'merged' })).toEqual(['Shipped']);
  expect((await run('list_milestones')).response).toMatch(/1\. \[Late\].*overdue since.*\n2\. \[Later\]/);
  expect((await run('list_releases')).response).toMatch(/1\. \[First\].*v1\.0/);
  await expect((await world.local()).run('list_releases')).rejects.toThrow(/422.*has no releases/);
});
