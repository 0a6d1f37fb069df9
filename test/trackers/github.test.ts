import { expect, test } from 'vitest';
import { day, draft, many, newKey, numbers, useTrackers, walk } from './setup.js';

const world = useTrackers();
const now = () => new Date().toISOString();

test('a pull request is never listed, counted, read or closed as an issue', async () => {
  const { tracker, repo, seed } = await world.github();
  await seed(many(150));
  const pull = await repo.addPullRequest({ title: 'Issue fix' });
  for (const page of [await tracker.list({ limit: 1 }), await tracker.search('issue', { limit: 1, order: 'newest' })]) {
    expect([numbers(page), page.total_count]).toEqual([[150], 150]);
  }
  expect((await walk(tracker)).seen).toHaveLength(150);
  await expect(tracker.close(pull, 'completed')).rejects.toThrow('#151 in');
  await expect(tracker.comment(pull, 'A', newKey())).rejects.toThrow('is a pull request');
  expect(world.hub().proxy.requests({ when: ({ method }) => method !== 'GET' })).toEqual([]);
});

test('what GitHub drops for a user without push access is missing from the result', async () => {
  const repo = world.hub().addRepo();
  const { tracker } = await world.github({ repo, user: repo.addCollaborator('pull') });
  const given = draft('A', { labels: ['bug'], assignees: [repo.owner.login] });
  expect(await tracker.create(given, newKey())).toMatchObject({ labels: [], assignees: [] });
});

test('a list says that its count is a lower bound when the search is limited or behind', async () => {
  const { tracker, seed } = await world.github();
  await seed(many(150));
  const search = { path: '/search/issues', times: 1 };
  world.hub().proxy.answer(search, { status: 429 });
  world.hub().proxy.rewrite(search, (reply) => ({ ...reply, body: { ...reply.body, total_count: 3 } }));
  for (const _ of [1, 2])
    expect(await tracker.list({ limit: 1 })).toMatchObject({ total_count: 100, total_capped: true });
});

test('a search cannot be steered to another repository, and keeps within what GitHub allows', async () => {
  const { tracker, repo } = await world.github();
  await tracker.search('a OR repo:other/secret', { limit: 1 });
  const [{ query }] = world.hub().proxy.requests();
  expect(query.get('q')).toBe(`repo:${repo.repository} is:issue state:open in:title,body a or repo other secret`);
  await expect(tracker.search('a', { limit: 1, labels: ['x" repo:other/secret "'] })).rejects.toThrow('quote');
  await expect(tracker.search('a'.repeat(257), { limit: 1 })).rejects.toThrow('fewer words');
  await expect(tracker.search('a', { limit: 1, offset: 1000 })).rejects.toThrow('first 1000');
  expect(world.hub().proxy.requests()).toHaveLength(1);
});

test('a label named with a dot is not removed through an address that removes them all', async () => {
  const { tracker, seed } = await world.github();
  await seed([{ title: 'A', labels: ['.', 'keep'] }]);
  await expect(tracker.removeLabels(1, ['.'])).rejects.toMatchObject({ kind: 'unsupported' });
  expect((await tracker.get(1)).labels).toEqual(['.', 'keep']);
});

test.each(['cursor', 'page number'])(
  'a scan paged by %s survives issues that vanish or join behind it',
  async (paging) => {
    const { tracker, repo, seed } = await world.github();
    await seed(many(350, (n) => ({ updated_at: day(n <= 5 ? 1 : 9) })));
    if (paging !== 'cursor') {
      const numbered = (link = '') => link.replace(/&after=[^&>]*/, '');
      world.hub().proxy.rewrite({}, (reply) => ({
        ...reply,
        headers: { ...reply.headers, link: numbered(reply.headers.link) },
      }));
    }
    const { seen } = await walk(tracker, day(9), async (page) => {
      if (page === 1) for (const number of [10, 11, 12]) repo.deleteIssue(number);
      if (page === 2) await repo.api('PATCH', '/issues/1', { title: 'Changed' });
    });
    expect(seen).toEqual(Array.from({ length: 345 }, (_, index) => index + 6));
  },
);

test('look-ups read past the first page, and throw when a later page fails', async () => {
  const { tracker, repo, seed } = await world.github();
  const [key, since] = [newKey(), now()];
  await seed(many(100));
  for (const { title } of many(100)) await repo.api('POST', '/issues/1/comments', { body: title });
  const issue = await tracker.create(draft('Late'), key);
  const comment = await tracker.comment(1, 'Late', key);
  expect([await tracker.findCreated(key, since), await tracker.findComment(1, key, since)]).toEqual([issue, comment]);
  world.hub().proxy.answer({ when: ({ query }) => query.get('page') === '2' }, { status: 500 });
  await expect(tracker.findCreated(key, since)).rejects.toMatchObject({ kind: 'unavailable' });
  await expect(tracker.findComment(1, key, since)).rejects.toMatchObject({ kind: 'unavailable' });
});

test('a marker pasted from another issue does not make the copy answer for it', async () => {
  const { tracker, repo } = await world.github();
  const [key, since] = [newKey(), now()];
  await tracker.create(draft('First', { body: 'Text' }), key);
  const [{ body }] = await repo.issues();
  await tracker.create(draft('Copy', { body }), newKey());
  repo.deleteIssue(1);
  expect(await tracker.findCreated(key, since)).toBeUndefined();
});

test('an unknown milestone is refused with the known ones', async () => {
  const { tracker, seed, addMilestone } = await world.github();
  await Promise.all([seed(many(1)), addMilestone('Beta')]);
  await expect(tracker.update(1, { milestone: 'Gamma' })).rejects.toThrow('Use one of: Beta');
});

test('pull requests are listed open or merged since a time, and releases by name', async () => {
  const { tracker, repo, colleague } = await world.github();
  await repo.addPullRequest({ title: 'Waiting', draft: true, reviewers: [colleague] });
  await repo.addPullRequest({ title: 'Old', merged_at: day(1), updated_at: day(9) });
  await repo.addPullRequest({ title: 'New', merged_at: day(5), updated_at: day(5) });
  await repo.api('PATCH', `/pulls/${await repo.addPullRequest({ title: 'Abandoned' })}`, { state: 'closed' });
  await repo.api('POST', '/releases', { tag_name: 'v1' });
  expect((await tracker.pullRequests({ state: 'open' })).pull_requests).toMatchObject([
    { key: '#1', state: 'open', draft: true, author: repo.owner.login, requested_reviewers: [colleague] },
  ]);
  expect(await tracker.pullRequests({ state: 'merged', since: day(5) })).toMatchObject({
    pull_requests: [{ title: 'New', state: 'merged', merged_at: day(5) }],
    total_capped: false,
  });
  expect(await tracker.releases()).toMatchObject({ releases: [{ name: 'v1', tag: 'v1' }], total_count: 1 });
});
