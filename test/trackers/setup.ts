import { randomBytes } from 'node:crypto';
import { sql } from 'kysely';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { readSettings } from '../../config/settings.js';
import { connectionStore } from '../../db/connections.js';
import { json } from '../../db/schema.js';
import { createSecrets } from '../../db/secrets.js';
import { openTracker, trackerConnectors } from '../../integrations/trackers/index.js';
import { createOwner, createTestDatabase } from '../support/database.js';
import { type GitHub, startGitHub } from '../support/github.js';
import { FAKED, startFakes } from '../support/trackers.js';

export const PROVIDERS = ['local', 'github', ...FAKED];
export const failure = (promise) =>
  promise.then(
    () => expect.unreachable(),
    (error) => error,
  );
export const newKey = () => randomBytes(32).toString('hex');
export const draft = (title: string, more = {}) => ({ title, body: '', labels: [], assignees: [], ...more });
export const numbers = (page) => page.issues.map((issue) => issue.number);
export const day = (n: number) => new Date(Date.UTC(2024, 0, n)).toISOString();
export const many = (count: number, fields = (_n: number) => ({})) =>
  Array.from({ length: count }, (_, index) => ({ title: `Issue ${index + 1}`, ...fields(index + 1) }));

/** Walks a whole scan, and runs `between` after each page but the last. */
export async function walk(tracker, since?: string, between = async (_page: number) => {}) {
  const seen = [];
  let cursor = null;
  for (let count = 1; ; count++) {
    const page = await tracker.scan({ since, cursor });
    seen.push(...numbers(page));
    cursor = page.cursor;
    if (!cursor) return { seen, next_since: page.next_since };
    await between(count);
  }
}

/** Starts a database and an emulated GitHub, and with `faked` the other trackers. Each provider's name gives a new project. */
export function useTrackers({ faked = false } = {}) {
  const secrets = createSecrets('a key for these tests');
  let db;
  let hub: GitHub;
  let fakes;
  beforeAll(async () => {
    [{ db }, hub] = await Promise.all([createTestDatabase(), startGitHub()]);
    fakes = faked ? await startFakes() : undefined;
  });
  afterEach(() => void [hub.proxy.reset(), fakes?.reset()]);
  afterAll(() => Promise.all([db.destroy(), hub.close(), fakes?.close()]));

  const settings = (env = {}) =>
    readSettings({ GITHUB_API_URL: hub.url, PIPER_PUBLIC_URL: 'http://piper.test', ...fakes?.env, ...env });
  const open = (owner, project, env = {}) => openTracker({ db, secrets, settings: settings(env) }, owner, project);

  async function addProject(owner, tracker) {
    const { rows } = await sql`
      insert into projects (user_id, workspace_id, name, description, tracker)
      values (${owner.userId}, ${owner.workspaceId}, ${newKey()}, '', ${json({ default_labels: [], ...tracker })})
      returning *`.execute(db);
    return rows[0];
  }

  async function addMember(workspaceId) {
    const { userId } = await createOwner(db);
    const { rows } = await sql`
      insert into api_keys (user_id, workspace_id, name, prefix, hash) values (${userId}, ${workspaceId}, '', '', ${newKey()})
      returning (select name from users where id = user_id)`.execute(db);
    return rows[0].name;
  }

  async function local() {
    const owner = await createOwner(db);
    const project = await addProject(owner, { provider: 'local' });
    const seed = (issues) =>
      sql`
        insert into local_issues (user_id, workspace_id, project_id, number, write_key, author, title, body, labels,
          assignees, state, closed_at, created_at, updated_at)
        select ${owner.userId}, ${owner.workspaceId}, ${project.id}, number, number::text, 'someone', title,
          coalesce(body, ''), coalesce(labels, '{}'), coalesce(assignees, '{}'),
          case when closed_at is null then 'open' else 'closed' end, closed_at, created_at, coalesce(updated_at, now())
        from jsonb_populate_recordset(null::local_issues, ${json(issues.map((issue, index) => ({ ...issue, number: index + 1 })))})
      `.execute(db);
    const colleague = await addMember(owner.workspaceId);
    return { owner, project, tracker: await open(owner, project), colleague, seed: dated(seed), addMilestone() {} };
  }

  async function github({ repo = hub.addRepo(), user = repo.owner, env = {} } = {}) {
    const owner = await createOwner(db);
    const project = await addProject(owner, { provider: 'github', repository: repo.repository });
    await connectionStore(db, secrets, owner).save('github', user.login, { token: user.token });
    return {
      ...{ owner, project, repo, tracker: await open(owner, project, env) },
      credentials: { token: user.token },
      revoke: () => hub.revoke(user),
      colleague: repo.addCollaborator().login,
      seed: dated(repo.addIssues),
      addMilestone: (title) => repo.api('POST', '/milestones', { title }),
    };
  }

  async function inFake(provider, { env = {} } = {}) {
    const remote = fakes[provider].addProject();
    const owner = await createOwner(db);
    const project = await addProject(owner, { provider, repository: remote.repository });
    const account = await trackerConnectors
      .find((one) => one.provider === provider)
      .check(remote.credentials, settings());
    await connectionStore(db, secrets, owner).save(provider, account, remote.credentials);
    return { ...remote, tracker: await open(owner, project, env), seed: dated(remote.seed) };
  }

  /** A provider's proxy, with the requests that make things there and its form of a rate limit. */
  const server = (provider) =>
    fakes[provider] ?? {
      proxy: hub.proxy,
      filing: { method: 'POST', path: /\/issues$/ },
      commenting: { method: 'POST', path: /\/comments$/ },
      rateLimit: (seconds) => ({ status: 403, headers: { 'retry-after': String(seconds) } }),
    };

  const others = Object.fromEntries(FAKED.map((provider) => [provider, (options) => inFake(provider, options)]));
  return { ...others, server, local, github, open, settings, addProject, addMember, db: () => db, hub: () => hub };
}

/** Seeds a new project with issues that were created a second apart, long ago. */
const dated = (seed) => async (issues) =>
  seed(
    issues.map((issue, index) => ({ created_at: new Date(Date.UTC(2020, 0, 1, 0, 0, index)).toISOString(), ...issue })),
  );
