import { appendFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { readSettings } from '../../config/settings.js';
import { reseal } from '../../db/reseal.js';
import { createSecrets } from '../../db/secrets.js';
import { PiperError } from '../../domain/errors.js';
import { count } from '../../domain/words.js';
import { withDatabase } from '../database.js';
import { keySettingsOf, readStack } from '../stack/stack.js';

/** Replaces a generated key, or takes the new one from the settings, and seals every stored secret with it. */
export async function rotateKey(): Promise<void> {
  const given = readSettings();
  if (!given.PIPER_SECRET_KEY && readStack(given)) {
    throw new PiperError('conflict', 'Stop Piper first: while it runs, it goes on sealing with the present key.');
  }
  const { resealed, unreadable } = await withDatabase((db) => {
    if (!given.PIPER_SECRET_KEY) {
      // The old key is kept first, so that a crash at any point leaves everything readable.
      appendFileSync(join(given.PIPER_HOME, 'old-secret-keys'), `${keySettingsOf(given).PIPER_SECRET_KEY}\n`, {
        mode: 0o600,
        flush: true,
      });
      rmSync(join(given.PIPER_HOME, 'secret-key'));
    }
    const { PIPER_SECRET_KEY = '', PIPER_OLD_SECRET_KEYS } = readSettings({ ...process.env, ...keySettingsOf(given) });
    return reseal(db, createSecrets(PIPER_SECRET_KEY, PIPER_OLD_SECRET_KEYS));
  });
  console.log(`Sealed ${count(resealed, 'stored secret')} with the new key.`);
  if (unreadable > 0) {
    throw new PiperError(
      'invalid',
      `No key opens ${count(unreadable, 'other')}. Add the earlier key to PIPER_OLD_SECRET_KEYS and run this again.`,
    );
  }
}
