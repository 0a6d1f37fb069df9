import { randomBytes } from 'node:crypto';
import { sql } from 'kysely';
import { inject } from 'vitest';
import type { Database } from '../../db/schema.js';
import { DEFAULT_WORKSPACE_ID, type Owner } from '../../domain/context.js';
import { createDatabase, TEMPLATE } from './template-database.js';

const uniqueName = (prefix: string) => `${prefix}_${randomBytes(6).toString('hex')}`;

/** A fresh, migrated database on the run's Postgres. Close it with `db.destroy()`. */
export function createTestDatabase(): Promise<{ url: string; db: Database }> {
  return createDatabase(inject('stackEnv').DATABASE_URL, uniqueName('test'), TEMPLATE);
}

/** A new user in the default workspace. */
export async function createOwner(db: Database): Promise<Owner> {
  const { rows } = await sql<{ id: string }>`
    insert into users (name, is_admin, timezone) values (${uniqueName('user')}, false, 'UTC') returning id`.execute(db);
  return { userId: rows[0].id, workspaceId: DEFAULT_WORKSPACE_ID };
}
