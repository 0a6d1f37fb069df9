import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { Worker } from '@temporalio/worker';
import { sql } from 'kysely';
import { afterAll, beforeAll, describe, expect, inject, onTestFinished, test } from 'vitest';
import { openArchive } from '../../cli/operations/archive.js';
import { packageRoot } from '../../config/package-root.js';
import { connectionStore } from '../../db/connections.js';
import { loadDump } from '../../db/dump.js';
import { migrate } from '../../db/migrate.js';
import { workflowBundle } from '../../workers/worker.js';
import * as workflows from '../../workflows/index.js';
import { startPiper, userOf } from '../support/piper.js';
import { createDatabase } from '../support/template-database.js';

const folder = join(packageRoot, 'test/fixtures/releases');
const releases = readdirSync(folder);
const historiesOf = (release) =>
  JSON.parse(String(gunzipSync(readFileSync(join(folder, release, 'histories.json.gz')))));

// The SDK's runtime is set up by the first worker, with Piper's logger.
let first;
beforeAll(async () => {
  first = await startPiper();
});
afterAll(() => first.stop());

async function replay(recorded) {
  const results = [];
  for await (const { error } of Worker.runReplayHistories({ workflowBundle }, recorded)) results.push(error?.message);
  return results;
}

test('every workflow type has a recorded history, and no recorded type is gone', () => {
  const recorded = new Set(releases.flatMap(historiesOf).map(({ type }) => type));
  expect([...recorded].sort()).toEqual(Object.keys(workflows).sort());
});

test('a history that the code would not have made fails to replay', async () => {
  const recorded = historiesOf(releases[0]).find(({ type, status }) => type === 'undo' && status === 'COMPLETED');
  const history = JSON.parse(JSON.stringify(recorded.history).replaceAll('"undoChange"', '"somethingElse"'));
  expect(await replay([{ ...recorded, history }])).toEqual([expect.stringMatching(/nondeterminism/i)]);
});

describe.each(releases)('what release %s stored', (release) => {
  test('replays', async () => {
    const recorded = historiesOf(release);
    expect(await replay(recorded)).toEqual(recorded.map(() => undefined));
  });

  test('migrates whole, and is read and built on', async () => {
    const { secretKey, apiKey, token, session } = JSON.parse(
      readFileSync(join(folder, release, 'access.json'), 'utf8'),
    );
    const archive = await openArchive(join(folder, release, 'database.gz'));
    const { url, db } = await createDatabase(inject('stackEnv').DATABASE_URL, `release_${Date.now()}`, 'template0');
    await migrate(db, archive.migration);
    await loadDump(db, archive.rows());
    await migrate(db);

    const stored = {};
    for await (const { table } of archive.rows()) stored[table] = (stored[table] ?? 0) + 1;
    const counted = {};
    for (const table of Object.keys(stored))
      counted[table] = (await sql`select count(*) from ${sql.id(table)}`.execute(db)).rows[0].count;
    await db.destroy();
    expect(counted).toEqual(stored);

    const piper = await startPiper({ DATABASE_URL: url, PIPER_SECRET_KEY: secretKey });
    onTestFinished(piper.stop);
    const user = userOf(piper.url, apiKey);
    const { user_id: userId, workspace_id: workspaceId, timezone } = await user.get('/me');
    expect(timezone).toBe('Europe/Berlin');
    expect(
      await connectionStore(piper.services.db, piper.services.secrets, { userId, workspaceId }).load('github'),
    ).toMatchObject({ token });
    expect((await user.get(`/conversation/${session}/context`)).turns[0].assistant_response).toContain(
      'Basket empties',
    );
    expect((await user.get('/search?q=substitutions')).results.files[0].name).toContain('Shopper interviews');
    expect((await user.say('fires')).data.issues[0]).toMatchObject({ number: 13, comment_count: 1 });
    expect((await user.run('list_reminders')).data.reminders).toContainEqual(
      expect.objectContaining({ repeats: 'every weekday at 08:30' }),
    );
    expect((await user.run('undo', { change: 'commented' })).status).toBe('completed');
    expect((await user.run('create_issue', { title: 'After the upgrade' })).data.issue_number).toBe(14);
  });
});
