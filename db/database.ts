import {
  Kysely,
  type PostgresCursor,
  PostgresDialect,
  type PostgresPoolClient,
  type PostgresQueryResult,
} from 'kysely';
import pg from 'pg';
import type { Log } from '../config/log.js';
import type { Database } from './schema.js';

const { DATE, INT8, TIMESTAMPTZ } = pg.types.builtins;
const parseTime = pg.types.getTypeParser(TIMESTAMPTZ);
const types = new pg.TypeOverrides();
types.setTypeParser(TIMESTAMPTZ, (text) => parseTime(text).toISOString());
types.setTypeParser(DATE, String);
types.setTypeParser(INT8, Number);

const MOST_PREPARED = 300;
const LONGEST_PREPARED = 4000;
/** Postgres's code for a prepared statement whose table a migration has changed since. */
const STALE_STATEMENT = '0A000';

const codeOf = (error: unknown) => (error instanceof Error && 'code' in error ? String(error.code) : '');

/** Planning a short query costs more than running it, so a connection prepares the statements that it meets. */
function preparing(client: pg.PoolClient): PostgresPoolClient {
  const names = new Map<string, string>();
  let stale = false;
  async function run(text: string, values: unknown[]) {
    const worthIt =
      values.length > 0 && text.length < LONGEST_PREPARED && names.size < MOST_PREPARED && !text.startsWith('declare');
    if (worthIt && !names.has(text)) names.set(text, `s${names.size}`);
    try {
      return await client.query({ text, values, name: names.get(text) });
    } catch (error) {
      stale ||= codeOf(error) === STALE_STATEMENT;
      throw error;
    }
  }
  function query<Row>(text: string, values: readonly unknown[]): Promise<PostgresQueryResult<Row>>;
  function query<Row>(cursor: PostgresCursor<Row>): PostgresCursor<Row>;
  function query(text: unknown, values: readonly unknown[] = []): unknown {
    if (typeof text !== 'string') throw new Error('Cursors are declared in SQL here');
    return run(text, [...values]);
  }
  return { query, release: () => client.release(stale) };
}

export function openDatabase(url: string, log: Log): Database {
  const pool = new pg.Pool({
    connectionString: url,
    max: 16,
    connectionTimeoutMillis: 5000,
    idleTimeoutMillis: 300_000,
    types,
  });
  const clients = new WeakMap<pg.PoolClient, PostgresPoolClient>();
  // Without listeners, a restart of Postgres would end this process. Queries report their own failures.
  pool.on('error', (err) => log.warn({ err }, 'lost an idle Postgres connection'));

  async function connect() {
    const client = await pool.connect();
    const known = clients.get(client) ?? preparing(client.on('error', () => {}));
    clients.set(client, known);
    return known;
  }
  return new Kysely({ dialect: new PostgresDialect({ pool: { connect, end: () => pool.end() } }) });
}

// Socket errors, Postgres's classes for lost connections, shortages, deadlocks and shutdown, and the driver's own words.
const outageCode = /^(E(CONN|PIPE|TIMEDOUT|HOST|NET|NOTFOUND|AI_)|08|40|53|57P)/;
const outageMessage =
  /^(Connection terminated|timeout exceeded when trying|Client has encountered a connection|cached plan must not)/;

/** Whether an error says that a server is away for now, rather than that the query is wrong. */
export function isOutage(error: unknown): boolean {
  return error instanceof Error && (outageCode.test(codeOf(error)) || outageMessage.test(error.message));
}
