import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { createLog } from '../config/log.js';
import { readSettings } from '../config/settings.js';
import { isOutage, openDatabase } from '../db/database.js';
import { migrate } from '../db/migrate.js';
import type { Database } from '../db/schema.js';
import { PiperError } from '../domain/errors.js';
import { localSettings } from './local.js';
import { startStack } from './stack/stack.js';

/** Runs `work` on the configured database, else the running local one, else on local servers started just for it. */
export async function withServers<T>(work: (db: Database) => Promise<T>): Promise<T> {
  const stack = localSettings().DATABASE_URL ? undefined : await startStack(readSettings(), console.error);
  const settings = localSettings();
  const db = openDatabase(settings.DATABASE_URL ?? '', createLog(settings, process.stderr));
  try {
    return await work(db);
  } catch (error) {
    throw isOutage(error) ? new PiperError('unavailable', 'Postgres does not answer. Check DATABASE_URL.') : error;
  } finally {
    await db.destroy();
    await stack?.stop();
  }
}

/** The same, for an operator's command on an installation that exists. */
export function withDatabase<T>(work: (db: Database) => Promise<T>): Promise<T> {
  const { DATABASE_URL, PIPER_HOME } = localSettings();
  if (!DATABASE_URL && !existsSync(join(PIPER_HOME, 'postgres'))) {
    throw new PiperError(
      'unavailable',
      `There is no Piper in ${PIPER_HOME}. Start one with \`piper up\`, or set DATABASE_URL.`,
    );
  }
  return withServers(async (db) => {
    await migrate(db);
    return work(db);
  });
}
