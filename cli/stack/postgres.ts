import { once } from 'node:events';
import { existsSync, rmSync } from 'node:fs';
import { chown, readdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { type Account, accountFor, pathFor, spawnAs } from './account.js';
import { storedSecret } from './home.js';
import { LOOPBACK } from './ports.js';
import { postgresPrograms } from './postgres-programs.js';
import type { Place, Server } from './server.js';

const LOCALE = process.platform === 'darwin' ? 'en_US.UTF-8' : 'C.UTF-8';

interface Cluster {
  bin: string;
  account?: Account;
  /** The server's folder, as its account reaches it. */
  path: string;
  password: string;
}

// Made under another name and then moved, so that an interrupted first start leaves no half-made database.
async function createData({ folder, throwaway }: Place, { bin, account, path, password }: Cluster): Promise<void> {
  for (const leftover of (await readdir(folder)).filter((name) => name.startsWith('new-'))) {
    await rm(join(folder, leftover), { recursive: true, force: true, maxRetries: 5 });
  }
  const draft = `new-${Date.now()}`;
  const passwordFile = `${draft}.password`;
  await writeFile(join(folder, passwordFile), password, { mode: 0o600, flag: 'wx' });
  if (account) await chown(join(folder, passwordFile), account.uid, account.gid);

  const flags = [
    ...[`--pgdata=${join(path, draft)}`, '--username=piper', `--pwfile=${join(path, passwordFile)}`],
    ...['--auth=scram-sha-256', '--encoding=UTF8', `--locale=${LOCALE}`, '--lc-messages=C'],
    // Unlike the system's sort order, this one cannot change under an index when the system is upgraded.
    ...['--locale-provider=builtin', '--builtin-locale=C.UTF-8'],
    ...(throwaway ? ['--no-sync'] : []),
  ];
  const initdb = spawnAs(account, [join(bin, 'initdb'), ...flags], 'pipe');
  let complaint = '';
  initdb.stdout?.resume();
  initdb.stderr?.on('data', (text) => (complaint += text));
  const [code] = await once(initdb, 'close').finally(() => rm(join(folder, passwordFile)));
  if (code !== 0) throw new Error(`initdb failed (${complaint.trim()})`);
  await rename(join(folder, draft), join(folder, 'data'));
}

export const postgres: Server = {
  name: 'postgres',
  title: 'Postgres',
  setting: 'DATABASE_URL',
  // On SIGTERM it would wait for every client to leave.
  stopSignal: 'SIGINT',
  async prepare(place) {
    const { settings, folder, throwaway } = place;
    const data = join(folder, 'data');
    const major = existsSync(data) ? (await readFile(join(data, 'PG_VERSION'), 'utf8')).trim() : undefined;
    const account = await accountFor(folder);
    if (account) await chown(folder, account.uid, account.gid);
    const bin = await postgresPrograms(place, account, major);
    const path = account ? await pathFor(account) : folder;
    const password = storedSecret(settings, 'postgres-password');
    if (!major) await createData(place, { bin, account, path, password });

    return async (choosePort) => {
      const port = await choosePort('postgres');
      const options = {
        port,
        listen_addresses: LOOPBACK,
        unix_socket_directories: '',
        max_connections: 300,
        timezone: 'UTC',
        // The details of an error quote the values of a row.
        log_error_verbosity: 'terse',
        ...(throwaway && { fsync: 'off', full_page_writes: 'off' }),
      };
      const flags = Object.entries(options).flatMap(([name, value]) => ['-c', `${name}=${value}`]);
      return {
        command: [join(bin, 'postgres'), '-D', join(path, 'data'), ...flags],
        account,
        // The earlier server is known to be gone, but Postgres would mistake a zombie or a reused pid for it.
        before: () => rmSync(join(data, 'postmaster.pid'), { force: true }),
        isReady: (output) => output.includes('ready to accept connections'),
        env: { DATABASE_URL: `postgres://piper:${password}@${LOOPBACK}:${port}/postgres` },
      };
    };
  },
};
