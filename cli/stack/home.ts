import { randomBytes, randomUUID } from 'node:crypto';
import { accessSync, constants, existsSync, linkSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Settings } from '../../config/settings.js';
import { messageOf, PiperError } from '../../domain/errors.js';

export function prepareHome({ PIPER_HOME }: Settings): void {
  try {
    mkdirSync(PIPER_HOME, { recursive: true, mode: 0o700 });
    accessSync(PIPER_HOME, constants.W_OK);
  } catch (error) {
    const advice = 'Set PIPER_HOME to a folder you can write to.';
    throw new PiperError('invalid', `Piper cannot keep its data in ${PIPER_HOME} (${messageOf(error)}). ${advice}`);
  }
}

/** A random secret that is made on first use and kept in a file only its owner can read. */
export function storedSecret(settings: Settings, name: string): string {
  const file = join(settings.PIPER_HOME, name);
  if (!existsSync(file)) {
    prepareHome(settings);
    const draft = `${file}.${randomUUID()}`;
    writeFileSync(draft, randomBytes(32).toString('hex'), { mode: 0o600, flush: true });
    try {
      // Unlike a rename, a link never replaces the secret that another process has just made.
      linkSync(draft, file);
    } catch (error) {
      if (!existsSync(file)) throw error;
    } finally {
      rmSync(draft);
    }
  }
  return readFileSync(file, 'utf8').trim();
}

/** The keys that this installation keeps in its folder, as settings. None when the settings give the key. */
export function keySettingsOf(settings: Settings): Record<string, string> {
  if (settings.PIPER_SECRET_KEY) return {};
  const file = join(settings.PIPER_HOME, 'old-secret-keys');
  const old = [
    ...settings.PIPER_OLD_SECRET_KEYS,
    ...(existsSync(file) ? readFileSync(file, 'utf8').trim().split('\n') : []),
  ];
  return {
    PIPER_SECRET_KEY: storedSecret(settings, 'secret-key'),
    ...(old.length > 0 && { PIPER_OLD_SECRET_KEYS: old.join() }),
  };
}
