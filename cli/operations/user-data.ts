import { once } from 'node:events';
import { pipeline } from 'node:stream/promises';
import { createLog } from '../../config/log.js';
import { directory } from '../../db/accounts.js';
import { PiperError } from '../../domain/errors.js';
import { openServices } from '../../runtime/services.js';
import { deleteUser, exportUser } from '../../runtime/user-data.js';
import { withDatabase } from '../database.js';
import { localSettings } from '../local.js';

export function printUser(name: string): Promise<void> {
  return withDatabase(async (db) => {
    const { userId } = await directory(db).ownerOf(name);
    await pipeline(exportUser(db, { userId }), process.stdout, { end: false });
  });
}

export function eraseUser(name: string, { yes }: { yes?: boolean }): Promise<void> {
  return withDatabase(async (db) => {
    const { userId } = await directory(db).ownerOf(name);
    if (!yes)
      throw new PiperError(
        'invalid',
        `This deletes everything that Piper holds for ${name}, for good. Add --yes to go ahead.`,
      );
    const settings = localSettings();
    const services = openServices(settings, createLog(settings, process.stderr));
    // Without Redis, their cached turns simply expire.
    if (services.redis) await once(services.redis, 'ready').catch(() => {});
    await deleteUser(services, userId).finally(services.close);
    console.log(`Deleted ${name}. What they filed at other providers stays there.`);
  });
}
