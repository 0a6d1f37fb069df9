import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, rename, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { promisify } from 'node:util';
import { readSettings } from '../../config/settings.js';
import { basicAuth } from '../../integrations/http/client.js';
import { freePort } from './google.js';

const VERSION = '3.9.0';
const PASSWORD = 'correct-horse-battery';
const USERS = Array.from({ length: 50 }, (_, index) => `user${index}`);
const run = promisify(execFile);

async function install(): Promise<string> {
  const cache = readSettings({ PIPER_CACHE: process.env.PIPER_CACHE }).PIPER_CACHE;
  const folder = join(cache, `radicale-${VERSION}`);
  if (!existsSync(folder)) {
    await mkdir(cache, { recursive: true });
    const draft = await mkdtemp(`${folder}-`);
    try {
      await run('python3', ['-m', 'venv', draft]);
      await run(join(draft, 'bin/python'), ['-m', 'pip', 'install', '--quiet', `radicale==${VERSION}`]);
      // Another run may have got there first.
      await rename(draft, folder).catch((error) => existsSync(folder) || Promise.reject(error));
    } finally {
      await rm(draft, { recursive: true, force: true });
    }
  }
  return join(folder, 'bin/python');
}

/** A real CalDAV server on loopback, installed on first use. */
export async function startRadicale() {
  const python = await install();
  const folder = await mkdtemp(join(tmpdir(), 'piper-radicale-'));
  await writeFile(join(folder, 'users'), USERS.map((user) => `${user}:${PASSWORD}\n`).join(''));
  const options = {
    config: '',
    'server-hosts': `127.0.0.1:${await freePort()}`,
    'auth-type': 'htpasswd',
    'auth-htpasswd-filename': join(folder, 'users'),
    'auth-htpasswd-encryption': 'plain',
    'auth-delay': '0',
    'storage-filesystem-folder': join(folder, 'data'),
    'logging-level': 'info',
  };
  const flags = Object.entries(options).flatMap(([name, value]) => [`--${name}`, value]);
  const child = spawn(python, ['-m', 'radicale', ...flags], { stdio: ['ignore', 'ignore', 'pipe'] });
  const exited = once(child, 'exit');
  const url = await new Promise<string>((resolve, reject) => {
    let last = '';
    createInterface(child.stderr).on('line', (line) => {
      last = line;
      const address = /Listening on '(127\.0\.0\.1:\d+)'/.exec(line)?.[1];
      if (address) resolve(`http://${address}`);
    });
    exited.then(() => reject(new Error(`Radicale stopped: ${last}`)), reject);
  });
  const unused = [...USERS];

  return {
    url,
    /** A user with no calendar yet, as the credentials that Piper saves and a way to act as another client. */
    newUser() {
      const email = unused.shift();
      async function send(method: string, path: string, body?: string) {
        const headers = { authorization: basicAuth(email, PASSWORD), 'content-type': 'text/calendar; charset=utf-8' };
        const reply = await fetch(`${url}/${email}/${path}`, { method, headers, body });
        if (!reply.ok) throw new Error(`Radicale answered ${method} ${path} with ${reply.status}`);
        return reply.text();
      }
      return { email, token: PASSWORD, send };
    },
    async close() {
      child.kill('SIGKILL');
      await exited;
      await rm(folder, { recursive: true, force: true });
    },
  };
}
