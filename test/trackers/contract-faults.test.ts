import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import { FAKED } from '../support/trackers.js';
import { draft, failure, many, newKey, useTrackers } from './setup.js';

const world = useTrackers({ faked: true });
const now = () => new Date().toISOString();
const unclear = { kind: 'unavailable', neverSent: false };

describe.each(['github', ...FAKED])('faults of the %s tracker', (provider) => {
  const start = async (issues = [], env = {}) => {
    const project = await world[provider]({ env });
    await project.seed(issues);
    return { ...project, ...world.server(provider) };
  };
  const total = async (tracker) => (await tracker.list({ state: 'all', limit: 0 })).total_count;

  test('a reply lost after the save is unclear, and the issue or comment is then found by its key', async () => {
    const { tracker, proxy, filing, commenting } = await start(many(120));
    const [key, since] = [newKey(), now()];
    proxy.drop(filing);
    expect(await failure(tracker.create(draft('A'), key))).toMatchObject({ ...unclear, provider });
    expect(await tracker.findCreated(key, since)).toMatchObject({ number: 121, title: 'A' });
    proxy.drop(commenting);
    expect(await failure(tracker.comment(1, 'B', key))).toMatchObject(unclear);
    expect(await tracker.findComment(1, key, since)).toMatchObject({ body: 'B' });
    expect([await total(tracker), (await tracker.get(1)).comment_count]).toEqual([121, 1]);
  });

  test("a rate limit in the provider's own form gives its wait, and is sent once", async () => {
    const { tracker, proxy, filing, rateLimit } = await start();
    const fault = proxy.answer(filing, rateLimit(7));
    expect(await failure(tracker.create(draft('A'), newKey()))).toMatchObject({
      kind: 'rate_limited',
      retryAfterMs: 7000,
    });
    expect(fault.hits).toBe(1);
  });

  test('an expired token is never taken for an empty list or an absent issue, and is not repeated', async () => {
    const { tracker, revoke, credentials } = await start(many(1));
    await tracker.list({ limit: 1 });
    revoke();
    for (const call of [
      () => tracker.list({ limit: 1 }),
      () => tracker.findCreated(newKey(), now()),
      () => tracker.getComment(1, '1'),
      () => tracker.create(draft('A'), newKey()),
    ]) {
      const error = await failure(call());
      expect(error).toMatchObject({ kind: 'not_connected', provider });
      expect(inspect(error, { depth: null })).not.toContain(credentials.token);
    }
  });

  test.each(['', '{}', '[{"id": 1, "num'])('the reply %j is a failure, never "nothing there"', async (body) => {
    const { tracker, proxy, filing } = await start(many(1));
    const empty = { status: 200, headers: { 'content-type': 'application/json' }, body };
    proxy.answer(filing, empty);
    expect(await failure(tracker.create(draft('A'), newKey()))).toMatchObject(unclear);
    proxy.answer({}, empty);
    for (const read of [
      tracker.get(1),
      tracker.list({ limit: 1 }),
      tracker.scan({}),
      tracker.findCreated(newKey(), now()),
    ].map(failure)) {
      expect(await read).toMatchObject({ kind: 'unavailable' });
    }
  });

  test('a stalled write times out as unclear', async () => {
    const { tracker, proxy, filing } = await start([], { PIPER_PROVIDER_TIMEOUT_MS: '300' });
    const stalled = proxy.stall(filing);
    // On a busy machine the time can run out before the write, which is then known not to have been sent.
    const error = await failure(tracker.create(draft('A'), newKey()));
    expect(error).toMatchObject({ kind: 'unavailable', message: expect.stringContaining('in time') });
    expect(error.neverSent && stalled.hits > 0).toBe(false);
  });
});
