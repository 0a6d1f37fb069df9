import { publicUrl } from '../api/cookies.js';
import { accountStore, directory, findKeyHolder } from '../db/accounts.js';
import { projectStore } from '../db/projects.js';
import { createSignInLink } from '../db/sign-ins.js';
import type { Services } from '../runtime/services.js';
import { readAdminKey, saveAdminKey } from './local.js';

/** Makes an admin and a starter project when there are no users yet, and gives the admin's key. */
export function setUpFirstUser({ db, settings }: Services): Promise<string | undefined> {
  return db.transaction().execute(async (trx) => {
    const users = directory(trx);
    if ((await users.listUsers()).length > 0) return undefined;
    const timezone = Intl.DateTimeFormat().resolvedOptions().timeZone ?? 'UTC';
    const admin = await users.addUser({ name: 'admin', is_admin: true, timezone });
    if (!admin) return undefined;
    const tracker = { provider: 'local', default_labels: [] };
    await projectStore(trx, admin).create({
      name: 'My Product',
      description: 'A starter project. Rename it, or add your own.',
      tracker,
    });
    const { api_key } = await accountStore(trx, admin).createKey('first start');
    saveAdminKey(settings, api_key);
    return api_key;
  });
}

/** A fresh sign-in link for whoever holds this installation's saved key, unless that key has been revoked. */
export async function adminSignInLink({ db, settings }: Services): Promise<string | undefined> {
  const holder = await findKeyHolder(db, readAdminKey(settings) ?? '');
  return holder && (await createSignInLink(db, holder, publicUrl(settings), { keyId: holder.keyId })).url;
}
