import { mkdtemp, rm } from 'node:fs/promises';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { runPiper, spawnPiper } from '../support/processes.js';
import { userOf } from '../support/user.js';

let env;
let up;
beforeAll(async () => {
  env = { PIPER_HOME: await mkdtemp(join(tmpdir(), 'piper-up-')), PORT: '0', PIPER_LLM: 'none' };
  up = await spawnPiper(['up'], env, 'Try this');
}, 180_000);
afterAll(async () => {
  await up.kill('SIGTERM');
  await rm(env.PIPER_HOME, { recursive: true, force: true });
});

const piper = (...args) => runPiper(args, env);
const json = async (...args) => JSON.parse((await piper(...args, '--json')).stdout);

function isAlive(pid) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

test('the first start prints a key and a line to try, which files an issue with its steps shown', async () => {
  const [, key] = /Admin key +(\S+)/.exec(up.output());
  const [, sentence] = /ask "(.+)"/.exec(up.output());
  const { code, stdout, stderr } = await piper('ask', sentence);
  expect(code).toBe(0);
  expect(stdout).toMatch(/^Created #1 <http.*> in My Product: Login crash on mobile/);
  expect(stderr).toContain('✓ create issue');
  expect((await userOf((await json('status')).url, key).get('/me')).is_admin).toBe(true);
});

test('registry commands are subcommands, and exit codes tell how it went', async () => {
  expect((await json('create_issue', 'Slow', 'search', '--labels', 'ui,perf')).data.issue_data).toMatchObject({
    title: 'Slow search',
    labels: expect.arrayContaining(['ui', 'perf']),
  });
  expect(await piper('show_issue_details', '999')).toMatchObject({ code: 1, stderr: expect.stringContaining('#999') });
  expect((await piper('list_projects', '--nope')).code).toBe(2);
  expect(await piper('ask', 'create a new project', '--session', 'asking')).toMatchObject({
    code: 3,
    stdout: 'What should the project be called?\n',
  });
});

test('a user is added to a new workspace, and their key acts only as them', async () => {
  const { user_id, api_key } = await json('user', 'add', 'maria', '--timezone', 'Europe/Lisbon', '--workspace', 'Acme');
  const maria = userOf((await json('status')).url, api_key);
  expect(await maria.get('/me')).toMatchObject({
    user_id,
    timezone: 'Europe/Lisbon',
    is_admin: false,
    workspace_id: expect.not.stringMatching(/^0{8}-/),
  });
  expect((await maria.run('list_projects')).data.total_count).toBe(0);
  expect(await piper('user', 'add', 'Maria')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('already a user'),
  });
});

test('a second start on the same data, and a busy port, each get a clear message', async () => {
  expect(await piper('up')).toMatchObject({ code: 1, stderr: expect.stringContaining('already running') });
  const squatter = createServer().listen(0, '127.0.0.1');
  await new Promise((resolve) => squatter.on('listening', resolve));
  const busy = await runPiper(['api'], { ...env, PORT: String(squatter.address().port) });
  squatter.close();
  expect(busy).toMatchObject({ code: 1, stderr: expect.stringMatching(/Port \d+ is in use/) });
});

test('after kill -9 a start recovers the data and an open question, and Ctrl-C leaves no process', async () => {
  await piper('ask', 'create a new project', '--session', 'restart');
  await up.kill('SIGKILL');
  up = await spawnPiper(['up'], env, 'Try this');
  expect(up.output()).not.toMatch(/piper_[\w-]{40}/);
  expect((await piper('ask', 'Apollo', '--session', 'restart')).stdout).toContain('Created the project Apollo');
  expect((await json('list_projects')).data.projects.map(({ name }) => name)).toEqual(['My Product', 'Apollo']);

  const pids = Object.values((await json('status')).services).map(({ pid }) => pid);
  expect(pids.filter(isAlive)).toHaveLength(4);
  expect(await up.kill('SIGINT')).toBe(0);
  expect(pids.filter(isAlive)).toEqual([]);
  expect((await piper('status')).code).toBe(4);
}, 120_000);
