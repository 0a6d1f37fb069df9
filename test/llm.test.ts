import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { createLog } from '../config/log.js';
import { createMetrics } from '../config/metrics.js';
import { readSettings } from '../config/settings.js';
import { llmUsageStore } from '../db/llm-usage.js';
import { createBreakers } from '../integrations/breakers.js';
import { createLlm } from '../integrations/llm/llm.js';
import { createOwner, createTestDatabase } from './support/database.js';
import { startFaultProxy } from './support/fault-proxy.js';
import { startLlm } from './support/llm.js';

const CLAUDE = { path: '/v1/messages' };
const OPENAI = { path: '/v1/chat/completions' };
const schema = z.object({ title: z.string().max(20), label: z.string().optional() });

let db;
let emulator;
let proxy;
let ana;

beforeAll(async () => {
  [{ db }, emulator] = await Promise.all([createTestDatabase(), startLlm()]);
  proxy = await startFaultProxy(emulator.url);
});
beforeEach(async () => {
  ana = await createOwner(db);
  emulator.answer('crash', { title: 'Fix the crash', label: null });
});
afterEach(() => {
  proxy.reset();
  emulator.reset();
  vi.unstubAllEnvs();
});
afterAll(async () => {
  await proxy.close();
  await Promise.all([emulator.stop(), db.destroy()]);
});

function setUp(chain, env = {}) {
  const key = emulator.env.ANTHROPIC_API_KEY;
  const compatible = ['OPENAI', 'GEMINI', 'COHERE', 'OLLAMA', 'LOCAL_LLM'].flatMap((prefix) => [
    [`${prefix}_API_KEY`, key],
    [`${prefix}_BASE_URL`, `${proxy.url}/v1`],
    [`${prefix}_FAST_MODEL`, 'small'],
  ]);
  const addresses = { ...emulator.env, ...Object.fromEntries(compatible), ANTHROPIC_BASE_URL: proxy.url };
  const settings = readSettings({ ...addresses, PIPER_LLM: chain, ...env });
  const logged = [];
  const log = createLog(settings, { write: (line) => logged.push(line) });
  const breakers = createBreakers(createMetrics());
  const llm = createLlm({ settings, db, breakers, log });
  const ask = ({ content = 'login crash', owner = ana, ...changes } = {}) => {
    const request = { purpose: 'draft', system: 'Draft an issue.', schema, maxTokens: 100, speed: 'fast' };
    return llm.generate(owner, { ...request, messages: [{ role: 'user', content }], deadlineMs: 60_000, ...changes });
  };
  return { llm, ask, breakers, logged };
}

const sent = (match) => proxy.requests(match).map(({ body }) => JSON.parse(body));
const refusal = (message) => ({ status: 400, body: { error: { message } } });

test('with no provider it says so and calls nothing', async () => {
  const { llm, ask } = setUp('none');
  expect(llm).toMatchObject({ configured: false, providers: [] });
  await expect(ask()).rejects.toMatchObject({ kind: 'not_connected' });
  expect(proxy.requests()).toEqual([]);
});

