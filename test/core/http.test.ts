import { sql } from 'kysely';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { registry } from '../../commands/registry.js';
import { startPiper, userOf } from '../support/piper.js';

let piper;
let user;
beforeAll(async () => {
  piper = await startPiper();
  user = await piper.addUser({ timezone: 'Pacific/Auckland' });
});
afterAll(() => piper.stop());

const post = async (path, body) => {
  const response = await fetch(`${piper.url}/api/v1${path}`, {
    method: 'POST',
    headers: { authorization: `Bearer ${user.apiKey}` },
    body,
  });
  const { error, meta } = await response.json();
  expect(meta.request_id).toBe(response.headers.get('x-request-id'));
  expect(error.details.category).toBe('user_input');
  return `${response.status} ${error.message}`;
};

test.each([
  ['broken JSON', '/intent', '{"message": ', /^400 .*not a JSON object/],
  ['no message', '/intent', '{}', /^422 .*message: is required/],
  ['a blank message', '/intent', '{"message": "  "}', /^422 .*message: must not be empty/],
  ['a NUL', '/intent', '{"message": "a\\u0000"}', /^422 .*NUL/],
  ['deep nesting', '/intent', `${'['.repeat(5000)}${']'.repeat(5000)}`, /^422 .*nested/],
  ['a huge body', '/intent', JSON.stringify({ message: 'x'.repeat(1_100_000) }), /^413 .*1 MB/],
  ['a misspelt argument', '/commands/create_issue', '{"title": "x", "lables": ["a"]}', /^422 .*no argument lables/],
  ['a wrong type', '/commands/create_issue', '{"title": "x", "labels": "a"}', /^422 .*labels/],
  ['a missing argument', '/commands/create_issue', '{}', /^422 .*title: is required/],
  ['an unknown command', '/commands/constructor', '{}', /^404 There is no command "constructor"/],
  ['a broken address', '/commands/%E0%A4%A', '{}', /^400 /],
  ['an id that is no id', '/workflows/1/cancel', '{}', /^404 /],
])('%s gets an error that names the cause', async (_what, path, body, expected) => {
  expect(await post(path, body)).toMatch(expected);
});

test('a key is stored hashed, listed without its secret, and stops working once revoked', async () => {
  const { key, api_key } = (await user.http('POST', '/keys', { name: 'ci' })).body;
  const second = userOf(piper.url, api_key);
  expect((await second.get('/me')).user_id).toBe(user.owner.userId);
  const { rows } = await sql`select * from api_keys`.execute(piper.services.db);
  expect(JSON.stringify([rows, await user.get('/keys')])).not.toContain(api_key);

  await user.http('DELETE', `/keys/${key.id}`);
  expect(await second.http('GET', '/me')).toMatchObject({
    status: 401,
    body: { error: { details: { category: 'authorization' } } },
  });
});

test("a user's 101st socket is refused, and a batch holds at most 50 messages", async () => {
  const busy = await piper.addUser({ project: null });
  const sockets = Array.from({ length: 101 }, () => busy.socket('/ws/notifications'));
  await expect(Promise.race(sockets.map(({ closed }) => closed))).rejects.toThrow('429');
  for (const socket of sockets) socket.close();
  await Promise.allSettled(sockets.map(({ closed }) => closed));
  const batch = JSON.stringify({ session_id: 's', messages: Array(51).fill('it') });
  expect(await post('/conversation/resolve-references', batch)).toMatch(/^422 .*messages/);
});

test('reads take GET with typed arguments, and writes do not', async () => {
  expect((await user.get('/commands/list_projects?limit=1&offset=5')).data).toEqual({ projects: [], total_count: 1 });
  expect((await user.http('GET', '/commands/list_projects?limit=lots')).status).toBe(422);
  expect((await user.http('GET', '/commands/create_issue?title=x')).status).toBe(400);
});

test('the command list and help come from the registry', async () => {
  const listed = async (query) => (await user.get(`/commands${query}`)).commands.map(({ name }) => name);
  expect(await listed('')).toEqual(
    registry.filter(({ admin, interfaces }) => !admin && interfaces?.http !== false).map(({ name }) => name),
  );
  expect(await listed('?group=help')).toEqual(['help', 'identity', 'greeting', 'current_time']);
  expect(await listed('?q=unarchive')).toEqual(['restore_project']);
  expect((await user.say('help projects')).response).toContain('Archive a project');
  expect((await user.say('help create_issue')).response).toContain('`title` (required)');
});

test.each([
  ['hello', 'greeting', 'conversation'],
  ['who are you?', 'identity', 'identity'],
  ['what time is it?', 'current_time', 'temporal'],
  ['which projects do I have', 'list_projects', 'query'],
  ['file a bug for the login crash', 'create_issue', 'execution'],
  ["what's the weather in Paris?", 'unknown', 'unknown'],
])('classifying "%s" gives %s and does nothing', async (message, action, category) => {
  const before = (await user.get('/workflows')).total_count;
  expect((await user.http('POST', '/intent/classify', { message, session_id: 'dry' })).body.intent).toMatchObject({
    action,
    category,
  });
  expect((await user.get('/workflows')).total_count).toBe(before);
  expect((await user.http('GET', '/conversation/dry/context')).status).toBe(404);
});

test("the time is the user's, and preferences last", async () => {
  expect((await user.say('what time is it?')).data.now).toMatch(/\+1[23]:00$/);
  await user.say('set my time zone to Kolkata');
  await user.say('I work from 8:30 to 4');
  expect((await user.run('current_time')).data.now).toMatch(/\+05:30$/);
  expect(await user.get('/me')).toMatchObject({ timezone: 'Asia/Kolkata', work_start: '08:30', work_end: '16:00' });
  expect(await post('/commands/set_preference', '{"timezone": "Mars/Olympus"}')).toMatch(/^422 .*not a time zone/);
  expect(await post('/commands/set_preference', '{"working_hours": "22:00 to 06:00"}')).toMatch(
    /^422 .*within one day/,
  );
});
