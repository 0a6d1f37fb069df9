import { sql } from 'kysely';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { startLlm } from '../support/llm.js';
import { startPiper } from '../support/piper.js';

const SENTENCE = 'Create a bug ticket for the login crash on mobile';

let piper;
beforeAll(async () => {
  piper = await startPiper();
});
afterAll(() => piper.stop());

test('a sentence becomes one issue, with its progress streamed and its tasks recorded', async () => {
  const user = await piper.addUser({ project: null });
  await user.run('create_project', {
    name: 'Mobile App',
    tracker: { provider: 'local', default_labels: ['triage', 'BUG'] },
  });
  const { status, body } = await user.http('POST', '/intent', { message: SENTENCE });
  expect(status).toBe(202);
  expect(body).toMatchObject({
    intent: { category: 'execution', action: 'create_issue' },
    response: 'Filing an issue in Mobile App.',
    requires_clarification: false,
    meta: { request_id: expect.any(String), timestamp: expect.any(String) },
  });

  const tasks = ['analyze_request', 'generate_issue_content', 'create_issue'];
  const live = await user.socket(`/ws/workflows/${body.workflow_id}`).closed;
  expect(live.map((event) => [event.type, event.task_type])).toEqual([
    ...tasks.flatMap((task) => [
      ['workflow.task_started', task],
      ['workflow.task_completed', task],
    ]),
    ['workflow.completed', undefined],
  ]);
  expect(await user.socket(`/ws/workflows/${body.workflow_id}`).closed).toEqual(live);

  const workflow = await user.get(`/workflows/${body.workflow_id}`);
  expect(workflow).toMatchObject({
    type: 'create_issue',
    status: 'completed',
    error: null,
    tasks: tasks.map((type) => ({ type, status: 'completed' })),
  });
  expect(workflow.response).toContain('No LLM was used');
  expect(workflow.temporal_url).toBeUndefined();
  const { issue_number, issue_data } = workflow.tasks[2].result.output_data;
  expect(issue_number).toBe(1);
  expect(issue_data).toMatchObject({ title: 'Login crash on mobile', body: expect.stringContaining(`> ${SENTENCE}`) });
  expect(issue_data.labels.toSorted()).toEqual(['BUG', 'triage']);
  expect(issue_data.body).toContain('## Steps to reproduce');
});

test('a named command keeps what it is given, and markup in a title stays text', async () => {
  const user = await piper.addUser();
  const given = { title: 'the *odd* <b>title</b> [x](y).', body: ' as is ', labels: ['ui'] };
  const { data, response } = await user.run('create_ticket', given);
  expect(data.issue_data).toMatchObject({ ...given, body: expect.stringContaining('as is') });
  expect(response).toContain(String.raw`the \*odd\* \<b>title\</b> \[x\](y).`);
});

test('in Temporal a workflow has a readable type and summary, and is found by user and command', async () => {
  const admin = await piper.addUser({ admin: true });
  const { workflow_id } = await admin.say(SENTENCE);
  const { client } = piper.services.temporal;
  const description = await client.workflow.getHandle(workflow_id).describe();
  expect([description.type, await description.staticSummary()]).toEqual(['createIssue', 'File an issue']);

  const query = `PiperUser = '${admin.owner.userId}' AND PiperCommand = 'create_issue'`;
  await expect.poll(async () => (await client.workflow.count(query)).count, { timeout: 30_000 }).toBe(1);
  const { temporal_url } = await admin.get(`/workflows/${workflow_id}`);
  expect(temporal_url).toContain(workflow_id);
  expect((await fetch(temporal_url)).status).toBe(200);
});

test('every state change leaves an audit row, which holds no values', async () => {
  const user = await piper.addUser();
  await user.run('update_project', { project: 'Mobile App', name: 'Secret Name' });
  const { rows } = await sql`select * from audit_log where user_id = ${user.owner.userId}`.execute(piper.services.db);
  expect(rows).toEqual(
    expect.arrayContaining([
      expect.objectContaining({ entity: 'api_keys', action: 'insert' }),
      expect.objectContaining({
        entity: 'projects',
        entity_id: user.project.id,
        action: 'update',
        changed: expect.arrayContaining(['name']),
      }),
    ]),
  );
  expect(JSON.stringify(rows)).not.toContain('Secret Name');
});

describe('with an LLM', () => {
  let llm;
  let smart;
  beforeAll(async () => {
    llm = await startLlm();
    smart = await startPiper(llm.env);
  });
  afterEach(() => llm.reset());
  afterAll(async () => {
    await smart.stop();
    await llm.stop();
  });

  test("the draft is the LLM's, and keeps the user's words", async () => {
    llm.answer('issue tracker', {
      title: 'App crashes at login on mobile',
      sections: ['The app crashes at login.', '', ''],
    });
    const { data, response } = await (await smart.addUser()).say(SENTENCE);
    expect(data.issue_data.title).toBe('App crashes at login on mobile');
    expect(data.issue_data.body).toMatch(/The app crashes at login\..*Not stated.*> Create a bug ticket/s);
    expect(response).not.toContain('plain draft');
  });

  test.each([
    ['stays down', () => llm.fail('issue tracker', 529)],
    ['invents a version', () => llm.answer('issue tracker', { title: 'Crash', sections: ['Seen on iOS 17.2.'] })],
    ['gives broken output', () => llm.answer('issue tracker', '{"title": ')],
  ])('a plain draft is filed when it %s, and the reply says so', async (_how, script) => {
    script();
    const { data, response } = await (await smart.addUser()).say(SENTENCE);
    expect(data).toMatchObject({ llm_used: false, issue_data: { title: 'Login crash on mobile' } });
    expect(response).toContain('The LLM gave no usable answer');
  });
});
