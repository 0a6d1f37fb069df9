import axe from 'axe-core';
import { sql } from 'kysely';
import { afterAll, afterEach, beforeAll, expect, onTestFinished, test } from 'vitest';
import { notificationStore } from '../../db/notifications.js';
import { openPage, startBrowser } from '../support/browser.js';
import { startGitHub } from '../support/github.js';
import { startPiper, userOf } from '../support/piper.js';
import { proxyFor } from '../support/tcp-proxy.js';

const HOSTILE = '<img src=x onerror=alert(1)> [a](javascript:alert(1)) ![b](http://127.0.0.1:9/b.png) **c** </title>';
const MARKUP = 'img, #app script, a[href^="javascript"], a[href*="127.0.0.1:9/"]';

let github;
let piper;
let browser;
let page;
let problems;

beforeAll(async () => {
  github = await startGitHub();
  [piper, browser] = await Promise.all([startPiper({ GITHUB_API_URL: github.url }), startBrowser()]);
});
afterEach(async () => {
  await page?.context().close();
  expect(problems?.splice(0) ?? []).toEqual([]);
});
afterAll(() => Promise.all([browser?.close(), piper?.stop(), github?.close()]));

/** Opens a user's sign-in link in a browser of their own. */
async function visit(user, path = '/', { origin = piper.url, ...options } = {}) {
  const { search } = new URL((await user.http('POST', '/sign-in-links')).body.url);
  ({ page, problems } = await openPage(browser, origin, options));
  await page.goto(`/sign-in${search}&next=${encodeURIComponent(path)}`);
  await page.locator('h1').waitFor();
}

const button = (name, within = page) => within.getByRole('button', { name, exact: typeof name === 'string' });
const sees = (text, within = page) => within.getByText(text).first().waitFor();
const open = (name) => page.getByRole('navigation', { name: 'Pages' }).getByRole('link', { name }).click();
const titles = async (user, state) => (await user.run('list_issues', { state })).data.issues.map(({ title }) => title);
const expectOnly = (pattern) => expect(problems.splice(0).filter((problem) => !pattern.test(problem))).toEqual([]);

async function say(message) {
  await page.getByLabel('Message').fill(message);
  await page.keyboard.press('Enter');
}

async function expectAccessible() {
  await page.locator('.skeleton').first().waitFor({ state: 'detached' });
  if (!(await page.evaluate('window.axe !== undefined'))) await page.evaluate(axe.source);
  const { violations } = await page.evaluate('axe.run({ preload: false, resultTypes: ["violations"] })');
  expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
}

test('a first visit files an issue, shows its steps live across a reload, and opens its page', async () => {
  const user = await piper.addUser({ admin: true });
  await visit(user);
  await button(/File an issue/).click();
  // Holding the table keeps the workflow at its last step for as long as the test looks.
  await piper.services.db.transaction().execute(async (trx) => {
    await sql`lock table local_issues in exclusive mode`.execute(trx);
    await page.keyboard.type('checkout freezes on Safari\n');
    const running = page.getByRole('listitem').filter({ hasText: 'Create issue' }).getByLabel('running');
    await running.waitFor();
    await page.reload();
    await running.waitFor();
  });
  await sees('Completed · 3 steps');
  await button('Good reply').click();
  await page.getByRole('button', { name: 'Good reply', pressed: true }).waitFor();
  await page.locator('a.row', { hasText: 'Checkout freezes on Safari' }).click();
  await page.getByRole('heading', { name: 'Checkout freezes on Safari' }).waitFor();
  expect(page.url()).toBe((await user.run('list_issues')).data.issues[0].url);

  await page.getByRole('textbox', { name: 'Comment' }).fill('Seen on **iOS** too');
  await button('Comment').click();
  await page.locator('strong', { hasText: 'iOS' }).waitFor();
});

