import type { ColumnType, Kysely } from 'kysely';
import { sql } from 'kysely';
import type { Owner } from '../domain/context.js';

/** Each store adds its own tables here with `declare module './schema.js'`, so a table's type sits by its queries. */
// biome-ignore lint/suspicious/noEmptyInterface: filled by declaration merging
export interface Tables {}

export type Database = Kysely<Tables>;

export interface OwnerColumns {
  user_id: string;
  workspace_id: string;
}

/** A `timestamptz` that defaults to now. Times are read as ISO 8601 strings, the form they have on the wire. */
export type Timestamp = ColumnType<string, string | undefined, string>;

/** A `jsonb` column, written with `json()`. */
export type Json<T> = ColumnType<T, string, string>;

/** Postgres text cannot hold NUL or half a surrogate pair, and a provider's or a file's text may. */
export function json(value: unknown): string {
  return JSON.stringify(value ?? null, (_key, item) =>
    typeof item === 'string' ? item.replace(/[\0\p{Surrogate}]/gu, '\uFFFD') : item,
  );
}

export function ownerColumns(owner: Owner): OwnerColumns {
  return { user_id: owner.userId, workspace_id: owner.workspaceId };
}

/** The condition that every query of an owner's rows carries. Name the table when the query joins. */
export function ownedBy(owner: Owner, table?: keyof Tables) {
  const column = (name: string) => sql.ref(table ? `${table}.${name}` : name);
  return sql<boolean>`${column('user_id')} = ${owner.userId} and ${column('workspace_id')} = ${owner.workspaceId}`;
}

/** Postgres refuses to compare a `uuid` column with other text; to a caller that is simply not found. */
export function isUuid(text: string): boolean {
  return /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i.test(text);
}
