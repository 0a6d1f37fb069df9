import { sql } from 'kysely';
import { afterAll, afterEach, beforeAll } from 'vitest';
import { json } from '../../db/schema.js';
import { openPlace } from '../../runtime/trackers.js';
import { startGitHub } from '../support/github.js';
import { startPiper } from '../support/piper.js';
import { startFakes } from '../support/trackers.js';

export const daysAgo = (days: number) => new Date(Date.now() - days * 86_400_000).toISOString();
export const titled = (...titles: string[]) => titles.map((title) => ({ title }));
export const many = (count: number, fields = {}) =>
  Array.from({ length: count }, (_, index) => ({ title: `Issue ${index + 1}`, ...fields }));

/** A user of the built-in tracker with these issues. `tracker` acts as someone working outside Piper. */
export async function localUser(piper, issues = []) {
  const user = await piper.addUser();
  const rows = issues.map((issue, index) => ({ ...issue, number: index + 1 }));
  await sql`
    insert into local_issues (user_id, workspace_id, project_id, number, write_key, author, title, body, labels, state,
      close_reason, closed_at, updated_at)
    select ${user.owner.userId}, ${user.owner.workspaceId}, ${user.project.id}, number, number::text, 'someone', title,
      coalesce(body, ''), coalesce(labels, '{}'), case when closed_at is null then 'open' else 'closed' end,
      case when closed_at is not null then 'completed' end, closed_at, coalesce(updated_at, now())
    from jsonb_populate_recordset(null::local_issues, ${json(rows)})`.execute(piper.services.db);
  const { tracker } = await openPlace(piper.services, user.owner, { project_id: user.project.id });
  return { ...user, tracker, me: user.name };
}

/** One Piper and one emulated GitHub for a test file. `local` and `github` each give a new user with some issues. */
export function usePiper({ faked = false } = {}) {
  const world = {
    piper: undefined,
    hub: undefined,
    fakes: undefined,
    async local(issues = []) {
      return {
        ...(await localUser(world.piper, issues)),
        colleague: (await world.piper.addUser({ project: null })).name,
      };
    },
    async github(issues = []) {
      const user = await world.piper.addGitHubUser(world.hub);
      user.repo.addIssues(issues.map((issue, index) => ({ created_at: daysAgo(1000 - index), ...issue })));
      const { tracker } = await openPlace(world.piper.services, user.owner, { project_id: user.project.id });
      return { ...user, tracker, me: user.repo.owner.login, colleague: user.repo.addCollaborator().login };
    },
  };
  beforeAll(async () => {
    world.hub = await startGitHub();
    world.fakes = faked ? await startFakes() : undefined;
    world.piper = await startPiper({
      ...world.fakes?.env,
      GITHUB_API_URL: world.hub.url,
      PIPER_PROVIDER_TIMEOUT_MS: '10000',
    });
  });
  afterEach(() => world.hub.proxy.reset());
  afterAll(async () => {
    await world.piper.stop();
    await Promise.all([world.hub.close(), world.fakes?.close()]);
  });
  return world;
}

export const numbersIn = (reply) => reply.data.issues.map(({ number }) => number).sort((a, b) => a - b);

export async function closedNumbers({ tracker }) {
  return (await tracker.list({ state: 'closed', order: 'oldest', limit: 1000 })).issues.map(({ number }) => number);
}
