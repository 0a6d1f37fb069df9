import type { ColumnType, Kysely, SelectQueryBuilder } from 'kysely';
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
export type NullableJson<T> = ColumnType<T | null, string | null | undefined, string | null>;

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

export function isUniqueViolation(error: unknown): boolean {
  return error instanceof Error && 'code' in error && error.code === '23505';
}

export interface Page {
  limit: number;
  offset: number;
}

/** One page of a query's rows, and how many there are in all. */
export async function pageOf<Table extends keyof Tables, Row>(
  query: SelectQueryBuilder<Tables, Table, Row>,
  { limit, offset }: Page,
): Promise<{ rows: Row[]; total_count: number }> {
  const rows = await query.limit(limit).offset(offset).execute();
  // A page that is not full is the last, and so tells the total.
  if (rows.length < limit && (rows.length > 0 || offset === 0)) return { rows, total_count: offset + rows.length };
  const all = query.clearSelect().clearOrderBy().select(sql<number>`count(*)`.as('total'));
  return { rows, total_count: (await all.$castTo<{ total: number }>().executeTakeFirstOrThrow()).total };
}
