import { sql } from 'kysely';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { routes, streams } from '../../api/routes/index.js';
import { argumentsOf } from '../../commands/arguments.js';
import { registry } from '../../commands/registry.js';
import { accountStore, directory } from '../../db/accounts.js';
import { startGitHub } from '../support/github.js';
import { startPiper, userOf } from '../support/piper.js';
import { addFiles } from '../support/uploads.js';

// Every piece of the first user's text holds this word, and nothing that the others send does.
const PRIVATE = 'Zanzibar';
const NO_SUCH_ID = '11111111-1111-4111-8111-111111111111';

let github;
let piper;
let owner;
/** The ids of everything the first user owns, read from every table that has an owner. */
let ids;

const ownedTables = async () =>
  (
    await sql`select table_name from information_schema.columns where table_schema = 'public' and column_name = 'workspace_id'`.execute(
      piper.services.db,
    )
  ).rows.map((row) => row.table_name);

async function rowsOf(table) {
  const { userId, workspaceId } = owner.owner;
  const query = sql`select to_jsonb(t) as row from ${sql.table(table)} t where user_id = ${userId} and workspace_id = ${workspaceId} order by 1`;
  return (await query.execute(piper.services.db)).rows.map(({ row }) => row);
}

/** What the first user has stored, leaving out what Piper's own background work adds to. */
async function snapshot() {
  const audited =
    await sql`select distinct event_object_table as name from information_schema.triggers where trigger_name = 'audit' and event_object_table not in ('users', 'workspaces') order by 1`.execute(
      piper.services.db,
    );
  return Promise.all([...audited.rows.map(({ name }) => name), 'turns'].map(rowsOf));
}

beforeAll(async () => {
  github = await startGitHub();
  piper = await startPiper({ GITHUB_API_URL: github.url, PIPER_LOG_LEVEL: 'debug', PIPER_RATE_LIMITS: 'off' });
  owner = await piper.addGitHubUser(github);
  await owner.say(`file a bug: ${PRIVATE} crashes`);
  await owner.run('create_project', { name: `${PRIVATE} plans` });
  await owner.run('create_issue', { title: `${PRIVATE} launch`, project: `${PRIVATE} plans` });
  await addFiles(owner, { [`${PRIVATE}.md`]: `The ${PRIVATE} launch is in spring.` });
  await owner.run('add_todo', { title: `${PRIVATE} launch` });
  await owner.run('create_reminder', { title: `${PRIVATE} launch`, when: 'in 3 days' });
  await owner.run('schedule_standup', { when: 'every weekday at 9' });
  await owner.say(`draft an issue about the ${PRIVATE} launch`);
  await owner.http('POST', '/webhooks', { project_id: owner.project.id });
  await owner.run('teach', { phrase: `${PRIVATE} one`, meaning: 'list_projects' });
  await owner.run('teach', { phrase: `${PRIVATE} two`, meaning: 'list_projects' });
  expect((await owner.run('forget', { phrase: 'everything' })).status).toBe('waiting');
  const rows = (await Promise.all((await ownedTables()).map(rowsOf))).flat();
  ids = [
    ...new Set(rows.map(({ id }) => id).filter((id) => typeof id === 'string' && id.length === 36)),
    owner.session,
  ];
});
afterAll(async () => {
  await piper.stop();
  await github.close();
});

const strangers = {
  'an admin in the same workspace': () => piper.addUser({ admin: true }),
  'the same person in another workspace': async () => {
    const elsewhere = await directory(piper.services.db).ownerOf(owner.name, 'Elsewhere');
    return userOf(piper.url, (await accountStore(piper.services.db, elsewhere).createKey('other')).api_key);
  },
};

// Sending a message starts a session of the stranger's own under the same id, so that comes last.
const withIdsFirst = routes.toSorted((a, b) => Number(b.path.includes(':')) - Number(a.path.includes(':')));

const leaks = (body) =>
  [PRIVATE.toLowerCase(), owner.repo.repository, owner.repo.owner.token].filter((secret) =>
    JSON.stringify(body).toLowerCase().includes(secret),
  );

test('every route refuses a caller with no key', async () => {
  for (const { method, path } of routes) {
    const { status } = await fetch(`${piper.url}/api/v1${path.replace(/:\w+/g, NO_SUCH_ID)}`, { method });
    expect([path, status]).toEqual([path, 401]);
  }
});

