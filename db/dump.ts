import { type RawBuilder, sql } from 'kysely';
import type { Database } from './schema.js';

/** A row as Postgres writes it in JSON. It stays text, so that no number or time loses precision on the way. */
export interface DumpedRow {
  table: string;
  json: string;
}

interface Table {
  name: string;
  /** Without those that Postgres computes. */
  columns: string[];
  counters: string[];
  holds_files: boolean;
}

const BATCH_CHARACTERS = 4_000_000;

export async function tablesOf(db: Database): Promise<Table[]> {
  const { rows } = await sql<Table>`
    select table_name as name,
      array_agg(column_name::text order by ordinal_position) filter (where is_generated = 'NEVER') as columns,
      coalesce(array_agg(column_name::text) filter (where is_identity = 'YES'), '{}') as counters,
      bool_or(data_type = 'bytea') as holds_files
    from information_schema.columns join information_schema.tables using (table_schema, table_name)
    where table_schema = current_schema() and table_type = 'BASE TABLE' and table_name not like 'kysely%'
    group by table_name order by table_name`.execute(db);
  return rows;
}

const listOf = (columns: string[]) => sql.join(columns.map((column) => sql.id(column)));

/** A table's rows, a few at a time. `trx` must be a transaction. */
export async function* rowsOf(
  trx: Database,
  table: Table,
  where: RawBuilder<unknown> = sql`true`,
): AsyncGenerator<DumpedRow> {
  const query = sql`select ${listOf(table.columns)} from ${sql.id(table.name)} where ${where}`;
  await sql`declare dump no scroll cursor for select to_json(t)::text as json from (${query}) t`.execute(trx);
  for (;;) {
    const { rows } = await sql<{ json: string }>`fetch ${sql.lit(table.holds_files ? 5 : 1000)} from dump`.execute(trx);
    if (rows.length === 0) break;
    // A row is one line, also to a reader that breaks lines at Unicode's separators.
    for (const { json } of rows)
      yield {
        table: table.name,
        json: json.replaceAll('\n', ' ').replaceAll('\u2028', '\\u2028').replaceAll('\u2029', '\\u2029'),
      };
  }
  await sql`close dump`.execute(trx);
}

export async function* allRows(trx: Database): AsyncGenerator<DumpedRow> {
  for (const table of await tablesOf(trx)) yield* rowsOf(trx, table);
}

export async function lastMigration(db: Database): Promise<string> {
  const { rows } = await sql<{ name: string }>`select max(name) as name from kysely_migration`.execute(db);
  return rows[0]?.name ?? '';
}

/** Fills a database that has just been migrated to the dump's version. It needs a superuser, to turn triggers off. */
export function loadDump(db: Database, rows: AsyncIterable<DumpedRow>): Promise<void> {
  return db.transaction().execute(async (trx) => {
    const tables = await tablesOf(trx);
    await sql`set local session_replication_role = replica`.execute(trx);
    await sql`truncate ${listOf(tables.map(({ name }) => name))}`.execute(trx);

    let batch = { table: '', rows: [] as string[], size: 0 };
    async function flush(next: string) {
      const table = tables.find(({ name }) => name === batch.table);
      if (!table && batch.rows.length > 0)
        throw new Error(`The dump has a table ${batch.table} that its version lacks`);
      if (table) {
        const [name, columns] = [sql.id(table.name), listOf(table.columns)];
        await sql`insert into ${name} (${columns}) overriding system value
          select ${columns} from json_populate_recordset(null::${name}, ${`[${batch.rows.join()}]`})`.execute(trx);
      }
      batch = { table: next, rows: [], size: 0 };
    }
    for await (const { table, json } of rows) {
      if (table !== batch.table || batch.size > BATCH_CHARACTERS) await flush(table);
      batch.rows.push(json);
      batch.size += json.length;
    }
    await flush('');

    for (const { name, counters } of tables) {
      for (const column of counters) {
        await sql`select setval(pg_get_serial_sequence(${name}, ${column}), max(${sql.id(column)})) from ${sql.id(name)}`.execute(
          trx,
        );
      }
    }
  });
}