describe.each(['anthropic', 'openai'])('%s', (provider) => {
  test.each([
    [429, 'Slow down', { kind: 'rate_limited', retryAfterMs: 7000 }],
    [529, 'Overloaded', { kind: 'unavailable', retryable: true }],
    [401, 'No', { retryable: false, message: expect.stringContaining(`${provider.toUpperCase()}_API_KEY`) }],
    [404, 'No such model', { retryable: false, message: expect.stringContaining('_FAST_MODEL') }],
    [429, 'insufficient_quota', { retryable: false, message: expect.stringContaining('billing') }],
    [400, 'prompt is too long', { kind: 'too_large' }],
  ])('%i "%s" is sent once, explained and never quoted', async (status, message, expected) => {
    emulator.fail('crash', status, { message: `${message}: login crash`, retryAfter: 7 });
    const { ask, logged } = setUp(provider);
    await expect(ask()).rejects.toMatchObject(expected);
    expect(proxy.requests()).toHaveLength(1);
    expect(logged).toEqual([expect.not.stringMatching(/login crash|emulated-llm-key/)]);
  });

  test.each([
    ['truncated', { title: 'Fix' }, { finishReason: 'length' }],
    ['refused', { title: 'Fix' }, { finishReason: provider === 'openai' ? 'content_filter' : 'refusal' }],
    ['broken', '{"title": "Fix', {}],
    ['out of bounds', { title: 'x'.repeat(21) }, {}],
  ])('an answer that is %s moves on to the next provider', async (_fault, answer, extra) => {
    emulator.answer(() => proxy.requests().length === 1, answer, extra);
    expect(await setUp(`${provider},local`).ask()).toMatchObject({ provider: 'local' });
  });

  test('a dropped connection or a web page in place of the API is an outage', async () => {
    const { ask } = setUp(provider);
    proxy.drop({ times: 1 });
    await expect(ask()).rejects.toMatchObject({ kind: 'unavailable', retryAfterMs: 5000 });
    proxy.answer({}, { status: 200, body: '<html>Sign in</html>' });
    await expect(ask()).rejects.toMatchObject({ kind: 'unavailable' });
  });

  test('tokens are counted for the user who spent them, wasted ones too', async () => {
    const usage = { input_tokens: 30, output_tokens: 4, prompt_tokens: 30, completion_tokens: 4 };
    emulator.answer('good', { title: 'Fix' }, { usage });
    emulator.answer('wasted', 'no', { usage });
    const { ask } = setUp(provider);
    const { model } = await ask({ content: 'good' });
    await expect(ask({ content: 'wasted' })).rejects.toMatchObject({ code: 'LLM_BAD_ANSWER', retryable: false });
    const totals = [{ provider, model, calls: 2, input_tokens: 60, output_tokens: 8 }];
    await expect.poll(() => llmUsageStore(db, ana).totals(), { timeout: 20_000 }).toEqual(totals);
    expect(await llmUsageStore(db, ana).totals('2999-01-01')).toEqual([]);
    expect(await llmUsageStore(db, await createOwner(db)).totals()).toEqual([]);
  });
});

describe('what is sent', () => {
  test('Claude gets the schema, the model for the speed, and nothing from the process environment', async () => {
    vi.stubEnv('ANTHROPIC_BASE_URL', emulator.url);
    vi.stubEnv('ANTHROPIC_API_KEY', 'other');
    vi.stubEnv('ANTHROPIC_AUTH_TOKEN', 'other');
    vi.stubEnv('ANTHROPIC_CUSTOM_HEADERS', 'X-Api-Key: other\nX-Team: other');
    const answer = await setUp('anthropic', { ANTHROPIC_CAREFUL_MODEL: 'big' }).ask({ speed: 'careful' });
    expect(answer).toStrictEqual({ value: { title: 'Fix the crash' }, provider: 'anthropic', model: 'big' });
    const format = { type: 'json_schema', schema: { required: ['title'], additionalProperties: false } };
    expect(sent(CLAUDE)).toMatchObject([{ model: 'big', system: 'Draft an issue.', output_config: { format } }]);
    expect(JSON.stringify(proxy.requests()[0].headers)).not.toContain('other');
  });

  const strict = { type: 'json_schema', json_schema: { strict: true, schema: { required: ['title', 'label'] } } };
  test.each([
    ['openai', 'max_completion_tokens', strict],
    ['gemini', 'max_tokens', strict],
    ['cohere', 'max_tokens', { type: 'json_object', schema: { type: 'object' } }],
    ['ollama', 'max_tokens', strict],
    ['local', 'max_tokens', strict],
  ])('%s is asked in its own dialect', async (provider, limit, response_format) => {
    expect(await setUp(provider).ask()).toStrictEqual({ value: { title: 'Fix the crash' }, provider, model: 'small' });
    expect(sent(OPENAI)).toMatchObject([{ model: 'small', [limit]: 1124, response_format }]);
  });

  test('an older server is asked without what it lacks, and that is remembered', async () => {
    for (const field of ['max_completion_tokens', 'response_format']) {
      proxy.answer({ when: ({ body }) => field in JSON.parse(body) }, refusal(`Unknown parameter: ${field}`));
    }
    const { ask } = setUp('openai');
    await ask();
    await ask({ content: 'another crash' });
    const formats = sent(OPENAI).map((body) => body.response_format?.type);
    expect(formats).toEqual(['json_schema', 'json_schema', 'json_object', undefined, undefined]);
    expect(emulator.requests().at(-1).text).toContain('"maxLength":20');
  });

  test('a schema too large for Claude to enforce is described instead, for that purpose alone', async () => {
    proxy.answer({ times: 1 }, refusal('The compiled grammar is too large'));
    const { ask } = setUp('anthropic');
    await ask();
    await ask({ content: 'another crash' });
    await ask({ purpose: 'classify' });
    expect(sent(CLAUDE).map((body) => 'output_config' in body)).toEqual([true, false, false, true]);
    expect(sent(CLAUDE)[1].system).toContain('"maxLength":20');
  });

  test('empty turns and half an emoji are not sent', async () => {
    const messages = [
      { role: 'assistant', content: ' ' },
      { role: 'user', content: 'crash 😀'.slice(0, -1) },
    ];
    await setUp('anthropic').ask({ messages });
    expect(sent(CLAUDE)[0].messages).toEqual([{ role: 'user', content: 'crash \uFFFD' }]);
  });
});

