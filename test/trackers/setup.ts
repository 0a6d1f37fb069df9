import { randomBytes } from 'node:crypto';
import { sql } from 'kysely';
import { afterAll, afterEach, beforeAll } from 'vitest';
import { readSettings } from '../../config/settings.js';
import { connectionStore } from '../../db/connections.js';
import { json } from '../../db/schema.js';
import { createSecrets } from '../../db/secrets.js';
import { openTracker } from '../../integrations/trackers/index.js';
import { createOwner, createTestDatabase } from '../support/database.js';
import { type GitHub, startGitHub } from '../support/github.js';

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

/** Starts a database and an emulated GitHub for one test file. `local()` and `github()` each give a new project. */
export function useTrackers() {
  const secrets = createSecrets('a key for these tests');
  let db;
  let hub: GitHub;
  beforeAll(async () => {
    [{ db }, hub] = await Promise.all([createTestDatabase(), startGitHub()]);
  });
  afterEach(() => hub.proxy.reset());
  afterAll(() => Promise.all([db.destroy(), hub.close()]));

  const settings = (env = {}) =>
    readSettings({ GITHUB_API_URL: hub.url, PIPER_PUBLIC_URL: 'http://piper.test', ...env });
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
      colleague: repo.addCollaborator().login,
      seed: dated(repo.addIssues),
      addMilestone: (title) => repo.api('POST', '/milestones', { title }),
    };
  }

  return { local, github, open, settings, addProject, addMember, db: () => db, hub: () => hub };
}

/** Seeds a new project with issues that were created a second apart, long ago. */
const dated = (seed) => async (issues) =>
  seed(
    issues.map((issue, index) => ({ created_at: new Date(Date.UTC(2020, 0, 1, 0, 0, index)).toISOString(), ...issue })),
  );
