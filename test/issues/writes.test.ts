import { describe, expect, test } from 'vitest';
import { titled, usePiper } from './setup.js';

const world = usePiper();
const activity = async (user) => (await user.run('list_activity')).data.activity.slice(0, -1);
const comments = async ({ tracker }, number) =>
  (await tracker.latestComments(await tracker.get(number), 100)).map(({ body }) => body);
const LOST = { status: 502, body: { message: 'Bad gateway' } };

describe.each(['local', 'github'])('on the %s tracker', (kind) => {
  test('closing leaves a receipt, closing again says so, and one undo takes back the state, link and note', async () => {
    const user = await world[kind](titled('Crash', 'Crash again'));
    const closed = await user.run('close_issue', { issue: 2, duplicate_of: 1, comment: 'Same trace.' });
    expect(closed.response).toContain('Closed #2 as a duplicate in Mobile App');
    expect((await activity(user)).at(-1)).toMatchObject({
      before: { state: 'open' },
      after: { state: 'closed', close_reason: 'duplicate' },
    });
    expect((await user.say('close #2')).response).toContain('#2 in Mobile App was already closed as a duplicate');
    expect(await activity(user)).toHaveLength(3);

    await user.run('undo', { change: closed.workflow_id });
    expect((await user.tracker.get(2)).state).toBe('open');
    expect(await user.tracker.isLinked(2, { type: 'duplicate_of', other: 1 })).toBe(false);
    expect(await comments(user, 2)).toEqual([]);
  });

  test('undoing a reopening closes the issue for its old reason', async () => {
    const user = await world[kind](titled('Crash'));
    await user.tracker.close(1, 'not_planned');
    expect((await user.say('reopen #1')).response).toContain('Reopened #1');
    await user.say('undo that');
    expect(await user.tracker.get(1)).toMatchObject({ state: 'closed', close_reason: 'not_planned' });
  });

  test('an update keeps other labels, and undo restores each field unless someone has changed it', async () => {
    const user = await world[kind]([{ title: 'Crash', body: 'At start.', labels: ['bug', 'p2'] }]);
    await user.repo?.api('POST', '/milestones', { title: 'Beta' });
    const change = { title: 'Crash!', append: 'On iOS.', add_labels: ['p1'], remove_labels: ['P2'], milestone: 'Beta' };
    const { data } = await user.run('update_issue', { issue: 1, ...change });
    expect(data.issue).toMatchObject({
      title: 'Crash!',
      body: 'At start.\n\nOn iOS.',
      labels: ['bug', 'p1'],
      milestone: 'Beta',
    });
    await user.tracker.assign(1, [user.colleague]);
    await user.run('undo');
    expect(await user.tracker.get(1)).toMatchObject({
      title: 'Crash',
      body: 'At start.',
      labels: ['bug', 'p2'],
      milestone: null,
    });

    await user.say('rename #1 to Mine');
    await user.tracker.update(1, { title: 'Theirs' });
    expect((await user.say('undo that')).response).toContain('Someone has changed the title of #1 since');
    expect((await user.tracker.get(1)).title).toBe('Theirs');
  });

  test('people are added, replaced and taken off, and a stranger changes nothing', async () => {
    const user = await world[kind](titled('Crash'));
    const people = async (message) => (await user.say(message)).data.issue.assignees;
    expect(await people('assign #1 to me')).toEqual([user.me]);
    expect((await user.say('assign it to me')).response).toContain(`was already assigned to ${user.me}`);
    const refused = await user.say('reassign it to zorro');
    expect(refused.response).toMatch(/"zorro" cannot be assigned.*Nothing was changed/s);
    const replaced = await user.run('assign_issue', { issue: 1, assignees: [user.colleague], replace: true });
    expect(replaced.data.issue.assignees).toEqual([user.colleague]);
    await user.run('undo');
    expect((await user.tracker.get(1)).assignees).toEqual([user.me]);
    expect(await people('unassign #1')).toEqual([]);
  });

  test('a long comment is split with nothing lost, and undone whole', async () => {
    const user = await world[kind](titled('Crash'));
    const body = 'abcdefghij'.repeat(7000);
    expect((await user.run('comment_issue', { issue: 1, body })).response).toContain('in 2 comments');
    expect((await comments(user, 1)).join('')).toBe(body);
    await user.run('undo');
    expect(await comments(user, 1)).toEqual([]);
  });

  test('a link that is there already is reported, and gets no receipt', async () => {
    const user = await world[kind](titled('API', 'Screen'));
    expect((await user.say('#1 blocks #2')).response).toMatch(/^Linked.*#1 blocks #2/);
    expect((await user.say('#2 is blocked by #1')).response).toMatch(/^Already linked/);
    expect(await activity(user)).toHaveLength(1);
    await expect(user.run('link_issues', { issue: 1, to: 1 })).rejects.toThrow(/422.*itself/);
    expect((await user.run('link_issues', { issue: 1, to: 9 })).response).toMatch(/#9.*Nothing was changed/s);
  });
});

test('a comment, a link and an edit whose replies are lost each happen once, and keep what was before', async () => {
  const user = await world.github([{ title: 'Crash', body: 'At start.' }, { title: 'Other' }]);
  const { proxy } = world.hub;
  const lost = ['Seen again', 'Related to', 'On iOS'].map((words) =>
    proxy.drop({ when: ({ body }) => body.includes(words), times: 1 }),
  );
  await Promise.all([
    user.run('comment_issue', { issue: 1, body: 'Seen again' }),
    user.run('link_issues', { issue: 1, to: 2 }),
    user.run('update_issue', { issue: 1, append: 'On iOS.' }),
  ]);
  expect(lost.map(({ hits }) => hits)).toEqual([1, 1, 1]);
  expect((await comments(user, 1)).sort()).toEqual(['Related to #2', 'Seen again']);
  expect((await user.tracker.get(1)).body).toBe('At start.\n\nOn iOS.');
  const receipts = await activity(user);
  expect(receipts).toHaveLength(3);
  expect(receipts.find(({ before }) => before).before).toEqual({ body: 'At start.' });
});

test('a label that GitHub drops is reported, and not claimed', async () => {
  const user = await world.github(titled('Crash'));
  world.hub.proxy.answer({ method: 'POST', path: /labels$/ }, { status: 200, body: [] });
  const { response, data } = await user.say('label #1 p1');
  expect(response).toMatch(/#1 in Mobile App is unchanged.*GitHub dropped the label p1/s);
  expect(data).toMatchObject({ changed: false, dropped: ['the label p1'] });
  expect(await activity(user)).toEqual([]);
});

test('an edit that is refused half way has a receipt for the half that was made', async () => {
  const user = await world.github(titled('Crash'));
  world.hub.proxy.answer(
    { method: 'POST', path: /labels$/ },
    { status: 403, body: { message: 'Must have push access' } },
  );
  const { response } = await user.run('update_issue', { issue: 1, title: 'Crash!', add_labels: ['p1'] });
  expect(response).toMatch(/^Renamed #1.*Not done: the label p1/s);
  await user.run('undo');
  expect((await user.tracker.get(1)).title).toBe('Crash');
});

test('a closing whose note is refused is reported as closed, without the note', async () => {
  const user = await world.github(titled('Crash'));
  world.hub.proxy.answer({ method: 'POST', path: /comments$/ }, { status: 403, body: { message: 'Locked' } });
  const { response } = await user.run('close_issue', { issue: 1, comment: 'Shipped.' });
  expect(response).toMatch(/^Closed #1.*Not done: the comment/s);
});

test('an issue is still shown when its comments cannot be read', async () => {
  const user = await world.github(titled('Crash'));
  await user.tracker.comment(1, 'Hello', 'a');
  world.hub.proxy.answer({ path: /comments$/ }, LOST);
  const shown = await user.run('show_issue_details', { issue: 1 });
  expect(shown).toMatchObject({ fallback: true, data: { issue: { title: 'Crash' } } });
  expect(shown.response).toContain('could not read its comments');
});
