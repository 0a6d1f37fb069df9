import { appendFileSync, copyFileSync, existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { readSettings, type Settings } from '../../config/settings.js';
import { allRows, lastMigration, loadDump } from '../../db/dump.js';
import { migrate } from '../../db/migrate.js';
import type { Database } from '../../db/schema.js';
import { PiperError } from '../../domain/errors.js';
import { withDatabase, withServers } from '../database.js';
import { readStack } from '../stack/stack.js';
import { openArchive, writeArchive } from './archive.js';

const TEMPORAL_FILES = ['temporal/temporal.db', 'temporal/temporal.db-wal'];
const KEY_FILES = ['secret-key', 'old-secret-keys', 'admin.key'];

function localSettingsOnly(): Settings {
  const settings = readSettings();
  if (!settings.DATABASE_URL && !settings.TEMPORAL_ADDRESS) return settings;
  throw new PiperError(
    'invalid',
    'This is for an installation whose servers Piper runs. Back up your own Postgres and Temporal with their tools.',
  );
}

/**
 * Temporal is paused while its files are copied and Postgres's snapshot is taken. The two then agree as they would
 * after a crash at that moment, which every workflow is built to survive.
 */
async function snapshot(settings: Settings, trx: Database, scratch: string) {
  const pid = readStack(settings)?.services.temporal?.pid;
  if (!pid) throw new PiperError('unavailable', 'The local Temporal server is not running. Try again shortly.');
  const files: Record<string, string> = {};
  const resume = () => process.kill(pid, 'SIGCONT');
  // Ctrl-C just now would leave Temporal paused.
  const ignore = () => {};
  process.on('SIGINT', ignore).on('SIGTERM', ignore).kill(pid, 'SIGSTOP');
  try {
    const migration = await lastMigration(trx);
    for (const [index, name] of [...TEMPORAL_FILES, ...KEY_FILES].entries()) {
      if (!existsSync(join(settings.PIPER_HOME, name))) continue;
      files[name] = join(scratch, String(index));
      copyFileSync(join(settings.PIPER_HOME, name), files[name]);
    }
    return { migration, files };
  } finally {
    resume();
    process.off('SIGINT', ignore).off('SIGTERM', ignore);
  }
}

export async function backup(
  path = `piper-${new Date().toISOString().slice(0, 19).replaceAll(':', '')}.backup`,
): Promise<void> {
  const settings = localSettingsOnly();
  if (existsSync(path)) throw new PiperError('conflict', `${path} exists already. Choose another name.`);
  if (!existsSync(dirname(path))) throw new PiperError('invalid', `There is no folder ${dirname(path)}.`);
  await withDatabase((db) =>
    db
      .transaction()
      .setIsolationLevel('repeatable read')
      .execute(async (trx) => {
        const scratch = mkdtempSync(join(settings.PIPER_HOME, 'backup-'));
        try {
          await writeArchive(path, { ...(await snapshot(settings, trx, scratch)), rows: allRows(trx) });
        } finally {
          rmSync(scratch, { recursive: true });
        }
      }),
  );
  const holds = settings.PIPER_SECRET_KEY
    ? 'Its tokens open only with your PIPER_SECRET_KEY'
    : 'It holds the secret key, so keep it private';
  console.log(`Saved ${path}. ${holds}.`);
}

export async function restore(path: string): Promise<void> {
  const { PIPER_HOME: home } = localSettingsOnly();
  const inHome = () => (existsSync(home) ? readdirSync(home) : []);
  const before = inHome();
  if (before.some((name) => ['postgres', 'temporal', ...KEY_FILES].includes(name))) {
    throw new PiperError(
      'conflict',
      `${home} holds an installation already. Move it aside, or set PIPER_HOME to a new folder.`,
    );
  }
  const archive = await openArchive(path);
  try {
    for await (const { name, bytes } of archive.pieces()) {
      if (![...TEMPORAL_FILES, ...KEY_FILES].includes(name))
        throw new PiperError('invalid', `${path} holds a file that is not Piper's.`);
      mkdirSync(dirname(join(home, name)), { recursive: true, mode: 0o700 });
      appendFileSync(join(home, name), bytes, { mode: 0o600 });
    }
    await withServers(async (db) => {
      await migrate(db, archive.migration);
      await loadDump(db, archive.rows());
      await migrate(db);
    });
  } catch (error) {
    for (const name of inHome()) if (!before.includes(name)) rmSync(join(home, name), { recursive: true });
    throw error;
  }
  console.log(
    `Restored into ${home}. Start it with \`piper up\`, and never run it beside the installation that it came from.`,
  );
}
