import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { createMetrics } from '../config/metrics.js';
import { PiperError } from '../domain/errors.js';
import { createBreakers } from '../integrations/breakers.js';

let metrics;
let breakers;

beforeEach(() => {
  vi.useFakeTimers();
  metrics = createMetrics();
  breakers = createBreakers(metrics);
});
afterEach(() => vi.useRealTimers());

const succeed = (service = 'redis') => breakers.run(service, async () => 'fine');

async function fail(times, service = 'redis', error: Error = new PiperError('unavailable', 'down')) {
  for (let call = 0; call < times; call++) {
    await expect(breakers.run(service, () => Promise.reject(error))).rejects.toBe(error);
  }
}

async function counts() {
  const [{ values }] = await metrics.registry.getMetricsAsJSON();
  const totals = values.filter(({ metricName }) => metricName.endsWith('_count'));
  return Object.fromEntries(totals.map(({ labels, value }) => [`${labels.service} ${labels.outcome}`, value]));
}

test('five failures in a row open one service, which is then not called', async () => {
  await fail(4);
  await succeed();
  await fail(4, 'redis', new Error('socket closed'));
  expect(breakers.states()).toEqual({ redis: 'closed' });
  await fail(1);

  vi.advanceTimersByTime(10_000);
  const call = vi.fn();
  const held = { kind: 'unavailable', neverSent: true, retryAfterMs: 20_000 };
  await expect(breakers.run('redis', call)).rejects.toMatchObject(held);
  expect(call).not.toHaveBeenCalled();
  await succeed('chroma');
  expect(breakers.states()).toEqual({ redis: 'open', chroma: 'closed' });
  expect(await counts()).toEqual({ 'redis failed': 9, 'redis ok': 1, 'redis skipped': 1, 'chroma ok': 1 });
});

test.each(['not_connected', 'forbidden', 'rate_limited', 'not_found', 'invalid'] as const)(
  "one user's %s never opens it for the others",
  async (kind) => {
    await fail(10, 'github', new PiperError(kind, 'yours alone'));
    expect(await succeed('github')).toBe('fine');
    expect(await counts()).toEqual({ 'github refused': 10, 'github ok': 1 });
  },
);

test('failed probes double the wait up to five minutes, and a good one starts it afresh', async () => {
  await fail(5);
  for (const retryAfterMs of [30_000, 60_000, 120_000, 240_000, 300_000]) {
    await expect(succeed()).rejects.toMatchObject({ retryAfterMs });
    vi.advanceTimersByTime(retryAfterMs);
    await fail(1);
  }
  vi.advanceTimersByTime(300_000);
  await succeed();
  expect(breakers.states()).toEqual({ redis: 'closed' });
  await fail(5);
  await expect(succeed()).rejects.toMatchObject({ retryAfterMs: 30_000 });
});

test('calls do not queue behind a probe that hangs', async () => {
  await fail(5);
  vi.advanceTimersByTime(30_000);
  const probe = breakers.run('redis', () => new Promise(() => {})).catch((error) => error);
  expect(breakers.states()).toEqual({ redis: 'half_open' });
  await expect(succeed()).rejects.toMatchObject({ neverSent: true });
  await vi.runAllTimersAsync();
  await probe;
  expect(breakers.states()).toEqual({ redis: 'open' });
});

test('a call that ignores its signal still times out, and may have been sent', async () => {
  const call = vi.fn((_signal) => new Promise(() => {}));
  const outcome = breakers.run('chroma', call, { timeoutMs: 500 }).catch((error) => error);
  await vi.advanceTimersByTimeAsync(500);
  expect(await outcome).toMatchObject({ kind: 'unavailable', neverSent: false });
  expect(call.mock.calls[0][0].aborted).toBe(true);
  expect(await counts()).toEqual({ 'chroma timeout': 1 });
});

test('a call that has returned is never aborted, so its body can still be read', async () => {
  const signal = await breakers.run('github', async (given) => given, { timeoutMs: 500 });
  await vi.runAllTimersAsync();
  expect(signal.aborted).toBe(false);
});

test("a user's own host has its own breaker, which is never shown and is forgotten among many", async () => {
  await fail(5, 'caldav:ana.example:8443');
  await expect(succeed('caldav:ana.example:8443')).rejects.toThrow('caldav keeps failing');
  for (let host = 0; host < 1000; host++) await succeed(`caldav:${host}`);
  expect(await succeed('caldav:ana.example:8443')).toBe('fine');
  expect(breakers.states()).toEqual({});
  expect(await counts()).toEqual({ 'caldav failed': 5, 'caldav skipped': 1, 'caldav ok': 1001 });
});