test.each(Object.keys(strangers))(
  "%s finds nothing of the first user's, on any route or command",
  async (who) => {
    const stranger = await strangers[who]();
    const before = await snapshot();
    const claims = { user_id: owner.owner.userId, workspace_id: owner.owner.workspaceId };

    for (const { method, path, body: schema, query } of withIdsFirst) {
      // A body that the route accepts, so that the request gets as far as the look-up.
      const bodies = (id) => [
        {},
        { decision: 'approve' },
        { turn_id: id, rating: 'up' },
        { session_id: id, messages: ['show that issue'] },
        { session_id: id, message: 'show that issue', ...claims },
      ];
      const call = (id) => {
        const body = schema && bodies(id).find((candidate) => schema.safeParse(candidate).success);
        const address = path.replace(/:\w+/g, id) + (query?.safeParse({}).success === false ? '?q=launch' : '');
        return stranger.http(method.toUpperCase(), address, body);
      };
      const missing = await call(NO_SUCH_ID);
      for (const id of path.includes(':') || path === '/feedback' ? ids : [owner.session]) {
        const { status, body } = await call(id);
        expect([method, path, leaks(body)]).toEqual([method, path, []]);
        if (path.includes(':'))
          expect([method, path, status, body.error?.code]).toEqual([
            method,
            path,
            missing.status,
            missing.body.error?.code,
          ]);
      }
    }

    for (const command of registry) {
      const all = argumentsOf(command);
      const filler = Object.fromEntries(
        all
          .filter(({ required }) => required)
          .map(({ name, type, options }) => [
            name,
            options?.[0] ?? (type === 'array' ? ['1'] : name === 'query' ? 'launch' : '1'),
          ]),
      );
      const targets = all.filter(
        ({ name, refers }) =>
          name === 'project_id' || name === 'session' || (refers && refers !== 'project' && refers !== 'issue'),
      );
      const attempts = targets.flatMap(({ name, type }) =>
        (name === 'project_id' ? [owner.project.id] : ids).map((id) => ({ [name]: type === 'array' ? [id] : id })),
      );
      for (const args of command.effect === 'read' ? [{}, ...attempts] : attempts) {
        const { body } = await stranger.http(
          'POST',
          `/commands/${command.name}`,
          { ...filler, ...args, ...claims },
          { prefer: 'wait=20' },
        );
        expect([command.name, leaks(body)]).toEqual([command.name, []]);
      }
    }

    expect(await snapshot()).toEqual(before);
  },
  120_000,
);

test("sockets need a key, and another user's workflow is a 404 there too", async () => {
  const stranger = await piper.addUser({ admin: true });
  const { workflows } = await owner.get('/workflows');
  const path = `/ws/workflows/${workflows.at(-1).id}`;
  expect(streams.some((stream) => stream.path.test(path))).toBe(true);
  await expect(stranger.socket(path).closed).rejects.toThrow('404');
  await expect(userOf(piper.url, 'wrong').socket(path).closed).rejects.toThrow('401');
  expect((await owner.socket(path).closed).at(-1).type).toBe('workflow.completed');
});

test("no token is in a history, a log or a table, and no user's words are in a log", async () => {
  github.revoke(owner.repo.owner);
  expect((await owner.run('create_issue', { title: `${PRIVATE} fails` })).status).toBe('failed');
  const { workflows } = await owner.get('/workflows');
  const histories = await Promise.all(
    workflows.map(({ id }) => piper.services.temporal.client.workflow.getHandle(id).fetchHistory()),
  );
  const decoded = histories
    .map((history) => Buffer.from(history.constructor.encode(history).finish()).toString())
    .join();
  expect(decoded).toContain(PRIVATE);

  const logs = piper.logs.join('');
  const tables = JSON.stringify(await Promise.all((await ownedTables()).map(rowsOf)));
  for (const secret of [owner.repo.owner.token, owner.apiKey])
    expect([decoded, logs, tables].filter((text) => text.includes(secret))).toEqual([]);
  expect(logs).not.toContain(PRIVATE);
  expect(piper.logs.map((line) => JSON.parse(line))).toContainEqual(
    expect.objectContaining({ request_id: workflows[0].request_id, route: '/api/v1/commands/:name' }),
  );
});
