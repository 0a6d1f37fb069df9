import { publicUrl } from '../api/cookies.js';
import { accountStore, directory, findKeyHolder } from '../db/accounts.js';
import { createSignInLink } from '../db/sign-ins.js';
import { SAMPLE_WORKSPACE_ID } from '../domain/context.js';
import { PiperError } from '../domain/errors.js';
import { addUserWithProject } from '../runtime/new-user.js';
import type { Services } from '../runtime/services.js';
import { readAdminKey, saveAdminKey, saveSampleKey } from './local.js';

/** Makes an admin and a starter project when there are no users yet, and gives the admin's key. */
export function setUpFirstUser({ db, settings }: Services): Promise<string | undefined> {
  return db.transaction().execute(async (trx) => {
    if ((await directory(trx).listUsers()).length > 0) return undefined;
    const timezone = Intl.DateTimeFormat().resolvedOptions().timeZone ?? 'UTC';
    const admin = await addUserWithProject(trx, { name: 'admin', is_admin: true, timezone });
    if (!admin) return undefined;
    const { api_key } = await accountStore(trx, admin).createKey('first start');
    saveAdminKey(settings, api_key);
    return api_key;
  });
}

const savedKeyHolder = ({ db, settings }: Services) => findKeyHolder(db, readAdminKey(settings) ?? '');

/** The sample workspace's key lasts for one run with `--demo`. */
export async function leaveSampleWorkspace(services: Services): Promise<void> {
  const holder = await savedKeyHolder(services);
  if (holder?.workspaceId === SAMPLE_WORKSPACE_ID) await accountStore(services.db, holder).revokeKey(holder.keyId);
  saveSampleKey(services.settings, undefined);
}

/** Points this machine's `piper` command, and the sign-in link, at the admin's sample workspace. Gives its key. */
export async function enterSampleWorkspace(services: Services, { wait }: { wait: boolean }): Promise<string> {
  const holder = await savedKeyHolder(services);
  if (!holder)
    throw new PiperError('invalid', "--demo needs the admin's key that a first start saves. Use a new PIPER_HOME.");
  const key = await (await import('./demo/seed.js')).seedDemo(services, holder.userId, { wait });
  saveSampleKey(services.settings, key);
  return key;
}

/** A fresh sign-in link for whoever holds this installation's saved key, unless that key has been revoked. */
export async function adminSignInLink(services: Services): Promise<string | undefined> {
  const holder = await savedKeyHolder(services);
  return (
    holder && (await createSignInLink(services.db, holder, publicUrl(services.settings), { keyId: holder.keyId })).url
  );
}
