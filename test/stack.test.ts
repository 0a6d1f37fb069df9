import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Client, Connection } from '@temporalio/client';
import { Redis } from 'ioredis';
import pg from 'pg';
import { expect, inject, onTestFinished, test } from 'vitest';
import { identify, isRunning } from '../cli/stack/processes.js';
import { keySettingsOf, readStack, startStack } from '../cli/stack/stack.js';
import { readSettings } from '../config/settings.js';
import { startStackProcess } from './support/stack-process.js';

const { PIPER_SECRET_KEY: _, ...shared } = inject('stackEnv');

/** An installation in a folder closed to other accounts. It runs the servers named here and borrows the rest. */
function installation(...own: string[]) {
  const parent = mkdtempSync(join(tmpdir(), 'piper stack '));
  onTestFinished(() => rmSync(parent, { recursive: true }));
  const env = { ...shared, ...Object.fromEntries(own.map((name) => [name, ''])), PIPER_HOME: join(parent, 'home') };
  const settings = readSettings({ ...process.env, ...env });
  const lines = [];
  const start = async () => {
    const stack = await startStack(settings, (line) => lines.push(line), { throwaway: true });
    onTestFinished(stack.stop);
    return stack;
  };
  const processes = () => Object.values(readStack(settings).services).map(({ pid }) => identify(pid));
  return { parent, env, settings, lines, start, processes };
}

async function query(url, text) {
  const client = new pg.Client(url);
  await client.connect();
  return (await client.query(text).finally(() => client.end())).rows;
}

async function ping(url) {
  const redis = new Redis(url, { enableReadyCheck: false, retryStrategy: null }).on('error', () => {});
  return redis.ping().finally(() => redis.disconnect());
}

async function withTemporal(address, work) {
  const connection = await Connection.connect({ address });
  return work(new Client({ connection })).finally(() => connection.close());
}

async function chromaTenant(url, body?) {
  const post = { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) };
  return (await (body ? fetch(`${url}/api/v2/tenants`, post) : fetch(`${url}/api/v2/tenants/kept`))).json();
}

function watchersOf(parentPid) {
  const rows = execFileSync('ps', ['-Aww', '-o', 'pid=,ppid=,args='], { encoding: 'utf8' }).split('\n');
  const columns = rows.filter((row) => row.includes('read line')).map((row) => row.trim().split(/\s+/));
  return columns.filter(([, parent]) => Number(parent) === parentPid).map(([pid]) => Number(pid));
}

test('data and addresses survive a kill -9 of Piper, then of every server; a stop leaves no process', async () => {
  const home = installation('DATABASE_URL', 'TEMPORAL_ADDRESS', 'REDIS_URL', 'CHROMA_URL');
  const first = await startStackProcess(home.env);
  const { env } = first;
  expect(first.missing).toEqual([]);
  await query(env.DATABASE_URL, `create table kept as select lower('ÉTÉ') as word`);
  await chromaTenant(env.CHROMA_URL, { name: 'kept' });
  const options = { workflowId: 'kept', taskQueue: 'none', searchAttributes: { PiperCommand: ['create_issue'] } };
  await withTemporal(env.TEMPORAL_ADDRESS, (client) => client.workflow.start('kept', options));

  // With their watchers gone too, the servers are left running.
  const orphans = home.processes();
  for (const pid of watchersOf(first.pid)) process.kill(pid, 'SIGKILL');
  await first.kill();
  expect(readStack(home.settings)).toBeUndefined();
  expect(orphans.filter(isRunning)).toHaveLength(4);

  const second = await home.start();
  expect(second.env).toEqual(env);
  expect(orphans.filter(isRunning)).toEqual([]);

  for (const { pid } of home.processes()) process.kill(pid, 'SIGKILL');
  await expect.poll(() => home.lines.filter((line) => line.endsWith('is running again.'))).toHaveLength(4);
  expect(await query(env.DATABASE_URL, 'select word from kept')).toEqual([{ word: 'été' }]);
  expect(await chromaTenant(env.CHROMA_URL)).toMatchObject({ name: 'kept' });
  expect(await ping(env.REDIS_URL)).toBe('PONG');
  expect((await fetch(env.TEMPORAL_UI_URL)).status).toBe(200);
  const workflow = await withTemporal(env.TEMPORAL_ADDRESS, (client) => client.workflow.getHandle('kept').describe());
  expect(workflow.searchAttributes.PiperCommand).toEqual(['create_issue']);

  const restarted = home.processes();
  expect(restarted.filter(isRunning)).toHaveLength(4);
  await second.stop();
  expect(restarted.filter(isRunning)).toEqual([]);
  expect(readStack(home.settings)).toBeUndefined();
  expect(statSync(home.parent).mode & 0o777).toBe(0o700);
}, 180_000);

test('a first start that was cut short is begun again', async () => {
  const home = installation('TEMPORAL_ADDRESS');
  const folder = join(home.env.PIPER_HOME, 'temporal');
  mkdirSync(folder, { recursive: true });
  for (const file of ['temporal.db', 'first-start-unfinished']) writeFileSync(join(folder, file), '');
  const { env } = await home.start();
  const options = { workflowId: 'first', taskQueue: 'none' };
  const started = await withTemporal(env.TEMPORAL_ADDRESS, (client) => client.workflow.start('first', options));
  expect(started.firstExecutionRunId).toBeTruthy();
});

