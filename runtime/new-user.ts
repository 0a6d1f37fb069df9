import { directory, type Profile } from '../db/accounts.js';
import { projectStore } from '../db/projects.js';
import type { Database } from '../db/schema.js';
import type { Owner } from '../domain/context.js';

/** A user with a starter project, so that their first request has somewhere to go. Undefined when the name is taken. */
export async function addUserWithProject(
  db: Database,
  user: Pick<Profile, 'name' | 'is_admin' | 'timezone'>,
  workspace?: string,
): Promise<Owner | undefined> {
  const owner = await directory(db).addUser(user, workspace);
  const project = { name: 'My Product', description: 'A starter project. Rename it, or add your own.' };
  if (owner) await projectStore(db, owner).create({ ...project, tracker: { provider: 'local', default_labels: [] } });
  return owner;
}
