import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readSettings, type Settings } from '../config/settings.js';
import { readStack } from './stack/stack.js';

/** The environment's settings, with the running local stack filling in the servers that it does not name. */
export function localSettings(): Settings {
  const given = Object.entries(process.env).filter(([, value]) => value);
  const stack = readStack(readSettings());
  return readSettings({ ...stack?.env, PIPER_PUBLIC_URL: stack?.url, ...Object.fromEntries(given) });
}

/** The first admin's key, kept so that `piper ask` works on this machine with no set-up. */
export const adminKeyFile = ({ PIPER_HOME }: Settings): string => join(PIPER_HOME, 'admin.key');

export function saveAdminKey(settings: Settings, key: string): void {
  writeFileSync(adminKeyFile(settings), `${key}\n`, { mode: 0o600 });
}

const sampleKeyFile = ({ PIPER_HOME }: Settings) => join(PIPER_HOME, 'sample.key');

export function saveSampleKey(settings: Settings, key: string | undefined): void {
  if (key) writeFileSync(sampleKeyFile(settings), `${key}\n`, { mode: 0o600 });
  else rmSync(sampleKeyFile(settings), { force: true });
}

/** Under `piper up --demo`, the admin's key to the sample workspace. */
export function readAdminKey(settings: Settings): string | undefined {
  const file = [sampleKeyFile(settings), adminKeyFile(settings)].find(existsSync);
  return file && readFileSync(file, 'utf8').trim();
}
