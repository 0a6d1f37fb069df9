import { readdir } from 'node:fs/promises';
import { parse } from 'node:path';
import { type Migration, Migrator, sql } from 'kysely';
import { messageOf, PiperError } from '../domain/errors.js';
import type { Database } from './schema.js';

const folder = new URL('migrations/', import.meta.url);

// Each file's default export is its SQL. A released migration is never edited.
async function getMigrations(): Promise<Record<string, Migration>> {
  const migrations: Record<string, Migration> = {};
  for (const file of await readdir(folder)) {
    const { default: statements } = await import(new URL(file, folder).href);
    migrations[parse(file).name] = { up: async (db) => void (await sql.raw(statements).execute(db)) };
  }
  return migrations;
}

/** Runs what is missing in one transaction, under a lock, so several processes can start at once. */
export async function migrate(db: Database, upTo?: string): Promise<void> {
  const migrator = new Migrator({ db, provider: { getMigrations } });
  const { error } = await (upTo ? migrator.migrateTo(upTo) : migrator.migrateToLatest());
  if (error && /migration .* (is missing|doesn't exist)/.test(messageOf(error))) {
    throw new PiperError('conflict', 'This data was written by a newer Piper. Upgrade this one to match.');
  }
  if (error) throw error;
}