test('hostile text stays text on every page that shows it, and each page is accessible', async () => {
  const user = await piper.addUser({ project: HOSTILE });
  await user.run('create_issue', { title: HOSTILE, body: HOSTILE, assignees: ['me'], session_id: 'hostile' });
  await user.run('add_todo', { title: HOSTILE });
  async function expectText(where) {
    await sees(HOSTILE, where);
    await expectAccessible();
    expect(await page.locator(MARKUP).count()).toBe(0);
  }
  await visit(user, '/chat/hostile');
  await say('list the open issues');
  await page.locator('.turn').nth(1).locator('a.row').waitFor();
  await expectText(page.locator('.prose'));
  await open('Today');
  await expectText(page.getByRole('region', { name: 'Priorities' }));
  await open('Activity');
  await expectText(page.getByRole('region', { name: 'Receipts' }));
  await open('Projects');
  await page.locator('a.row').click();
  await expectText(page.getByRole('region', { name: 'Issues' }));
  await page.locator('a.row').click();
  // A body is Markdown, so it is formatted, but holds no HTML, image or script link.
  await sees('<img src=x onerror=alert(1)> [a](javascript:alert(1)) [image: b] c </title>');
  await expectText(page.locator('h2'));
});

test('a preview outlives a reload, changes only what is approved, and can be undone', async () => {
  const user = await piper.addUser();
  for (const title of ['Export is slow', HOSTILE]) await user.run('create_issue', { title, allow_duplicate: true });
  await visit(user, '/', { colorScheme: 'dark' });
  await say('close #1 and #2');
  await sees('Needs approval');
  await page.reload();
  await sees(HOSTILE, page.getByRole('group', { name: 'Preview' }));
  await expectAccessible();
  expect(await titles(user, 'closed')).toEqual([]);

  await page.getByRole('checkbox').nth(1).uncheck();
  await button('Approve 1 of 2').click();
  await button(/^Undo: Closed #1/).waitFor();
  expect(await titles(user, 'closed')).toEqual(['Export is slow']);
  await button(/^Undo: Closed #1/).click();
  await sees('Undone', page.getByRole('log'));
  expect(await titles(user, 'closed')).toEqual([]);

  await say('close #1 and #2');
  await button('Reject').waitFor();
  const isCovered = (element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return !element.contains(document.elementFromPoint(x + width / 2, y + height / 2));
  };
  // The undo's toast is still showing.
  expect(await button('Reject').evaluate(isCovered)).toBe(false);
  await button('Reject').click();
  await sees('Preview rejected');
  expect(await titles(user, 'closed')).toEqual([]);
});

test('a dropped file is read and found by search, and an unreadable one says why', async () => {
  await visit(await piper.addUser(), '/documents');
  await sees('No documents yet');
  await page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(['# Refunds\n\nRefunds are paid within five days.'], 'policy.md'));
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
  });
  await sees('policy.md', page.getByRole('region', { name: 'Files' }));
  await page.keyboard.press('/');
  await page.keyboard.type('refunds');
  await sees('paid within five days', page.getByRole('region', { name: 'Results' }));
  await expectAccessible();

  await page.locator('#files').setInputFiles({ name: 'blank.txt', mimeType: 'text/plain', buffer: Buffer.alloc(0) });
  await sees(/Could not upload blank.txt.*empty/);
  expectOnly(/status of 4\d\d/);
});

test("the palette makes a command's form from its schema, and keeps it when a value is refused", async () => {
  const user = await piper.addUser();
  await visit(user, '/today');
  await page.keyboard.press('Control+k');
  await page.getByRole('combobox').fill('add todo');
  await page.keyboard.press('Enter');
  await page.getByLabel('Title').fill('Book the retro');
  await page.getByLabel('Priority').selectOption('high');
  await expectAccessible();
  await page.keyboard.press('Enter');
  await sees('Book the retro', page.getByRole('region', { name: 'Todos' }));
  expect((await user.run('list_todos')).data.todos).toMatchObject([{ title: 'Book the retro', priority: 'high' }]);

  await button('Undo').click();
  await sees('No open todos');
  await sees('Undone');
  expect(await button('Undo').count()).toBe(0);

  await page.keyboard.type('gs');
  await button('Change the time zone').click();
  await page.getByLabel('Timezone').fill('Mars/Olympus');
  await page.keyboard.press('Enter');
  await sees('Mars/Olympus', page.getByRole('alert'));
  await page.getByLabel('Timezone').fill('Asia/Tokyo');
  await page.keyboard.press('Enter');
  await sees('Asia/Tokyo', page.getByRole('region', { name: 'Preferences' }));
  await expectAccessible();
  expectOnly(/status of 4\d\d/);
});

