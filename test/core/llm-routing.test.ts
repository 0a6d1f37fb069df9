import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { startFaultProxy } from '../support/fault-proxy.js';
import { startLlm } from '../support/llm.js';
import { startPiper } from '../support/piper.js';

const ODD = 'gimme the lay of the land, boss';
const reading = (command, args = {}, confidence = 0.95) => ({
  command,
  confidence,
  arguments: Object.entries(args).map(([name, value]) => ({ name, value })),
});

let llm;
let proxy;
let piper;
beforeAll(async () => {
  llm = await startLlm();
  proxy = await startFaultProxy(llm.url);
  piper = await startPiper({ ...llm.env, ANTHROPIC_BASE_URL: proxy.url, PIPER_LLM_DEADLINE_MS: '20000' });
});
afterEach(() => {
  llm.reset();
  proxy.reset();
});
afterAll(async () => {
  await piper.stop();
  await proxy.close();
  await llm.stop();
});

const send = async (user, message, performance_mode = 'high_accuracy') =>
  (
    await user.http('POST', '/conversation/message', {
      message,
      session_id: user.session,
      conversation_settings: { performance_mode },
    })
  ).body;

test('the LLM is asked only when the local stages are unsure, with recent turns, and its tokens are counted', async () => {
  const user = await piper.addUser();
  llm.answer('You route messages', reading('list_projects'), { usage: { input_tokens: 700, output_tokens: 20 } });
  await user.say('which projects do I have');
  expect(llm.requests()).toEqual([]);

  expect((await user.say('how many moons does Saturn have')).intent).toMatchObject({
    action: 'list_projects',
    method: 'llm',
  });
  expect(llm.requests()[0].text).toContain('which projects do I have');
  await expect.poll(async () => JSON.stringify((await user.get('/me')).llm_usage)).toContain('"input_tokens":700');
});

test('speed mode never asks it, and high accuracy asks it first', async () => {
  const user = await piper.addUser();
  llm.answer('You route messages', reading('current_time'));
  await send(user, ODD, 'speed');
  expect(llm.requests()).toEqual([]);
  expect((await send(user, 'remind me which projects I am running these days')).intent).toMatchObject({
    action: 'current_time',
    method: 'llm',
  });
});

test('a doubtful write is shown first, and picking it is remembered', async () => {
  const user = await piper.addUser();
  llm.answer('You route messages', reading('create_project', { name: 'Apollo' }, 0.7));
  const asked = await send(user, 'Apollo shall rise');
  expect(asked).toMatchObject({ requires_clarification: true, workflow_id: null });
  expect(asked.choices[0].label).toBe('Create a project (name: Apollo)');
  expect((await user.say('1')).data.project.name).toBe('Apollo');
  expect((await user.run('list_learned')).data.learned).toMatchObject([
    { phrase: 'Apollo shall rise', command: 'create_project', source: 'choice' },
  ]);
});

test('the LLM cannot make a write of a question, nor put words of its own into one', async () => {
  const user = await piper.addUser();
  llm.answer('You route messages', reading('archive_project', { project: 'Mobile App' }));
  expect((await send(user, 'should I archive Mobile App?')).workflow_id).toBeNull();
  await send(user, 'mothball the thing from before');
  expect((await user.get('/workflows?type=archive_project')).total_count).toBe(0);
});

test('the local answer stands when the LLM names no real command, or misses the deadline', async () => {
  const hurried = await startPiper(
    { ...piper.env, PIPER_LLM_DEADLINE_MS: '200', PIPER_LLM_FIRST_PERCENT: '50' },
    { worker: false },
  );
  try {
    const message = 'could you list all of the projects that I have';
    llm.answer('You route messages', reading('drop_database'));
    expect((await send(await piper.addUser(), message)).intent).toMatchObject({
      action: 'list_projects',
      method: 'local',
    });

    proxy.stall({});
    const admin = await hurried.addUser({ admin: true });
    const llmFirstCalls = async () =>
      (await admin.get('/admin/overview')).arms.find(({ arm }) => arm === 'llm_first').calls;
    const round = async () => {
      for (let session = 0; session < 30; session++) {
        expect(
          (await admin.http('POST', '/intent/classify', { message, session_id: `s${session}` })).body.intent.action,
        ).toBe('list_projects');
      }
      return llmFirstCalls();
    };
    const share = await round();
    expect(share).toBeGreaterThan(0);
    expect(share).toBeLessThan(30);
    // The same sessions fall into the same arm again.
    expect(await round()).toBe(share * 2);
    expect((await admin.get('/admin/overview')).arms).toMatchObject([
      { calls: 60 - share * 2, success_rate: 1 },
      { success_rate: 0, target_ms: 200 },
    ]);
  } finally {
    await hurried.stop();
  }
});
