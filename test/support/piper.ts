import { randomUUID } from 'node:crypto';
import { inject } from 'vitest';
import { WebSocket } from 'ws';
import { listen } from '../../api/server.js';
import { startRoles } from '../../cli/roles.js';
import { createLog } from '../../config/log.js';
import { readSettings } from '../../config/settings.js';
import { accountStore, directory } from '../../db/accounts.js';
import { createTestDatabase } from './database.js';

/** One user of a running Piper, over HTTP. Every call gives `{ status, headers, body }`, or just the body if it says so. */
export function userOf(url: string, apiKey: string) {
  async function http(method, path, body = undefined, headers = {}) {
    const init = {
      method,
      headers: { authorization: `Bearer ${apiKey}`, ...headers },
      body: body instanceof FormData ? body : JSON.stringify(body),
    };
    const response = await fetch(`${url}/api/v1${path}`, init);
    return { status: response.status, headers: response.headers, body: await response.json() };
  }
  const waiting = { prefer: 'wait=50' };
  const session = randomUUID();

  /** The body of a call that must succeed. */
  async function ok(call) {
    const { status, body } = await call;
    if (status >= 400) throw new Error(`${status} ${body.error.code}: ${body.error.message}`);
    return body;
  }

  function socket(path) {
    const client = new WebSocket(`${url.replace('http', 'ws')}${path}`, {
      headers: { authorization: `Bearer ${apiKey}` },
    });
    const events = [];
    client.on('message', (data) => events.push(JSON.parse(String(data))));
    const closed = new Promise((resolve, reject) => client.on('close', () => resolve(events)).on('error', reject));
    return { events, closed, close: () => client.close() };
  }

  return {
    apiKey,
    session,
    http,
    socket,
    get: (path) => ok(http('GET', path)),
    /** A turn in this user's own session, waited for. Gives the body, and throws on an error. */
    say: (message, fields = {}) => ok(http('POST', '/intent', { message, session_id: session, ...fields }, waiting)),
    /** A command, waited for. Gives the body, and throws on an error. */
    run: (command, args = {}) => ok(http('POST', `/commands/${command}`, args, waiting)),
    /** The workflow once it has ended or needs an answer. */
    workflow: (id) => ok(http('GET', `/workflows/${id}`, undefined, waiting)),
    decide: (id, decision, drop = undefined) => ok(http('POST', `/approvals/${id}`, { decision, drop }, waiting)),
    connect: (provider, credentials) => ok(http('PUT', `/integrations/${provider}`, credentials)),
  };
}

/**
 * The real API and worker in this process, on the run's servers, with a database and a task queue of their own.
 * Pass another Piper's `env` to run beside it on the same data.
 */
export async function startPiper(extraEnv = {}, { worker = true } = {}) {
  const database = extraEnv.DATABASE_URL ? undefined : await createTestDatabase();
  await database?.db.destroy();
  const env = {
    ...inject('stackEnv'),
    PIPER_CACHE: process.env.PIPER_CACHE,
    DATABASE_URL: database?.url,
    PIPER_TASK_QUEUE: `test-${randomUUID()}`,
    PORT: '0',
    PIPER_LLM: 'none',
    PIPER_SEND_SETTLE_MS: '500',
    ...extraEnv,
  };
  const settings = readSettings(env);
  const logs: string[] = [];
  const api = await listen(settings);
  const running = await startRoles(settings, createLog(settings, { write: (line) => logs.push(line) }), {
    api,
    worker,
  });
  await running.serve();
  const { services } = running;

  /** A new user, with a project in the built-in tracker unless `project` is null. */
  async function addUser({ project = 'Mobile App', admin = false, timezone = 'UTC', workspace = undefined } = {}) {
    const name = `user-${randomUUID().slice(0, 8)}`;
    const owner = await directory(services.db).addUser({ name, is_admin: admin, timezone }, workspace);
    const user = userOf(api.url, (await accountStore(services.db, owner).createKey('test')).api_key);
    const created = project && (await user.run('create_project', { name: project })).data.project;
    return { ...user, name, owner, project: created };
  }

  /** A new user whose only project is a new repository on the emulated GitHub. */
  async function addGitHubUser(github, tracker = {}) {
    const user = await addUser({ project: null });
    const repo = github.addRepo();
    await user.connect('github', { token: repo.owner.token });
    const { data } = await user.run('create_project', {
      name: 'Mobile App',
      tracker: { repository: repo.repository, ...tracker },
    });
    return { ...user, repo, project: data.project };
  }

  return {
    url: api.url,
    env: { ...env, PIPER_PUBLIC_URL: api.url },
    services,
    logs,
    addUser,
    addGitHubUser,
    stop: running.stop,
  };
}
