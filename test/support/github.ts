import { randomBytes } from 'node:crypto';
import { startFaultProxy } from './fault-proxy.js';
import { startEmulator } from './github-emulator.js';

export interface GitHubUser {
  login: string;
  token: string;
}

interface SeededIssue {
  title: string;
  body?: string;
  labels?: string[];
  assignees?: string[];
  created_at?: string;
  updated_at?: string;
  /** Makes it closed. */
  closed_at?: string;
}

const unique = () => randomBytes(4).toString('hex');

/** An emulated GitHub behind a fault proxy. Give Piper `url` as GITHUB_API_URL; the helpers go around the proxy. */
export async function startGitHub() {
  const emulator = await startEmulator();
  const { tables, tokens, seed } = emulator;
  const proxy = await startFaultProxy(emulator.url);
  const userId = (login: string) => tables.users.findOneBy('login', login).id;

  function addUser(login = `user-${unique()}`): GitHubUser {
    seed({ users: [{ login }] });
    const token = `ghp_${randomBytes(18).toString('hex')}`;
    tokens.set(token, { login, id: userId(login), scopes: ['repo', 'user'] });
    return { login, token };
  }

  /** A private repository, by default of a new user. */
  function addRepo(owner = addUser(), name = `repo-${unique()}`) {
    seed({ repos: [{ owner: owner.login, name, private: true }] });
    const repository = `${owner.login}/${name}`;
    const repo_id = tables.repos.findOneBy('full_name', repository).id;
    const rows = (table: string) => tables[table].findBy('repo_id', repo_id);
    const row = (table: string, number: number) => rows(table).find((item) => item.number === number);

    /** Calls GitHub's API under this repository, as someone working outside Piper: `api('PATCH', '/issues/1', {})`. */
    async function api(method: string, path: string, body?: unknown, user = owner) {
      const init = { method, headers: { authorization: `token ${user.token}` }, body: JSON.stringify(body) };
      const reply = await emulator.fetch(new Request(`${emulator.url}/repos/${repository}${path}`, init));
      const text = await reply.text();
      if (!reply.ok) throw new Error(`${method} ${path} gave ${reply.status}: ${text}`);
      return text ? JSON.parse(text) : undefined;
    }

    async function all(path: string) {
      const items = [];
      for (let page = 1; items.length === (page - 1) * 100; page++) {
        items.push(...(await api('GET', `${path}?state=all&direction=asc&per_page=100&page=${page}`)));
      }
      return items;
    }

    const labelId = (name: string) =>
      (rows('labels').find((label) => label.name === name) ?? tables.labels.insert({ repo_id, name })).id;

    return {
      owner,
      repository,
      /** For a fault's `path`: `${repo.path}/issues`. */
      path: `/repos/${repository}`,
      api,
      /** In GitHub's own form, markers and all: oldest first, open and closed, without pull requests. */
      issues: async () => (await all('/issues')).filter((issue) => !issue.pull_request),
      comments: (number: number) => all(`/issues/${number}/comments`),

      /** With `pull`, GitHub drops that user's labels, assignees and milestones in silence. */
      addCollaborator(permission: 'pull' | 'push' = 'push', user = addUser()): GitHubUser {
        tables.collaborators.insert({ repo_id, user_id: userId(user.login), permission });
        return user;
      },

      /** Goes straight into the store, so thousands are cheap and times can be in the past. Gives their numbers. */
      addIssues(issues: SeededIssue[]): number[] {
        let number = rows('issues').reduce((last, issue) => Math.max(last, issue.number), 0);
        return issues.map(({ labels = [], assignees = [], ...given }) => {
          const saved = tables.issues.insert({
            ...{ repo_id, number: ++number, user_id: userId(owner.login), body: null, comments: 0, closed_at: null },
            ...{ label_ids: labels.map(labelId), assignee_ids: assignees.map(userId), is_pull_request: false },
            state: given.closed_at ? 'closed' : 'open',
            state_reason: given.closed_at ? 'completed' : null,
          });
          return Object.assign(saved, given).number;
        });
      },

      deleteIssue: (number: number) => void tables.issues.delete(row('issues', number).id),
      disableIssues: () => void tables.repos.update(repo_id, { has_issues: false }),

      /** Gives its number. `merged_at` makes it merged. */
      async addPullRequest(
        given: { title: string; draft?: boolean; reviewers?: string[]; updated_at?: string; merged_at?: string },
        author = owner,
      ): Promise<number> {
        const { title, draft, reviewers, ...times } = given;
        const { number } = await api('POST', '/pulls', { title, draft, head: `b-${unique()}`, base: 'main' }, author);
        if (reviewers) await api('POST', `/pulls/${number}/requested_reviewers`, { reviewers });
        if (times.merged_at) await api('PUT', `/pulls/${number}/merge`, {});
        Object.assign(row('pullRequests', number), times);
        return number;
      },
    };
  }

  return {
    url: proxy.url,
    proxy,
    addUser,
    addRepo,
    revoke: (user: GitHubUser) => void tokens.delete(user.token),
    async close() {
      await proxy.close();
      await emulator.close();
    },
  };
}

export type GitHub = Awaited<ReturnType<typeof startGitHub>>;
