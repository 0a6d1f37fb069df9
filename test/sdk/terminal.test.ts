import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startGitHub } from '../support/github.js';
import { startLlm } from '../support/llm.js';
import { startPiper } from '../support/piper.js';
import { runPiper } from '../support/processes.js';
import { proxyFor } from '../support/tcp-proxy.js';
import { todosOf } from './support.js';

let piper;
let PIPER_HOME;
beforeAll(async () => {
  [piper, PIPER_HOME] = await Promise.all([startPiper(), mkdtemp(join(tmpdir(), 'piper-terminal-'))]);
});
afterAll(async () => {
  await piper.stop();
  await rm(PIPER_HOME, { recursive: true, force: true });
});

const envOf = (user, { url } = piper) => ({ PIPER_HOME, PIPER_URL: url, PIPER_API_KEY: user.apiKey });

async function diagnose(env) {
  const { code, stdout } = await runPiper(['doctor', '--json'], env);
  return { code, stdout, ...Object.fromEntries(JSON.parse(stdout).checks.map((check) => [check.name, check])) };
}

test('a piped chat is plain, takes a "yes" to a preview, and stops at the first failure', async () => {
  const user = await piper.addUser();
  await user.run('add_todo', { title: 'Water plants' });
  const script = 'delete the todo water plants\nyes\n\nshow issue 999\nadd a todo: never reached\n';
  const { code, stdout, stderr } = await runPiper(['chat'], envOf(user), script);
  expect(stdout).toMatch(/^Delete 1 todo\?.*Nothing has changed yet.*Deleted: Water plants\n$/s);
  expect([code, stderr]).toEqual([1, expect.stringContaining('#999')]);
  expect(stdout + stderr).not.toContain('\u001b');
  expect(await todosOf(user)).toEqual([]);
});

test('a preview exits with 3, and is then approved in part, rejected or cancelled by its id', async () => {
  const user = await piper.addUser({ project: null });
  const todos = ['Keep', 'Lose'];
  for (const title of todos) await user.run('add_todo', { title });
  const [rejected, cancelled] = await Promise.all(todos.map(() => user.run('delete_todo', { todos })));
  const { code, stderr } = await runPiper(['delete_todo', '--todos', 'Keep,Lose'], envOf(user));
  expect(code).toBe(3);
  const endings = await Promise.all([
    runPiper([...stderr.match(/approve \S+/)[0].split(' '), '--except', '1'], envOf(user)),
    runPiper(['reject', rejected.workflow_id], envOf(user)),
    runPiper(['cancel', cancelled.workflow_id], envOf(user)),
    runPiper(['cancel', cancelled.workflow_id], envOf({ apiKey: 'wrong' })),
  ]);
  expect(endings.map(({ code }) => code)).toEqual([0, 0, 0, 5]);
  for (const { workflow_id } of [rejected, cancelled])
    await expect.poll(async () => (await user.workflow(workflow_id)).status).toBe('cancelled');
  expect(await todosOf(user)).toEqual(['Keep']);
});

test('the doctor finds a missing worker, a refused LLM key and a revoked token, and says how to fix each', async () => {
  const [github, llm] = await Promise.all([startGitHub(), startLlm()]);
  const ailing = await startPiper({ ...llm.env, GITHUB_API_URL: github.url }, { worker: false });
  try {
    const user = await ailing.addUser({ project: null });
    const { owner } = github.addRepo();
    await user.connect('github', { token: owner.token });
    llm.answer('connection test', { ok: true });
    expect(await diagnose(envOf(user, ailing))).toMatchObject({ LLM: { status: 'ok' }, GitHub: { status: 'ok' } });
    github.revoke(owner);
    llm.fail('connection test', 401);
    expect(await diagnose(envOf(user, ailing))).toMatchObject({
      code: 1,
      Postgres: { status: 'ok' },
      Worker: { status: 'failed', fix: expect.stringContaining('piper worker') },
      LLM: { status: 'failed', detail: expect.stringContaining('ANTHROPIC_API_KEY') },
      GitHub: { status: 'failed', fix: expect.stringContaining('piper connect github') },
    });
  } finally {
    await ailing.stop();
    await Promise.all([github.close(), llm.stop()]);
  }
});

test('the doctor passes a healthy Piper, and still works with Piper down or a setting wrong', async () => {
  const gone = await proxyFor(piper.env.REDIS_URL);
  gone.close();
  const [healthy, down, wrong] = await Promise.all([
    diagnose(envOf(await piper.addUser({ project: null }))),
    diagnose({
      PIPER_HOME,
      DATABASE_URL: piper.env.DATABASE_URL,
      REDIS_URL: `redis://:hunter2@127.0.0.1:${gone.port}`,
    }),
    diagnose({ PIPER_HOME, PORT: 'eighty' }),
  ]);
  expect(healthy).toMatchObject({ code: 0, Worker: { status: 'ok' }, LLM: { status: 'off' } });
  expect(down).toMatchObject({
    code: 1,
    stdout: expect.not.stringContaining('hunter2'),
    Home: { detail: expect.stringContaining(PIPER_HOME) },
    Piper: { status: 'failed', fix: expect.stringContaining('piper up') },
    Postgres: { status: 'ok' },
    Redis: { status: 'failed', fix: expect.stringContaining('REDIS_URL') },
  });
  expect(wrong).toMatchObject({ code: 1, Settings: { status: 'failed', detail: expect.stringMatching(/^PORT/) } });
});
