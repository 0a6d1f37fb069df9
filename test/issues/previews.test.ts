import { TestWorkflowEnvironment } from '@temporalio/testing';
import { sql } from 'kysely';
import { describe, expect, onTestFinished, test } from 'vitest';
import { startPiper, userOf } from '../support/piper.js';
import { timeSkippingServerPath } from '../support/time-skipping-server.js';
import { closedNumbers, daysAgo, localUser, many, usePiper } from './setup.js';

const world = usePiper();

describe.each(['local', 'github'])('on the %s tracker', (kind) => {
  test('a filter is previewed exactly, an issue changed since is skipped, and one undo takes back the rest', async () => {
    const stale = { labels: ['bug'], updated_at: daysAgo(40) };
    const user = await world[kind]([
      ...many(4, stale),
      { title: 'Fresh', labels: ['bug'] },
      { title: 'Wish', updated_at: daysAgo(40) },
    ]);
    const { response, approval } = await user.say('close all the stale bugs');
    expect(response).toContain('Close 4 open issues labelled bug, with no activity for 30 days in Mobile App?');
    expect(approval.changes[0]).toMatchObject({
      item: '#1 Issue 1',
      before: { state: 'open' },
      after: { state: 'closed' },
    });
    expect(await closedNumbers(user)).toEqual([]);

    await user.tracker.comment(2, 'Still happens', 'a');
    const done = await user.say('yes except 4');
    expect(done.response).toMatch(/Closed 2 issues.*Skipped 1 issue.*#2.*changed since the preview.*Left out 1/s);
    expect(await closedNumbers(user)).toEqual([1, 3]);
    await user.say('undo that');
    expect(await closedNumbers(user)).toEqual([]);
  });
});

test('several named issues wait for an answer from any session, and never from another user', async () => {
  const [user, other] = [await world.local(many(3)), await world.piper.addUser()];
  await user.say('list the open issues');
  const first = await user.say('close these');
  expect(first.approval.changes).toHaveLength(3);
  await expect(other.decide(first.approval.id, 'approve')).rejects.toThrow(/^404/);
  const elsewhere = userOf(world.piper.url, user.apiKey);
  expect((await elsewhere.decide(first.approval.id, 'reject')).response).toContain('Nothing was changed');
  await expect(user.decide(first.approval.id, 'approve')).rejects.toThrow(/409.*already rejected/);

  await user.tracker.close(3, 'completed');
  const second = await user.say('close 1, 2 and 3');
  expect(second.response).toContain('Close 2 issues in Mobile App? 1 other needs no change.');
  await elsewhere.decide(second.approval.id, 'approve');
  expect(await closedNumbers(user)).toEqual([1, 2, 3]);
  expect((await user.say('close 1 and 2')).response).toContain('none needs the change, so nothing was changed');
});

test('a condition that was not understood never widens a change', async () => {
  const user = await world.local([{ title: 'Login fails' }, { title: 'Export fails' }]);
  for (const message of [
    'close all issues except #2',
    'close all issues filed by dana',
    'close all the login issues',
  ]) {
    expect(await user.say(message)).toMatchObject({ requires_clarification: true, workflow_id: null });
  }
  expect((await user.say('1')).approval.changes.map(({ item }) => item)).toEqual(['#1 Login fails']);
  await expect(user.run('close_issue', { filter: { lables: ['bug'] } })).rejects.toThrow(/422.*lables/);
  await expect(user.run('update_issue', { issue: [1, 2], title: 'Same' })).rejects.toThrow(/one issue at a time/);
  expect(await closedNumbers(user)).toEqual([]);
});

test('a preview holds at most 500 issues, says so, and passes over those that need no change', async () => {
  const user = await world.local([...many(510, { labels: ['triage'] }), ...many(501)]);
  const { approval } = await user.say('label all unassigned issues triage');
  expect(approval.summary).toContain('one change holds at most 500');
  expect(approval.changes).toHaveLength(500);
  expect(approval.changes[0]).toMatchObject({
    item: '#511 Issue 1',
    before: { labels: [] },
    after: { labels: ['triage'] },
  });
});

test("a bulk change keeps to GitHub's writes a minute, shows progress, and can be cancelled while it waits", async () => {
  const user = await world.github(many(6));
  const { db } = world.piper.services;
  const { userId, workspaceId } = user.owner;
  await sql`insert into tracker_writes values (${userId}, ${workspaceId}, 'github', 66)`.execute(db);
  const lost = world.hub.proxy.drop({ method: 'PATCH', path: /issues\/2$/, times: 1 });
  const { approval } = await user.run('close_issue', { filter: {} });
  await user.http('POST', `/approvals/${approval.id}`, { decision: 'approve' });
  const progress = async () => (await user.get(`/workflows/${approval.id}`)).tasks.at(-1).progress;
  // The write whose reply was lost counts twice.
  await expect.poll(progress).toEqual({ done: 3, total: 6 });
  expect(lost.hits).toBe(1);

  await sql`update tracker_writes set writes = 65 where user_id = ${userId} and writes = 66`.execute(db);
  await expect.poll(progress).toEqual({ done: 4, total: 6 });
  await user.http('POST', `/workflows/${approval.id}/cancel`);
  const ended = await user.workflow(approval.id);
  expect(ended.status).toBe('cancelled');
  expect(ended.response).toMatch(/Done before it stopped.*Closed #4/s);
  expect(await closedNumbers(user)).toEqual([1, 2, 3, 4]);
});

test('a preview outlives its worker', async () => {
  const first = await startPiper();
  const user = await localUser(first, many(2));
  const { approval } = await user.say('close 1 and 2');
  await first.stop();
  const second = await startPiper(first.env);
  onTestFinished(second.stop);
  const again = userOf(second.url, user.apiKey);
  expect((await again.say('yes', { session_id: user.session })).data.changed).toHaveLength(2);
  expect(await again.workflow(approval.id)).toMatchObject({ status: 'completed' });
});

test('a preview expires after a day', async () => {
  const executable = { type: 'existing-path', path: await timeSkippingServerPath() };
  const temporal = await TestWorkflowEnvironment.createTimeSkipping({ server: { executable } });
  // This server keeps half of a start that it refuses, so the attributes must be there from the first.
  const keyword = 2;
  await temporal.connection.operatorService.addSearchAttributes({
    namespace: 'default',
    searchAttributes: { PiperUser: keyword, PiperWorkspace: keyword, PiperCommand: keyword },
  });
  const piper = await startPiper({ TEMPORAL_ADDRESS: temporal.address });
  onTestFinished(() => piper.stop().then(() => temporal.teardown()));
  const user = await localUser(piper, many(2));
  const { approval } = await user.run('close_issue', { issue: [1, 2] });
  const status = async () => (await user.get(`/workflows/${approval.id}`)).status;
  const handle = temporal.client.workflow.getHandle(approval.id);
  await expect
    .poll(async () => (await handle.fetchHistory()).events.some((event) => event.timerStartedEventAttributes))
    .toBe(true);

  await temporal.sleep('23h');
  expect(await status()).toBe('waiting');
  await temporal.sleep('61m');
  await expect.poll(status).toBe('cancelled');
  await expect(user.decide(approval.id, 'approve')).rejects.toThrow(/409.*expired/);
  expect(await closedNumbers(user)).toEqual([]);
});
