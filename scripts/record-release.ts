// Records the fixtures that hold later releases to this one: a database with data, and workflow histories.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { withPiper } from '../bench/support.js';
import { seedDemo } from '../cli/demo/seed.js';
import { writeArchive } from '../cli/operations/archive.js';
import { allRows, lastMigration } from '../db/dump.js';
import { startGitHub } from '../test/support/github.js';
import { userOf } from '../test/support/user.js';

const folder = `test/fixtures/releases/${JSON.parse(readFileSync('package.json', 'utf8')).version}`;
const secretKey = 'the key of a test fixture, and of nothing else';
const SENTENCES = [
  'file a bug: the basket empties after signing in',
  'comment on it: seen twice this week',
  'link it to #2',
  'draft an issue about saved addresses',
  'when I say "fires", I mean list the open bugs',
  'set my time zone to Europe/Berlin',
  'remind me every weekday at 8:30 to read the support queue',
  'send me my standup every weekday at 9',
  'close all the stale bugs',
];

mkdirSync(folder, { recursive: true });
const github = await startGitHub();
await withPiper(
  async ({ services, url, addUser }) => {
    const apiKey = await seedDemo(services, (await addUser()).owner.userId);
    const user = userOf(url, apiKey);
    for (const sentence of SENTENCES) await user.say(sentence);
    await user.http('POST', '/feedback', { session_id: user.session, rating: 'up' });
    const { token } = github.addUser();
    await user.connect('github', { token });
    await services.db.transaction().execute(async (trx) => {
      await writeArchive(`${folder}/database.gz`, {
        migration: await lastMigration(trx),
        files: {},
        rows: allRows(trx),
      });
    });
    writeFileSync(
      `${folder}/access.json`,
      `${JSON.stringify({ secretKey, apiKey, token, session: user.session }, null, 2)}\n`,
    );
  },
  { PIPER_SECRET_KEY: secretKey, GITHUB_API_URL: github.url },
);
await github.close();

const env = { ...process.env, RECORD_HISTORIES: `${folder}/histories.json.gz` };
process.exit(
  spawnSync('npx', ['vitest', 'run', '--exclude', '**/upgrades.test.ts'], { env, stdio: 'inherit' }).status ?? 1,
);
