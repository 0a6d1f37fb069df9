import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { startPiper } from '../support/piper.js';
import { httpTransport, mcpClient, todosOf } from './support.js';

let piper;
beforeAll(async () => {
  piper = await startPiper();
});
afterAll(() => piper.stop());

const transports = {
  http: (user) => httpTransport(piper.url, user.apiKey),
  stdio: (user) =>
    new StdioClientTransport({
      command: process.execPath,
      args: ['dist/cli/main.js', 'mcp'],
      env: { PIPER_URL: piper.url, PIPER_API_KEY: user.apiKey, PIPER_HOME: '/nonexistent' },
    }),
};

describe.each(Object.keys(transports))('over %s', (transport) => {
  let user;
  let client;
  beforeAll(async () => {
    user = await piper.addUser();
    client = await mcpClient(transports[transport](user));
  });
  afterAll(() => client.close());
  const call = (name, args = {}) => client.callTool({ name, arguments: args });
  const facts = async (name, args) => (await call(name, args)).structuredContent;

  test('tools carry hints, and only a write takes a key', async () => {
    const tools = Object.fromEntries((await client.listTools()).tools.map((tool) => [tool.name, tool]));
    const hints = (name) => [
      tools[name].annotations.readOnlyHint,
      tools[name].annotations.destructiveHint,
      'idempotency_key' in tools[name].inputSchema.properties,
    ];
    expect(['list_issues', 'create_issue', 'delete_todo', 'answer_preview'].map(hints)).toEqual([
      [true, false, false],
      [false, false, true],
      [false, true, true],
      [false, true, false],
    ]);
    expect(tools.ingest_file).toBeUndefined();
    expect(JSON.stringify(tools)).not.toMatch(/"(ask|refers)":"/);
  });

  test('a write repeated with its key happens once', async () => {
    const filing = { title: 'Checkout crashes on Safari', idempotency_key: 'k1' };
    const first = await facts('create_issue', filing);
    expect(first).toMatchObject({ status: 'completed', response: expect.stringContaining('#1') });
    expect((await facts('create_issue', filing)).workflow_id).toBe(first.workflow_id);
    expect((await facts('list_issues')).data.total_count).toBe(1);
    const { start } = await piper.services.db
      .selectFrom('workflows')
      .select('start')
      .where('id', '=', first.workflow_id)
      .executeTakeFirst();
    expect(start.input.job.source).toBe('mcp');
  });

  test('a question comes back with choices that can be called as they are', async () => {
    for (const title of ['Email Ana', 'Email Ben']) await call('add_todo', { title, idempotency_key: null });
    const { choices, requires_clarification } = await facts('complete_todo', { todo: 'email' });
    expect([requires_clarification, choices.length]).toEqual([true, 2]);
    for (const choice of choices) await call(choice.tool, choice.arguments);
    expect(await todosOf(user)).toEqual([]);
  });

  test('a destructive tool changes nothing until its preview is approved, and only by its owner', async () => {
    for (const title of ['Keep', 'Lose']) await call('add_todo', { title });
    const preview = () => facts('delete_todo', { todos: ['Keep', 'Lose'] });
    const dropped = { workflow_id: (await preview()).workflow_id };
    await call('cancel_workflow', dropped);
    await expect.poll(async () => (await facts('get_workflow', dropped)).status).toBe('cancelled');
    const { workflow_id, approval, next_step } = await preview();
    expect([approval.changes.length, next_step]).toEqual([2, expect.stringContaining('answer_preview')]);

    const stranger = await mcpClient(transports.http(await piper.addUser({ project: null })));
    const stolen = await stranger.callTool({ name: 'answer_preview', arguments: { workflow_id, decision: 'approve' } });
    await stranger.close();
    expect(stolen.structuredContent.error.code).toBe('NOT_FOUND');
    expect((await facts('get_workflow', { workflow_id })).status).toBe('waiting');
    expect(await todosOf(user)).toEqual(['Keep', 'Lose']);

    expect((await facts('answer_preview', { workflow_id, decision: 'approve', drop: [1] })).status).toBe('completed');
    expect(await todosOf(user)).toEqual(['Keep']);
  });

  test.each([
    ['show_issue_details', { issue: '999' }, '#999'],
    ['create_issue', {}, 'title: is required'],
    ['create_issue', { title: 'a\0b' }, 'NUL'],
    ['answer_preview', { workflow_id: 'x', decision: 'maybe' }, 'decision'],
    ['ingest_file', {}, 'no command'],
  ])('%s with %j is a tool error that says why', async (name, args, cause) => {
    expect(await call(name, args)).toMatchObject({
      isError: true,
      content: [{ text: expect.stringContaining(cause) }],
    });
  });
});

test("/mcp takes a key, refuses another site's page, and counts against the limit that HTTP does", async () => {
  const user = await piper.addUser({ project: null });
  const authorization = `Bearer ${user.apiKey}`;
  const post = (headers) =>
    fetch(`${piper.url}/mcp`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', accept: 'application/json, text/event-stream', ...headers },
      body: JSON.stringify({ jsonrpc: '2.0', id: 1, method: 'tools/call', params: { name: 'list_todos' } }),
    });
  expect((await post({})).status).toBe(401);
  expect((await post({ authorization: 'Bearer wrong' })).status).toBe(401);
  expect((await post({ authorization, origin: 'https://elsewhere.example' })).status).toBe(403);
  expect((await fetch(`${piper.url}/mcp`, { headers: { authorization } })).status).toBe(405);
  await user.run('list_todos');
  expect((await post({ authorization, origin: piper.url })).headers.get('x-ratelimit-remaining')).toBe('4998');
});
