// What can be checked on this machine, with Piper running or not.
import { once } from 'node:events';
import { accessSync, constants, existsSync, statfsSync, statSync } from 'node:fs';
import { connect } from 'node:net';
import { dirname } from 'node:path';
import type { Check } from '../api/routes/doctor.js';
import type { Settings } from '../config/settings.js';
import { messageOf } from '../domain/errors.js';
import { run } from './stack/processes.js';

const LEAST_FREE_GB = 1;
const CONNECT_MS = 2000;
const USUAL_PORTS: Record<string, number> = {
  'redis:': 6379,
  'rediss:': 6379,
  'http:': 80,
  'https:': 443,
  'grpc:': 7233,
};

export function checkNode(): Check {
  const { node } = process.versions;
  if (node.localeCompare('20.19', 'en', { numeric: true }) >= 0) return { name: 'Node', status: 'ok', detail: node };
  return { name: 'Node', status: 'failed', detail: `${node} is too old.`, fix: 'Install Node 20.19 or later.' };
}

export const checkPip = (): Promise<Check> =>
  run('python3', ['-m', 'pip', '--version']).then(
    ({ stdout }) => ({ name: 'pip', status: 'ok', detail: stdout.replace(/^pip | from .*(?= \()/g, '').trim() }),
    () => ({
      name: 'pip',
      status: 'warning',
      detail: '`python3 -m pip` does not run, and the first start downloads servers with it.',
      fix: 'Install Python 3 with pip (python3-pip on Debian), or name servers of your own in the settings.',
    }),
  );

export function checkFolder(name: string, setting: 'PIPER_HOME' | 'PIPER_CACHE', settings: Settings): Check {
  const folder = settings[setting];
  let nearest = folder;
  while (!existsSync(nearest)) nearest = dirname(nearest);
  try {
    if (!statSync(nearest).isDirectory()) throw new Error(`${nearest} is a file`);
    accessSync(nearest, constants.W_OK);
  } catch (error) {
    const fix = `Set ${setting} to a folder that you can write to.`;
    return { name, status: 'failed', detail: `Piper cannot write to ${folder} (${messageOf(error)}).`, fix };
  }
  const { bavail, bsize } = statfsSync(nearest);
  const freeGb = (bavail * bsize) / 1e9;
  const detail = `${folder}${nearest === folder ? '' : ' (not made yet)'}, ${freeGb.toFixed(1)} GB free`;
  if (freeGb >= LEAST_FREE_GB) return { name, status: 'ok', detail };
  return { name, status: 'warning', detail, fix: `Free some space, or set ${setting} to a folder on another disk.` };
}

/** For a server that the settings name, when there is no Piper to ask. The address may hold a password. */
export async function checkPort(name: string, setting: string, address: string): Promise<Check> {
  const url = URL.parse(address.includes('://') ? address : `grpc://${address}`);
  const fix = `Start it, or correct ${setting}. Without that setting, \`piper up\` runs one itself.`;
  if (!url) return { name, status: 'failed', detail: `${setting} is not an address.`, fix };
  const host = url.hostname.replace(/[[\]]/g, '');
  if (!host) return { name, status: 'off', detail: `Not checked, since ${setting} names no host.` };
  const port = Number(url.port) || (USUAL_PORTS[url.protocol] ?? 5432);
  const socket = connect(port, host);
  try {
    await once(socket, 'connect', { signal: AbortSignal.timeout(CONNECT_MS) });
    return { name, status: 'ok', detail: `${host}:${port} takes connections` };
  } catch {
    return { name, status: 'failed', detail: `Nothing answers at ${host}:${port}.`, fix };
  } finally {
    socket.destroy();
  }
}
