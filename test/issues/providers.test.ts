import { afterEach, describe, expect, test } from 'vitest';
import { addFiles } from '../support/uploads.js';
import { titled, usePiper } from './setup.js';

const world = usePiper({ faked: true });
afterEach(() => world.fakes.reset());

/** A user whose default project is in the built-in tracker, and whose project Checkout is at the provider. */
async function start(provider, repository, tracker = {}) {
  const user = await world.piper.addUser();
  const server = world.fakes[provider];
  const remote = server.addProject(repository);
  await user.connect(provider, remote.credentials);
  const { data } = await user.run('create_project', {
    name: 'Checkout',
    tracker: { provider, repository, ...tracker },
  });
  const where = { project_id: data.project.id };
  const shown = async (issue) => (await user.run('show_issue_details', { issue })).data.issue;
  return { ...user, ...server, ...remote, where, shown };
}

describe.each([
  ['jira', 'PM', 'PM-1', 'PM-2'],
  ['linear', 'ENG', 'ENG-1', 'ENG-2'],
  ['gitlab', 'acme/shop', 'acme/shop#1', '#2'],
])('with %s', (provider, repository, first, second) => {
  test('a conversation files, assigns, links, attaches, closes and undoes, each once through lost replies', async () => {
    const user = await start(provider, repository);
    user.seed(titled('Dark mode'));
    await addFiles(user, { 'trace.txt': 'It broke here.' });
    const say = async (message) => {
      const reply = await user.say(message);
      expect(reply.status, `${message}: ${reply.response}`).toBe('completed');
      return reply;
    };

    user.proxy.drop({ ...user.filing, times: 1 });
    await say('file a bug in Checkout for the card form freezing, label it "needs design"');
    expect(user.issues).toHaveLength(2);
    await say('assign it to dana@example.com');
    await say(`link it to ${first}`);
    user.proxy.drop({ ...user.attaching, times: 1 });
    expect((await say(`attach trace.txt to ${second}`)).response).toContain('anyone who can see the issue');
    expect(user.filesOn(2).map(String)).toEqual(['It broke here.']);
    await say('undo that');
    expect(user.filesOn(2)).toEqual([]);

    await say(`reassign ${second} to me`);
    await say('undo that');
    user.proxy.answer({ ...user.commenting, times: 1 }, user.rateLimit(1));
    await say(`comment on ${second}: seen on iOS`);
    await say(`close ${second}`);
    const issue = await user.shown(first.replace('1', '2'));
    expect(issue).toMatchObject({ state: 'closed', assignees: [user.colleague], comment_count: 1 });
    expect(issue.labels).toHaveLength(2);
    expect(await user.shown(issue.url)).toEqual(issue);
    await expect(
      user.shown(issue.url.replace(/linear\.app\/[^/]+/, 'linear.app/other').replace('127.0.0.1', 'other.test')),
    ).rejects.toThrow('which is not your');
  });
});

test.each([
  ['jira', 'PM'],
  ['linear', 'ENG'],
])('on %s an issue moves to a named status, and undoing its closing brings that status back', async (provider, key) => {
  const user = await start(provider, key);
  user.seed(titled('Dark mode'));
  expect((await user.say(`move ${key}-1 to in progress`)).response).toContain(
    `Moved ${key}-1 to In Progress in Checkout`,
  );
  await user.say('close it as not planned');
  await user.say('undo that');
  expect(await user.shown(`${key.toLowerCase()}-1`)).toMatchObject({ state: 'open', status: 'In Progress' });
  expect((await user.run('update_issue', { issue: `${key}-1`, status: 'Limbo' })).response).toContain('In Progress');
  expect((await user.run('assign_issue', { issue: `${key}-1`, assignees: ['me', 'Dana'] })).response).toContain(
    'one assignee',
  );
  await expect(user.run('list_pull_requests', user.where)).rejects.toThrow('no pull requests');
});

test("Jira takes a 300-character title and the project's default fields, and a changed field is undone", async () => {
  const user = await start('jira', 'PM', { default_fields: { Severity: 'Minor', 'Story Points': 1 } });
  user.freezeIndex();
  user.proxy.drop({ ...user.filing, times: 1 });
  const title = 'word '.repeat(60).trim().padEnd(300, '!');
  const { data, response } = await user.run('create_issue', { title, fields: { 'story points': 3 }, ...user.where });
  expect(response).toContain('title was too long');
  expect(data.issue_data).toMatchObject({ body: title, fields: { Severity: 'Minor', 'Story Points': 3 } });
  expect(user.issues).toHaveLength(1);

  expect((await user.say('set the story points of PM-1 to 8')).response).toContain('Set Story Points of PM-1 to 8');
  await user.run('update_issue', { issue: 'PM-1', fields: { severity: null, Platforms: ['iOS'] } });
  expect((await user.shown('PM-1')).fields).toEqual({ 'Story Points': 8, Platforms: ['iOS'] });
  await user.run('undo');
  expect((await user.shown('PM-1')).fields).toEqual({ 'Story Points': 8, Severity: 'Minor' });
});

test('an undo does not reach the same key in another workspace that was connected since', async () => {
  const user = await start('linear', 'ENG');
  await user.run('create_issue', { title: 'Mine', ...user.where });
  const other = world.fakes.linear.addProject('ENG');
  other.seed(titled('Not mine'));
  await user.connect('linear', other.credentials);
  expect((await user.run('undo')).response).toContain('now connected to');
  expect(other.issues[0].state.name).toBe('Backlog');
});

test('a project is put on a tracker in a sentence, and GitLab says that it keeps no reason for closing', async () => {
  const user = await start('gitlab', 'acme/shop');
  const { data } = await user.say('create a project called Payments with the Jira project PAY');
  expect(data.project).toMatchObject({ name: 'Payments', tracker: { provider: 'jira', repository: 'PAY' } });
  user.seed(titled('Dark mode'));
  expect((await user.say('close acme/shop#1 as not planned')).response).toContain('does not record that reason');
});
