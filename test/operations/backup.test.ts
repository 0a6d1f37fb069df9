import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { startGitHub } from '../support/github.js';
import { runPiper, spawnPiper } from '../support/processes.js';
import { addFiles } from '../support/uploads.js';
import { userOf } from '../support/user.js';

test('a running installation is backed up, restored and rekeyed, and its pending reminder still fires', async () => {
  const github = await startGitHub();
  const [first, second, files] = ['first', 'second', 'files'].map((name) =>
    mkdtempSync(join(tmpdir(), `piper-${name}-`)),
  );
  const env = (home) => ({ PIPER_HOME: home, PORT: '0', PIPER_LLM: 'none', GITHUB_API_URL: github.url });
  const start = async (home) => {
    up = await spawnPiper(['up'], env(home), 'Try this');
    return userOf(/API +(\S+)/.exec(up.output())[1], readFileSync(join(home, 'admin.key'), 'utf8').trim());
  };
  let up;
  onTestFinished(async () => {
    await up.kill('SIGTERM');
    await github.close();
    for (const folder of [first, second, files]) rmSync(folder, { recursive: true, force: true });
  });

  let admin = await start(first);
  const repo = github.addRepo();
  await admin.connect('github', { token: repo.owner.token });
  await admin.run('create_issue', { title: 'Line\u2028break and "quotes" 😀' });
  await addFiles(admin, { 'notes.md': 'Zanzibar launches in spring.' });
  await admin.run('add_todo', { title: 'Old idea' });
  const preview = await admin.run('delete_todo', { todo: 'Old idea' });
  await admin.run('create_reminder', { title: 'Stretch', when: 'in 12 seconds' });
  const file = join(files, 'piper.backup');
  expect(await runPiper(['backup', file], env(first))).toMatchObject({ code: 0 });
  await up.kill('SIGTERM');

  writeFileSync(`${file}.cut`, readFileSync(file).subarray(0, 5000));
  expect(await runPiper(['restore', `${file}.cut`], env(second))).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('backup'),
  });
  expect(readdirSync(second)).toEqual([]);
  expect(await runPiper(['restore', file], env(first))).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('installation already'),
  });
  expect(await runPiper(['restore', file], env(second))).toMatchObject({ code: 0 });
  expect((await runPiper(['rotate-key'], env(second))).stdout).toContain('Sealed 1 stored secret');
  expect(readFileSync(join(second, 'secret-key'), 'utf8')).not.toBe(readFileSync(join(first, 'secret-key'), 'utf8'));
  rmSync(join(second, 'old-secret-keys'));

  admin = await start(second);
  expect((await admin.run('list_issues')).data.issues).toMatchObject([{ title: 'Line\u2028break and "quotes" 😀' }]);
  expect((await admin.run('create_issue', { title: 'In GitHub', repository: repo.repository })).status).toBe(
    'completed',
  );
  expect((await admin.get('/search?q=zanzibar')).results.files).toMatchObject([{ name: 'notes.md' }]);
  expect((await admin.decide(preview.workflow_id, 'approve')).status).toBe('completed');
  await expect
    .poll(async () => (await admin.get('/notifications')).notifications, { timeout: 60_000 })
    .toMatchObject([{ text: expect.stringContaining('Stretch') }]);
}, 240_000);
