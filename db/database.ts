import { Kysely, PostgresDialect } from 'kysely';
import pg from 'pg';
import type { Log } from '../config/log.js';
import type { Database } from './schema.js';

const { DATE, INT8, TIMESTAMPTZ } = pg.types.builtins;
const parseTime = pg.types.getTypeParser(TIMESTAMPTZ);
const types = new pg.TypeOverrides();
types.setTypeParser(TIMESTAMPTZ, (text) => parseTime(text).toISOString());
types.setTypeParser(DATE, String);
types.setTypeParser(INT8, Number);

export function openDatabase(url: string, log: Log): Database {
  const pool = new pg.Pool({ connectionString: url, max: 16, connectionTimeoutMillis: 5000, types });
  // Without listeners, a restart of Postgres would end this process. Queries report their own failures.
  pool.on('error', (err) => log.warn({ err }, 'lost an idle Postgres connection'));
  pool.on('connect', (client) => client.on('error', () => {}));
  return new Kysely({ dialect: new PostgresDialect({ pool }) });
}

// Socket errors, Postgres's classes for lost connections, shortages, deadlocks and shutdown, and the driver's own words.
const outageCode = /^(E(CONN|PIPE|TIMEDOUT|HOST|NET|NOTFOUND|AI_)|08|40|53|57P)/;
const outageMessage = /^(Connection terminated|timeout exceeded when trying|Client has encountered a connection)/;

/** Whether an error says that a server is away for now, rather than that the query is wrong. */
export function isOutage(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  return outageCode.test('code' in error ? String(error.code) : '') || outageMessage.test(error.message);
}
