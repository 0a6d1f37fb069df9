import { afterAll, beforeAll, expect, test } from 'vitest';
import { routes } from '../../api/routes/index.js';
import { seedDemo } from '../../cli/demo/seed.js';
import { startPiper, userOf } from '../support/piper.js';

let piper;
let admin;
beforeAll(async () => {
  piper = await startPiper();
  admin = await piper.addUser({ admin: true });
});
afterAll(() => piper.stop());

test('every admin route refuses an ordinary user', async () => {
  const user = await piper.addUser({ project: null });
  const guarded = routes.filter(({ path }) => path.startsWith('/admin/'));
  expect(guarded.length).toBeGreaterThan(3);
  for (const { method, path } of guarded)
    expect([path, (await user.http(method.toUpperCase(), path)).status]).toEqual([path, 403]);
});

test("the overview counts everyone's workflows and failures", async () => {
  const user = await piper.addUser({ project: 'Atlas' });
  const { workflow_id } = await user.run('update_project', { project: 'Atlas', name: 'Apollo' });
  await user.run('update_project', { project: 'Apollo', name: 'Zeus' });
  await user.run('undo', { change: workflow_id });

  const { workflows, dependencies } = await admin.get('/admin/overview');
  expect(workflows.by_type).toEqual(
    expect.arrayContaining([
      { type: 'update_project', total: 2, failed: 0, p50_ms: expect.any(Number), p95_ms: expect.any(Number) },
      { type: 'undo', total: 1, failed: 1, p50_ms: null, p95_ms: null },
    ]),
  );
  expect(workflows.by_day.reduce((sum, { failed }) => sum + failed, 0)).toBe(1);
  expect(dependencies.temporal.status).toBe('up');
});

test('an invitation can be renewed until it is used, and never after', async () => {
  const invite = () =>
    admin.http('POST', '/admin/invitations', { name: 'Maria', workspace: 'Acme', timezone: 'Lisbon' });
  const listed = async () => (await admin.get('/admin/users')).users.find(({ name }) => name === 'Maria');
  const first = await admin.http('POST', '/admin/invitations', { name: 'Maria', admin: true });
  const second = await invite();
  expect(await listed()).toMatchObject({
    invited: true,
    is_admin: false,
    workspaces: ['Acme'],
    timezone: 'Europe/Lisbon',
  });
  expect((await fetch(first.body.url, { redirect: 'manual' })).status).toBe(401);

  const cookie = (await fetch(second.body.url, { redirect: 'manual' })).headers.get('set-cookie').split(';')[0];
  const { data } = await (await fetch(`${piper.url}/api/v1/commands/list_projects`, { headers: { cookie } })).json();
  expect(data.projects).toMatchObject([{ name: 'My Product' }]);
  await fetch(`${piper.url}/api/v1/sign-out`, { method: 'POST', headers: { cookie } });
  expect([(await listed()).invited, (await invite()).status]).toEqual([false, 409]);
  expect((await admin.get('/admin/workspaces')).workspaces).toContainEqual(
    expect.objectContaining({ name: 'Acme', users: 1 }),
  );
});

test("sample data fills a marked workspace of its own, once, and leaves the user's alone", async () => {
  await seedDemo(piper.services, admin.owner.userId);
  const sample = userOf(piper.url, await seedDemo(piper.services, admin.owner.userId));
  const total = async (user, command) => (await user.run(command)).data.total_count;
  expect([(await sample.get('/me')).demo, (await admin.get('/me')).demo]).toEqual([true, false]);
  expect(
    await Promise.all(
      ['list_projects', 'list_issues', 'list_todos', 'list_reminders'].map((command) => total(sample, command)),
    ),
  ).toEqual([2, 7, 3, 1]);
  expect((await sample.run('calendar_today')).data.events).toContainEqual(
    expect.objectContaining({ title: 'Team standup' }),
  );
  expect((await sample.get('/search?q=substitutions')).results.files[0].name).toContain('Shopper interviews');
  expect(await total(admin, 'list_todos')).toBe(0);
});