test('a possible duplicate is asked about, and its options are buttons', async () => {
  const user = await piper.addUser();
  await user.run('create_issue', { title: 'Login page crashes on Android' });
  await visit(user);
  await say('file a bug: login page crashes on Android');
  await button('Comment on #1 instead').click();
  await button(/^Undo: Comment/).waitFor();
  expect((await user.run('list_issues')).data.issues).toMatchObject([{ number: 1, comment_count: 1 }]);
});

test('settings connect and check a tracker, and make and revoke a key', async () => {
  const { token } = github.addRepo().owner;
  await visit(await piper.addUser(), '/settings');
  await button('Connect GitHub').click();
  await page.keyboard.type(`${token}\n`);
  await button('Check GitHub').click();
  await sees('GitHub answers');

  await button('New key').click();
  await page.keyboard.type('laptop\n');
  const holder = userOf(piper.url, await page.getByLabel('Your key').inputValue());
  expect((await holder.get('/integrations')).integrations).toContainEqual(
    expect.objectContaining({ provider: 'github', connected: true }),
  );
  await page.keyboard.press('Escape');
  await button('Revoke laptop').click();
  await button('Revoke key').click();
  await button('Revoke laptop').waitFor({ state: 'detached' });
  expect((await holder.http('GET', '/me')).status).toBe(401);
});

test('a lost reply makes one change, and what happened while disconnected appears afterwards', async () => {
  const user = await piper.addUser();
  const proxy = await proxyFor(piper.url);
  onTestFinished(proxy.close);
  await visit(user, '/', { origin: proxy.url });
  await page.route('**/intent', async (route) => route.fetch().then(() => route.abort()), { times: 1 });
  await say('add a todo: call Sam');
  await button(/^Undo: /).waitFor();
  expect((await user.run('list_todos')).data.total_count).toBe(1);

  await say('delete all my todos');
  await sees('Needs approval');
  proxy.down();
  await sees('Reconnecting');
  await user.decide((await user.get('/workflows?status=waiting')).workflows[0].id, 'approve');
  await notificationStore(piper.services.db, user.owner).add({
    key: 'k',
    kind: 'reminder',
    text: 'Stretch',
    late: false,
  });
  proxy.up();
  await sees('Preview approved');
  await sees('Stretch', page.getByRole('region', { name: 'Updates' }));
  await page.getByText('Reconnecting').waitFor({ state: 'detached' });
  expectOnly(/net::ERR_|WebSocket/);
});

test('an admin invites someone, who cannot see the dashboard, and who is told how to sign in again', async () => {
  await visit(await piper.addUser({ admin: true }), '/admin');
  await sees('Postgres', page.getByRole('region', { name: 'Dependencies' }));
  await expectAccessible();
  await button('Invite').click();
  await page.keyboard.type('Dana\n');
  const link = await page.getByLabel('Their sign-in link').inputValue();

  await page.setViewportSize({ width: 375, height: 700 });
  await page.goto(`${link}&next=/admin`);
  await sees('The dashboard is for admins');
  await button('Menu').click();
  await sees('Dana');
  expect(await page.getByRole('link', { name: 'Admin' }).count()).toBe(0);
  await open('Settings');
  await button('Sign out').click();
  await sees('piper login');
  expectOnly(/status of 401/);
});

test('the page has a strict policy and assets that can be kept, and unknown addresses are not found', async () => {
  const reply = await fetch(`${piper.url}/projects/any/issues/1`);
  const policy = reply.headers.get('content-security-policy');
  expect(policy).toContain("default-src 'none'");
  expect(policy).not.toMatch(/unsafe|http|\*/);
  const assets = (await reply.text()).match(/\/assets\/[^"]+/g);
  expect(assets).toHaveLength(4);
  for (const asset of assets)
    expect((await fetch(piper.url + asset)).headers.get('cache-control')).toContain('immutable');

  const kindOf = async (path, accept) => {
    const { status, headers } = await fetch(piper.url + path, { headers: { accept } });
    return [status, headers.get('content-type').split(';')[0]];
  };
  expect(await kindOf('/nowhere', 'text/html')).toEqual([404, 'text/html']);
  expect(await kindOf('/nowhere', '*/*')).toEqual([404, 'application/json']);
  expect(await kindOf('/api/v1/nowhere', 'text/html')).toEqual([404, 'application/json']);
  expect(await kindOf('/assets/..%2Findex.html', 'text/html')).toEqual([404, 'application/json']);
});
