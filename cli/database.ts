import { createLog } from '../config/log.js';
import { isOutage, openDatabase } from '../db/database.js';
import { migrate } from '../db/migrate.js';
import type { Database } from '../db/schema.js';
import { PiperError } from '../domain/errors.js';
import { localSettings } from './local.js';

/** Runs an operator's command against the configured database, or the running local stack's. */
export async function withDatabase<T>(work: (db: Database) => Promise<T>): Promise<T> {
  const settings = localSettings();
  if (!settings.DATABASE_URL) {
    throw new PiperError(
      'unavailable',
      `Piper is not running on ${settings.PIPER_HOME}. Start it with \`piper up\`, or set DATABASE_URL.`,
    );
  }
  const db = openDatabase(settings.DATABASE_URL, createLog(settings, process.stderr));
  try {
    await migrate(db);
    return await work(db);
  } catch (error) {
    throw isOutage(error) ? new PiperError('unavailable', 'Postgres does not answer. Check DATABASE_URL.') : error;
  } finally {
    await db.destroy();
  }
}
