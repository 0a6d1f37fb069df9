import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { startPiper } from '../support/piper.js';

let piper;
beforeAll(async () => {
  piper = await startPiper();
});
afterAll(() => piper.stop());

async function userWith(...names) {
  const user = await piper.addUser({ project: null });
  for (const name of names) await user.run('create_project', { name });
  return user;
}
const names = async (user, args = {}) =>
  (await user.run('list_projects', args)).data.projects.map(({ name, is_default }) => (is_default ? `${name}*` : name));
const options = ({ requires_clarification, choices }) => requires_clarification && choices.map(({ label }) => label);

test('projects are created, renamed, made default, archived and restored in words', async () => {
  const user = await userWith();
  expect((await user.say('list my projects')).response).toContain('You have no projects');
  await user.say('create a project called Mobile App');
  await user.say('Start a new project named "Café Q3".');
  expect(await names(user)).toEqual(['Mobile App*', 'Café Q3']);
  await user.say('rename the project Mobile App to iOS App');
  await user.say('make cafe q3 my default project');
  expect(await names(user)).toEqual(['iOS App', 'Café Q3*']);
  await user.say('archive the project Café Q3');
  expect([await names(user), await names(user, { status: 'archived' })]).toEqual([['iOS App*'], ['Café Q3']]);
  await user.say('restore the project Café Q3');
  expect((await user.say('find the project about ios')).data.projects).toMatchObject([
    { name: 'iOS App', status: 'active' },
  ]);
  expect((await user.run('list_projects', { limit: 1, offset: 1 })).data).toMatchObject({
    total_count: 2,
    projects: [{ name: 'Café Q3' }],
  });
});

test('a taken name, a bad repository and an unknown tracker are refused before any workflow', async () => {
  const user = await userWith('Atlas');
  const refusal = async (args) => {
    const { status, body } = await user.http('POST', '/commands/create_project', args);
    return `${status} ${body.error.message}`;
  };
  expect(await refusal({ name: 'atlas' })).toMatch(/^409 You already have a project called Atlas/);
  expect(await refusal({ name: 'B', tracker: { repository: 'no-slash' } })).toMatch(/^422 .*owner\/name/);
  expect(await refusal({ name: 'B', tracker: { provider: 'trello' } })).toMatch(/^422 .*trello/);
  expect((await user.get('/workflows')).total_count).toBe(1);
});

describe('project choice', () => {
  test('the default serves when nothing else speaks, turn after turn', async () => {
    const user = await userWith('Mobile App', 'Checkout');
    expect((await user.say('file a bug: fonts are blurry')).response).toContain('in Mobile App');
    expect((await user.say('file a bug: exports time out')).response).toContain('in Mobile App');
  });

  test('a named project wins over a hint, and is left out of the title', async () => {
    const user = await userWith('Mobile App', 'Checkout');
    expect((await user.say('file a bug in Checkout: blank page on mobile')).response).toContain(
      'in Checkout: Blank page on mobile',
    );
  });

  test('a hint picks the project, but asks once when it differs from the last used', async () => {
    const user = await userWith('Atlas', 'Mobile App', 'Checkout');
    expect((await user.say('file a bug for the login crash on mobile')).response).toContain('in Mobile App');
    expect(options(await user.say('file a bug: checkout total is wrong'))).toEqual(['Checkout', 'Mobile App']);
    expect((await user.say('checkout')).response).toContain('in Checkout: Checkout total is wrong');
    expect((await user.say('file a bug: fonts are blurry')).response).toContain('in Checkout');
  });

  test('two that fit are asked about before a write, but not before a read', async () => {
    const user = await userWith('Mobile App', 'Mobile Web');
    expect(options(await user.say('file a bug for the login crash on mobile'))).toEqual(['Mobile App', 'Mobile Web']);
    expect((await user.say('list the open issues')).requires_clarification).toBe(false);
    expect((await user.get('/workflows?type=create_issue')).total_count).toBe(0);
  });

  test('an unconfirmed last used project serves a read, and is confirmed before a write', async () => {
    const user = await userWith('Mobile App', 'Checkout');
    await user.say('list the issues in Checkout');
    expect((await user.say('list the open issues')).response).toContain('in Checkout');
    expect(options(await user.say('file a bug: fonts are blurry'))).toEqual(['Checkout', 'Mobile App']);
    expect((await user.say('2')).response).toContain('in Mobile App');
  });

  test('a new default outranks what the session had confirmed', async () => {
    const user = await userWith('Mobile App', 'Checkout', 'Atlas');
    await user.say('list the issues in Checkout');
    await user.say('file a bug: fonts are blurry');
    await user.say('Checkout');
    await user.say('make Atlas my default project');
    expect((await user.say('file a bug: exports time out')).response).toContain('in Atlas');
  });

  test('an unknown name is an error that lists the known ones', async () => {
    const user = await userWith('Mobile App', 'Checkout');
    const { status, body } = await user.http('POST', '/intent', {
      message: 'file a bug in project Zeus: fonts are blurry',
    });
    expect([status, body.error.message]).toEqual([
      404,
      'There is no project "Zeus". Yours are Mobile App and Checkout.',
    ]);
  });
});

describe('undo', () => {
  test('goes back one request at a time, and marks each receipt', async () => {
    const user = await userWith('Atlas');
    await user.say('rename the project Atlas to Apollo');
    await user.say('set my time zone to Europe/Berlin');
    await user.say('undo that');
    expect((await user.get('/me')).timezone).toBe('UTC');
    await user.say('undo');
    expect(await names(user)).toEqual(['Atlas*']);
    const { activity } = (await user.run('list_activity')).data;
    expect(activity.at(-2)).toMatchObject({
      before: { name: 'Atlas' },
      after: { name: 'Apollo' },
      source: 'http',
      can_undo: false,
      undone_at: expect.any(String),
    });
  });

  test('refuses, with the reason, when the field has changed since', async () => {
    const user = await userWith('Atlas');
    const { workflow_id } = await user.run('update_project', { project: 'Atlas', name: 'Apollo' });
    await user.run('update_project', { project: 'Apollo', name: 'Zeus' });
    expect(await user.run('undo', { change: workflow_id })).toMatchObject({
      status: 'failed',
      error: expect.stringContaining('name of Zeus changed since'),
    });
    expect(await names(user)).toEqual(['Zeus*']);
  });

  test('asks rather than reach past a request that changed nothing', async () => {
    const user = await userWith('Atlas');
    await user.say('rename the project Atlas to Apollo');
    await user.say('make Apollo my default project');
    expect(options(await user.say('undo that'))[0]).toBe('Undo: Changed the name of the project Apollo');
    expect(await names(user)).toEqual(['Apollo*']);
  });
});
