import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { findDuplicates } from '../../runtime/duplicates.js';
import { openPlace } from '../../runtime/trackers.js';
import { startGitHub } from '../support/github.js';
import { startPiper } from '../support/piper.js';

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

const trackerOf = async (user) =>
  (await openPlace(piper.services, user.owner, { project_id: user.project.id })).tracker;
const openCount = async (user) => (await user.run('list_issues')).data.total_count;
const CRASH = 'file a bug for the login crash on mobile';

describe.each([
  ['the built-in tracker', () => piper.addUser()],
  ['GitHub', () => piper.addGitHubUser(github)],
])('on %s', (_name, addUser) => {
  test('a repeat of an issue filed a moment ago is shown with its reason, and can be filed anyway', async () => {
    const user = await addUser();
    await user.say(CRASH);
    const asked = await user.say('create a ticket: mobile app crashes when signing in');
    expect(asked).toMatchObject({ requires_clarification: true, workflow_id: null });
    expect(asked.response).toMatch(/#1.*Login crash on mobile \(open\): both titles mention/);
    expect(await openCount(user)).toBe(1);
    expect((await user.say('file it anyway')).data.issue_data.title).toBe('Mobile app crashes when signing in');
  });

  test('"comment there" adds the report to the first issue and files nothing', async () => {
    const user = await addUser();
    await user.say(CRASH);
    await user.say(CRASH);
    expect((await user.say('comment there')).status).toBe('completed');
    expect((await user.run('list_issues')).data.issues).toMatchObject([{ number: 1, comment_count: 1 }]);
  });

  test('a closing and a retitling count at once', async () => {
    const user = await addUser();
    await user.run('create_issue', { title: 'Invoice totals are wrong' });
    const tracker = await trackerOf(user);
    const strong = async (title) =>
      (await user.run('find_duplicates', { title })).data.issues.filter(({ strength }) => strength === 'strong');
    expect(await strong('Wrong invoice totals')).toMatchObject([{ number: 1, state: 'open' }]);
    await tracker.update(1, { title: 'Avatar upload freezes' });
    await tracker.close(1, 'completed');
    expect(await strong('Wrong invoice totals')).toEqual([]);
    expect(await strong('Uploading an avatar hangs')).toMatchObject([{ number: 1, state: 'closed' }]);
  });

  test('"file it" files the very draft that was shown, also after a question about a duplicate', async () => {
    const user = await addUser();
    await user.run('create_issue', { title: 'Avatars fail to load' });
    const { draft } = (await user.say('draft a bug report: avatars fail to load')).data;
    expect(await openCount(user)).toBe(1);
    expect((await user.say('file it')).requires_clarification).toBe(true);
    const filed = (await user.say('file anyway')).data.issue_data;
    expect(filed).toMatchObject({ number: 2, title: draft.title, body: draft.body, labels: ['bug'] });
  });
});

test('parallel work is filed and named, with the labels of issues like it suggested but not applied', async () => {
  const user = await piper.addUser();
  await user.run('create_issue', { title: 'Export the report to CSV', labels: ['analytics'] });
  const { response, data } = await user.say('create an issue: Export the report to PDF');
  expect(response).toMatch(/may be related to:\s+- \[#1\]/);
  expect(data).toMatchObject({ suggested_labels: ['analytics'], issue_data: { number: 2, labels: [] } });
});

test('a program, or a caller who allows duplicates, is never stopped', async () => {
  const user = await piper.addUser();
  await user.say(CRASH);
  await user.run('create_issue', { title: 'Login crash on mobile' });
  await user.say(CRASH, { allow_duplicate: true });
  expect(await openCount(user)).toBe(3);
});

test("one user's index never answers for another, even on the same repository", async () => {
  const owner = await piper.addGitHubUser(github);
  await owner.say(CRASH);
  const stranger = await piper.addUser({ project: null });
  await stranger.connect('github', { token: github.addUser().token });
  await stranger.run('create_project', { name: 'Theirs', tracker: { repository: owner.repo.repository } });
  const found = await stranger.run('find_duplicates', { title: 'Login crash on mobile' });
  expect(found).toMatchObject({ fallback: true, data: { issues: [] } });
});

test('the first filing checks issues made outside Piper, but not those deleted or closed long ago', async () => {
  const user = await piper.addGitHubUser(github);
  user.repo.addIssues([
    { title: 'Login crash on mobile' },
    { title: 'Slow checkout', closed_at: '2020-01-01T00:00:00Z' },
  ]);
  expect((await user.say(CRASH)).data.duplicates).toMatchObject([{ number: 1 }]);
  user.repo.deleteIssue(1);
  expect((await user.say(CRASH)).status).toBe('completed');
  expect((await user.say('file a bug for slow checkout')).data.similar).toEqual([]);
});

test('when the tracker cannot be read, the issue is filed and the reply says that it was not checked', async () => {
  const user = await piper.addGitHubUser(github);
  github.proxy.answer({ method: 'GET', path: `${user.repo.path}/issues`, times: 1 }, { status: 500 });
  expect((await user.say(CRASH)).response).toMatch(/Created.*could not check for duplicates/s);
});

test('a large repository is indexed in the background, and a check with no model then asks only for what changed', async () => {
  const user = await piper.addGitHubUser(github);
  const old = { created_at: '2020-01-01T00:00:00Z', updated_at: '2020-02-01T00:00:00Z' };
  const done = Array.from({ length: 420 }, (_, n) => ({ title: `Chore ${n}`, ...old, closed_at: old.updated_at }));
  user.repo.addIssues([...done, { title: 'Login crash on mobile', ...old }]);
  expect((await user.say('file a bug for slow checkout')).response).toContain('duplicate check was incomplete');
  const { db, temporal } = piper.services;
  const { id } = await db
    .selectFrom('issue_indexes')
    .select('id')
    .where('user_id', '=', user.owner.userId)
    .executeTakeFirst();
  await temporal.client.workflow.getHandle(`issue-index-${id}`).result();

  github.proxy.reset();
  const place = await openPlace(piper.services, user.owner, { project_id: user.project.id });
  const wordsOnly = { ...piper.services, embedder: undefined };
  const { findings, coverage } = await findDuplicates(wordsOnly, user.owner, place, [
    { title: 'Mobile sign-in crashes' },
  ]);
  expect(findings[0].matches[0]).toMatchObject({ number: 421, strength: 'strong' });
  expect(coverage).toMatchObject({ complete: true, compared: 2, by_meaning: 0 });
  expect(github.proxy.requests({ path: `${user.repo.path}/issues` })).toHaveLength(1);
});

test('"file it" still means the draft after other talk and a question about the project', async () => {
  const user = await piper.addUser();
  const website = (await user.run('create_project', { name: 'Website' })).data.project;
  const { draft } = (await user.say('draft a ticket about the cookie banner')).data;
  await user.say('list issues', { project_id: website.id });
  expect((await user.say('file it')).response).toContain('Which project');
  const filed = await user.say('Website');
  expect(filed.response).toContain('in Website');
  expect(filed.data.issue_data).toMatchObject({ title: draft.title, body: draft.body });
});

test("one user cannot file another's draft", async () => {
  const { draft } = (await (await piper.addUser()).run('draft_issue', { title: 'Secret plan' })).data;
  const other = await piper.addUser();
  expect((await other.http('POST', '/commands/create_issue', { title: 'x', draft_id: draft.id })).status).toBe(404);
});

test('"file it" with no draft asks what to file', async () => {
  const user = await piper.addUser();
  expect((await user.say('file it')).response).toContain('no draft');
  expect((await user.say('Search ignores accents')).data.issue_data.title).toBe('Search ignores accents');
});

test("an assignee and a priority are taken from the sentence, and the repository's own label is used", async () => {
  const user = await piper.addUser();
  await user.run('create_issue', { title: 'Earlier', labels: ['P1'] });
  const { data } = await user.say('file a high priority bug for the blank dashboard, assigned to me');
  expect(data.issue_data).toMatchObject({ title: 'Blank dashboard', labels: ['P1', 'bug'], assignees: [user.name] });
});

test.each([
  ['create a task to renew the domain, assign to maria', { title: 'renew the domain', assignees: ['maria'] }],
  [
    'file a bug for sync errors, label it ui, assigned to @dana',
    { title: 'sync errors', labels: ['ui'], assignees: ['dana'] },
  ],
  ['now file that draft', { title: 'that draft' }],
  ['file an urgent bug for double charges', { title: 'double charges', priority: 'urgent' }],
  [
    'open a ticket for the typo on the home page, low priority',
    { title: 'the typo on the home page', priority: 'low' },
  ],
  ['file a bug that tasks assigned to me are hidden', { title: 'tasks assigned to me are hidden' }],
  ['file a bug that high priority emails arrive late', { title: 'high priority emails arrive late' }],
])('"%s" is read with the right fields', async (message, fields) => {
  const user = await piper.addUser({ project: null });
  const { kind, ...context } = (await user.http('POST', '/intent/classify', { message })).body.intent.context;
  expect(context).toEqual(fields);
});
