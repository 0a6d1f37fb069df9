import { existsSync, readFileSync, writeFileSync } from 'node:fs';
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

export function readAdminKey(settings: Settings): string | undefined {
  return existsSync(adminKeyFile(settings)) ? readFileSync(adminKeyFile(settings), 'utf8').trim() : undefined;
}
