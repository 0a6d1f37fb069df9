import { randomUUID } from 'node:crypto';
import { listen } from '../../api/server.js';
import { startRoles } from '../../cli/roles.js';
import { createLog } from '../../config/log.js';
import { readSettings } from '../../config/settings.js';
import { accountStore, directory } from '../../db/accounts.js';
import { userOf } from './user.js';

/** The real API and worker in this process, with exactly these settings. */
export async function runPiperWith(env, { worker = true } = {}) {
  const settings = readSettings(env);
  const logs: string[] = [];
  const api = await listen(settings);
  const running = await startRoles(settings, createLog(settings, { write: (line) => logs.push(line) }), {
    api,
    worker,
  });
  await running.serve();
  const { services } = running;

  /** A new user, with a project in the built-in tracker unless `project` is null. */
  async function addUser({ project = 'Mobile App', admin = false, timezone = 'UTC', workspace = undefined } = {}) {
    const name = `user-${randomUUID().slice(0, 8)}`;
    const owner = await directory(services.db).addUser({ name, is_admin: admin, timezone }, workspace);
    const user = userOf(api.url, (await accountStore(services.db, owner).createKey('test')).api_key);
    const created = project && (await user.run('create_project', { name: project })).data.project;
    return { ...user, name, owner, project: created };
  }

  /** A new user whose only project is a new repository on the emulated GitHub. */
  async function addGitHubUser(github, tracker = {}) {
    const user = await addUser({ project: null });
    const repo = github.addRepo();
    await user.connect('github', { token: repo.owner.token });
    const { data } = await user.run('create_project', {
      name: 'Mobile App',
      tracker: { repository: repo.repository, ...tracker },
    });
    return { ...user, repo, project: data.project };
  }

  return {
    url: api.url,
    env: { ...env, PIPER_PUBLIC_URL: api.url },
    services,
    logs,
    addUser,
    addGitHubUser,
    stop: running.stop,
  };
}
