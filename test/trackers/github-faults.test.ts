import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { startFaultProxy } from '../support/fault-proxy.js';
import { draft, failure, many, newKey, useTrackers } from './setup.js';

const world = useTrackers();
const unclear = { kind: 'unavailable', provider: 'github', neverSent: false };

const date = 'Mon, 01 Jan 2024 00:00:00 GMT';
const reset = String(Date.parse(date) / 1000 + 90);

test.each([
  [429, { 'retry-after': '7' }, '', { kind: 'rate_limited', retryAfterMs: 7000 }],
  [403, { 'retry-after': '7' }, '', { kind: 'rate_limited', retryAfterMs: 7000 }],
  [
    403,
    { date, 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': reset },
    '',
    { kind: 'rate_limited', retryAfterMs: 90_000 },
  ],
  [403, {}, 'You have exceeded a secondary rate limit', { kind: 'rate_limited', retryAfterMs: 60_000 }],
  [403, { 'x-ratelimit-remaining': '9', 'x-ratelimit-reset': reset }, 'Not accessible', { kind: 'forbidden' }],
  [410, {}, 'This issue was deleted', { kind: 'not_found' }],
  [422, {}, 'Validation Failed', { kind: 'invalid' }],
  [502, {}, '', unclear],
  [201, {}, 'Not an issue', unclear],
])(
  'status %d with %j and "%s" is sent once and mapped, without the token',
  async (status, headers, message, wanted) => {
    const { tracker, repo } = await world.github();
    const fault = world
      .hub()
      .proxy.answer({}, { status, headers, body: { message: `${message} ${repo.owner.token}` } });
    const error = await failure(tracker.create(draft('A'), newKey()));
    expect(error).toMatchObject({ provider: 'github', ...wanted });
    expect(inspect(error, { depth: null })).not.toContain(repo.owner.token);
    expect(fault.hits).toBe(1);
  },
);

test('a revoked token, a hidden repository and disabled issues each say what to fix', async () => {
  const { tracker, repo } = await world.github();
  const outsider = await world.github({ repo, user: world.hub().addUser() });
  const create = (on) => failure(on.create(draft('A'), newKey()));
  const says = (kind, words) => ({ kind, message: expect.stringContaining(words) });
  expect(await create(outsider.tracker)).toMatchObject(says('not_found', repo.repository));
  repo.disableIssues();
  expect(await create(tracker)).toMatchObject(says('unsupported', 'issues are turned off'));
  world.hub().revoke(repo.owner);
  expect(await create(tracker)).toMatchObject(says('not_connected', 'piper connect github'));
});

test('a token that cannot see the repository does not take a comment for deleted', async () => {
  const { tracker, repo, seed } = await world.github();
  await seed(many(1));
  const { id } = await tracker.comment(1, 'A', newKey());
  const outsider = await world.github({ repo, user: world.hub().addUser() });
  expect(await failure(outsider.tracker.deleteComment(1, id))).toMatchObject({ kind: 'not_found' });
});

test('an issue can be found while the reply to its creation is still on the way', async () => {
  const { tracker } = await world.github();
  const [key, since] = [newKey(), new Date().toISOString()];
  const held = world.hub().proxy.hold({ method: 'POST' });
  const creating = tracker.create(draft('A'), key);
  await held.saved;
  const found = await tracker.findCreated(key, since);
  held.release();
  expect(await creating).toEqual(found);
});

test('a stalled request times out as unclear', async () => {
  const { tracker } = await world.github({ env: { PIPER_PROVIDER_TIMEOUT_MS: '50' } });
  world.hub().proxy.stall({});
  const timedOut = { ...unclear, message: expect.stringContaining('in time') };
  expect(await failure(tracker.create(draft('A'), newKey()))).toMatchObject(timedOut);
  expect(await failure(tracker.comment(1, 'A', newKey()))).toMatchObject(timedOut);
});

test('a refused connection is known never to have been sent', async () => {
  const closed = await startFaultProxy(world.hub().url);
  const { tracker } = await world.github({ env: { GITHUB_API_URL: closed.url } });
  await closed.close();
  expect(await failure(tracker.create(draft('A'), newKey()))).toMatchObject({ kind: 'unavailable', neverSent: true });
});

test('a create that is slow to arrive is absent until it lands', async () => {
  const { tracker } = await world.github();
  const [key, since] = [newKey(), new Date().toISOString()];
  const stalled = world.hub().proxy.stall({ method: 'POST' });
  const creating = tracker.create(draft('A'), key);
  await stalled.arrived;
  expect(await tracker.findCreated(key, since)).toBeUndefined();
  stalled.release();
  expect(await creating).toEqual(await tracker.findCreated(key, since));
});