describe('the chain', () => {
  test('the second provider is left alone while the first works', async () => {
    await setUp('anthropic,openai').ask();
    expect(sent(OPENAI)).toEqual([]);
  });

  test('a provider that keeps failing is skipped, at that speed only', async () => {
    proxy.answer(CLAUDE, { status: 500 });
    const { ask, breakers } = setUp('anthropic,openai');
    for (let call = 0; call < 7; call++) expect((await ask({ content: `crash ${call}` })).provider).toBe('openai');
    expect(sent(CLAUDE)).toHaveLength(5);
    expect(breakers.states()).toEqual({ 'anthropic (fast)': 'open', 'openai (fast)': 'closed' });
    proxy.reset();
    expect((await ask({ speed: 'careful' })).provider).toBe('anthropic');
  });

  test('when all fail, it is worth retrying if any one is, after the shortest wait', async () => {
    proxy.answer({ times: 1 }, { status: 401 });
    proxy.answer({ times: 1 }, { status: 429, headers: { 'retry-after': '60' } });
    proxy.answer({ times: 1 }, { status: 429, headers: { 'retry-after': '2' } });
    const failure = { kind: 'rate_limited', retryAfterMs: 2000, message: expect.stringContaining('ANTHROPIC_API_KEY') };
    await expect(setUp('anthropic,openai,local').ask()).rejects.toMatchObject(failure);
  });

  test('providers that hang are given up at the deadline', async () => {
    proxy.stall({});
    await expect(setUp('anthropic,openai').ask({ deadlineMs: 50 })).rejects.toMatchObject({ kind: 'unavailable' });
  });

  test('a failure to count tokens does not cost the answer', async () => {
    const { ask, logged } = setUp('anthropic');
    expect((await ask({ owner: { ...ana, userId: crypto.randomUUID() } })).value.title).toBe('Fix the crash');
    await expect.poll(() => logged.join(), { timeout: 20_000 }).toContain('could not count');
  });
});

describe('identical requests', () => {
  test('share one call, at once or later, but never between users', async () => {
    const { ask } = setUp('anthropic');
    const [first] = await Promise.all([ask(), ask(), ask()]);
    first.value.title = 'changed by a caller';
    expect((await ask()).value.title).toBe('Fix the crash');
    expect(sent(CLAUDE)).toHaveLength(1);
    await ask({ owner: await createOwner(db) });
    await ask({ schema: z.object({ title: z.string() }) });
    expect(sent(CLAUDE)).toHaveLength(3);
  });

  test('keep their own deadlines', async () => {
    const held = proxy.hold(CLAUDE);
    const { ask } = setUp('anthropic');
    const patient = ask();
    await expect(ask({ deadlineMs: 20 })).rejects.toMatchObject({ kind: 'unavailable' });
    held.release();
    expect((await patient).value.title).toBe('Fix the crash');
  });
});
