import { sql } from 'kysely';
import { expect, test } from 'vitest';
import { createOwner } from '../support/database.js';
import { draft, many, newKey, useTrackers } from './setup.js';

const world = useTrackers();

test('issues filed at once are numbered from 1 without gaps, and a repeated key files nothing', async () => {
  const { tracker, project } = await world.local();
  const keys = many(10).map(newKey);
  const filed = await Promise.all([...keys, ...keys].map((key) => tracker.create(draft('A', { labels: ['x'] }), key)));
  expect(filed.slice(10)).toEqual(filed.slice(0, 10));
  expect(new Set(filed.map(({ number }) => number))).toEqual(new Set([1, 2, 3, 4, 5, 6, 7, 8, 9, 10]));
  expect((await tracker.get(3)).url).toBe(`http://piper.test/projects/${project.id}/issues/3`);
});

test('a comment sent many times at once appears once, and labels added at once all stay', async () => {
  const { tracker } = await world.local();
  await tracker.create(draft('A'), newKey());
  const key = newKey();
  const labels = ['a', 'b', 'c', 'd', 'e'];
  await Promise.all(labels.flatMap((label) => [tracker.comment(1, 'Hello', key), tracker.addLabels(1, [label])]));
  const issue = await tracker.get(1);
  expect([issue.comment_count, issue.labels.sort()]).toEqual([1, labels]);
});

test('another user who holds the project can neither see nor change its issues', async () => {
  const { tracker, project } = await world.local();
  const key = newKey();
  await tracker.create(draft('Secret', { labels: ['secret'] }), key);
  const comment = await tracker.comment(1, 'Secret', key);
  const other = await world.open(await createOwner(world.db()), project);
  for (const call of [
    () => other.get(1),
    () => other.close(1, 'completed'),
    () => other.comment(1, 'A', key),
    () => other.create(draft('A'), key),
  ]) {
    await expect(call()).rejects.toMatchObject({ kind: 'not_found' });
  }
  await other.deleteComment(1, comment.id);
  expect(await other.list({ limit: 9 })).toMatchObject({ issues: [], total_count: 0 });
  expect([await other.labels(), (await other.scan({})).issues]).toEqual([[], []]);
  expect(await tracker.get(1)).toMatchObject({ state: 'open', comment_count: 1 });
});

test('a user of another workspace cannot be assigned', async () => {
  const { tracker } = await world.local();
  const { rows } = await sql`insert into workspaces (name) values ('other') returning id`.execute(world.db());
  expect(await tracker.assigneeCalled(await world.addMember(rows[0].id))).toBeUndefined();
});

test('an issue cannot go under its own descendant', async () => {
  const { tracker, seed } = await world.local();
  await seed(many(3));
  await tracker.link(1, { type: 'parent_of', other: 2 });
  await tracker.link(2, { type: 'parent_of', other: 3 });
  await expect(tracker.link(1, { type: 'child_of', other: 3 })).rejects.toThrow('#3 is already under #1');
});

test('a search matches word forms and puts title matches first', async () => {
  const { tracker, seed } = await world.local();
  await seed([{ title: 'Export crashes' }, { title: 'Login', body: 'It crashed' }]);
  expect((await tracker.search('crash', { limit: 9 })).issues.map(({ number }) => number)).toEqual([1, 2]);
});

test('characters that Postgres cannot hold are replaced', async () => {
  const { tracker } = await world.local();
  expect((await tracker.create(draft('a\0b', { labels: ['\0'] }), newKey())).title).toBe('a\uFFFDb');
  expect((await tracker.comment(1, '\0', newKey())).body).toBe('\uFFFD');
});

test('deleting a user takes their issues, comments and links along', async () => {
  const { tracker, seed, owner } = await world.local();
  await seed(many(2));
  await tracker.comment(1, 'A', newKey());
  await tracker.link(1, { type: 'blocks', other: 2 });
  await sql`delete from users where id = ${owner.userId}`.execute(world.db());
  expect((await tracker.list({ limit: 9 })).total_count).toBe(0);
});