test('servers stop by themselves when Piper is killed', async () => {
  const home = installation('REDIS_URL');
  const stack = await startStackProcess(home.env);
  const [redis] = home.processes();
  expect(isRunning(redis)).toBe(true);
  await stack.kill();
  await expect.poll(() => isRunning(redis)).toBe(false);
});

test('a recorded pid that now belongs to another program is left alone', async () => {
  const home = installation('REDIS_URL');
  const bystander = spawn('sleep', ['600']);
  onTestFinished(() => void bystander.kill());
  const recorded = { pid: bystander.pid, started: 'earlier' };
  mkdirSync(join(home.env.PIPER_HOME, 'lock'), { recursive: true });
  writeFileSync(join(home.env.PIPER_HOME, 'lock', `${recorded.pid}_earlier_1`), '');
  const state = { owner: recorded, env: {}, processes: { redis: recorded }, ports: {} };
  writeFileSync(join(home.env.PIPER_HOME, 'stack.json'), JSON.stringify(state));

  const id = identify(bystander.pid);
  expect(readStack(home.settings)).toBeUndefined();
  await home.start();
  expect(isRunning(id)).toBe(true);
});

test('of two starts on one home, one runs and the other is told why not', async () => {
  const home = installation('REDIS_URL');
  const results = await Promise.allSettled([home.start(), home.start()]);
  const [stack] = results.flatMap((result) => result.value ?? []);
  expect(results.flatMap((result) => result.reason?.message ?? [])).toEqual([
    expect.stringMatching(/already running on .*set PIPER_HOME/),
  ]);
  stack.announce('http://127.0.0.1:8001');
  expect(readStack(home.settings)).toEqual({
    url: 'http://127.0.0.1:8001',
    env: { REDIS_URL: stack.env.REDIS_URL, PIPER_SECRET_KEY: keySettingsOf(home.settings).PIPER_SECRET_KEY },
    services: { redis: { pid: expect.any(Number), port: Number(new URL(stack.env.REDIS_URL).port) } },
  });
});

test('a port taken since the last start is replaced, and one taken during a restart is waited for', async () => {
  const home = installation('REDIS_URL');
  const squat = async (port) => {
    const server = createServer((socket) => socket.destroy()).listen(port, '127.0.0.1');
    onTestFinished(() => void server.close());
    await once(server, 'listening');
    return server;
  };
  const first = await home.start();
  const { port } = readStack(home.settings).services.redis;
  await first.stop();
  await squat(port);
  const second = await home.start();
  const moved = readStack(home.settings).services.redis;
  expect(moved.port).not.toBe(port);

  // Waiting without yielding keeps the restart from getting to the port first.
  const id = identify(moved.pid);
  process.kill(moved.pid, 'SIGKILL');
  while (isRunning(id));
  const squatter = await squat(moved.port);
  await expect.poll(() => home.lines.join()).toContain('Redis did not start');
  squatter.close();
  await expect.poll(() => ping(second.env.REDIS_URL)).toBe('PONG');
});

test('secrets are private to their owner, and a key from the settings is not written down', async () => {
  const home = installation('REDIS_URL');
  const stack = await startStack({ ...home.settings, PIPER_SECRET_KEY: 'a-key-from-the-settings' }, () => {});
  onTestFinished(stack.stop);
  expect(readFileSync(join(home.env.PIPER_HOME, 'stack.json'), 'utf8')).not.toContain('a-key-from-the-settings');
  expect(keySettingsOf(home.settings).PIPER_SECRET_KEY).toMatch(/^[0-9a-f]{64}$/);
  for (const file of ['secret-key', 'stack.json', 'redis-password', 'redis/redis.conf']) {
    expect(statSync(join(home.env.PIPER_HOME, file)).mode & 0o777).toBe(0o600);
  }
});

test('Postgres and Redis need their passwords, and Temporal keeps histories for 30 days', async () => {
  await expect(query(shared.DATABASE_URL.replace(/:\w+@/, ':wrong@'), 'select 1')).rejects.toThrow('password');
  await expect(ping(shared.REDIS_URL.replace(/:\w+@/, ''))).rejects.toThrow('NOAUTH');
  const { config } = await withTemporal(shared.TEMPORAL_ADDRESS, (client) =>
    client.workflowService.describeNamespace({ namespace: 'default' }),
  );
  expect(Number(config.workflowExecutionRetentionTtl.seconds)).toBe(30 * 86_400);
});

test('data of another Postgres version is refused, and the failed start leaves nothing running', async () => {
  const home = installation('DATABASE_URL', 'REDIS_URL');
  mkdirSync(join(home.env.PIPER_HOME, 'postgres/data'), { recursive: true });
  writeFileSync(join(home.env.PIPER_HOME, 'postgres/data/PG_VERSION'), '99\n');
  await expect(home.start()).rejects.toThrow(/made by Postgres 99.*Put Postgres 99 on PATH/);
  expect(readFileSync(join(home.env.PIPER_HOME, 'logs/redis.log'), 'utf8')).toContain('ready to exit');
  await expect(home.start()).rejects.toThrow('made by Postgres 99');
});
