import pg from 'pg';
import { createLog } from '../../config/log.js';
import { readSettings } from '../../config/settings.js';
import { openDatabase } from '../../db/database.js';
import { migrate } from '../../db/migrate.js';

export const TEMPLATE = 'piper_template';

/** Makes a database on the server at `serverUrl` and opens it. */
export async function createDatabase(serverUrl: string, name: string, template: string) {
  const admin = new pg.Client(serverUrl);
  await admin.connect();
  await admin.query(`create database ${name} template ${template}`).finally(() => admin.end());
  const url = new URL(`/${name}`, serverUrl).href;
  return { url, db: openDatabase(url, createLog(readSettings({ PIPER_LOG_LEVEL: 'silent' }))) };
}

/** Migrates once a run; each test's database is a copy. */
export async function createTemplate(serverUrl: string) {
  const { db } = await createDatabase(serverUrl, TEMPLATE, 'template1');
  await migrate(db).finally(() => db.destroy());
}
