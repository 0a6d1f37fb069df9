import { createHash, randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createEmulator } from 'emulate';
import express from 'express';
import { signIn } from '../support/browser-session.js';
import { startFaultProxy } from '../support/fault-proxy.js';
import { freePort, onLoopback } from '../support/google.js';

const client = { client_id: 'piper-client', client_secret: 'piper-client-secret', name: 'Piper' };

async function emulate(service, seed) {
  const port = await freePort();
  const emulator = await onLoopback(port, () => createEmulator({ service, port, seed: { [service]: seed } }));
  return { url: `http://127.0.0.1:${port}`, close: () => emulator.close() };
}

/**
 * What a GitHub App does and `emulate` does not: it checks PKCE, refuses unknown tokens, and gives tokens that expire.
 * A refresh kills both old tokens.
 */
async function asGitHubApp(upstream) {
  const challenges = new Map();
  const grants = new Set();
  const app = { lifeSeconds: 28_800, grants, server: undefined };
  function issue(inner) {
    const pair = { access_token: `ghu_${randomUUID()}`, refresh_token: `ghr_${randomUUID()}` };
    grants.add({ ...pair, inner });
    return { ...pair, token_type: 'bearer', expires_in: app.lifeSeconds };
  }
  const front = express().use(express.text({ type: () => true }), async (req, res) => {
    const form = Object.fromEntries(new URLSearchParams(req.body));
    const forward = (more = {}) =>
      fetch(upstream + req.url, {
        method: req.method,
        body: req.body,
        redirect: 'manual',
        headers: { accept: req.headers.accept, 'content-type': req.headers['content-type'] ?? '', ...more },
      });
    if (req.path === '/login/oauth/callback') {
      const location = (await forward()).headers.get('location');
      challenges.set(new URL(location).searchParams.get('code'), form.code_challenge);
      return res.redirect(location);
    }
    if (form.grant_type === 'refresh_token') {
      if (form.client_secret !== client.client_secret) return res.json({ error: 'incorrect_client_credentials' });
      const grant = [...grants].find(({ refresh_token }) => refresh_token === form.refresh_token);
      return res.json(grants.delete(grant) ? issue(grant.inner) : { error: 'bad_refresh_token' });
    }
    if (req.path === '/login/oauth/access_token') {
      const proof = createHash('sha256').update(String(form.code_verifier)).digest('base64url');
      if (proof !== challenges.get(form.code)) return res.json({ error: 'bad_verification_code' });
      const reply = await (await forward()).json();
      return res.json(reply.error ? reply : issue(reply.access_token));
    }
    const grant = [...grants].find(({ access_token }) => req.headers.authorization === `token ${access_token}`);
    if (!grant) return res.status(401).json({ message: 'Bad credentials' });
    const reply = await forward({ authorization: `token ${grant.inner}` });
    res.status(reply.status).json(await reply.json());
  });
  app.server = front.listen(0, '127.0.0.1');
  await once(app.server, 'listening');
  return app;
}

/** `emulate`'s three providers, each behind a fault proxy, with Piper registered at all of them. */
export async function startProviders(piperUrl: string) {
  const apps = (provider) => [{ ...client, redirect_uris: [`${piperUrl}/api/v1/oauth/${provider}/callback`] }];
  const emulators = [
    await emulate('github', {
      users: [{ login: 'maria' }],
      repos: [{ owner: 'maria', name: 'app' }],
      oauth_apps: apps('github'),
    }),
    await emulate('google', { users: [{ email: 'maria@example.com' }], oauth_clients: apps('google') }),
    await emulate('slack', { oauth_apps: apps('slack') }),
  ];
  const githubApp = await asGitHubApp(emulators[0].url);
  const upstreams = [`http://127.0.0.1:${githubApp.server.address().port}`, emulators[1].url, emulators[2].url];
  const [github, google, slack] = await Promise.all(upstreams.map((url) => startFaultProxy(url)));
  const credentials = ['GITHUB', 'GOOGLE', 'SLACK'].flatMap((name) => [
    [`${name}_CLIENT_ID`, client.client_id],
    [`${name}_CLIENT_SECRET`, client.client_secret],
  ]);
  const addresses = { GITHUB_API_URL: github.url, GOOGLE_API_URL: google.url, SLACK_API_URL: `${slack.url}/api/` };
  return {
    ...{ github, google, slack, githubApp },
    env: { ...Object.fromEntries(credentials), ...addresses },
    reset() {
      for (const proxy of [github, google, slack]) proxy.reset();
      githubApp.lifeSeconds = 28_800;
    },
    async close() {
      githubApp.server.close().closeAllConnections();
      await Promise.all([github, google, slack, ...emulators].map((server) => server.close()));
    },
  };
}

const consentForms = {
  github: ['/login/oauth/callback', { login: 'maria' }],
  google: ['/o/oauth2/v2/auth/callback', { email: 'maria@example.com' }],
  slack: ['/oauth/v2/authorize/callback', { user_id: 'U000000001' }],
};

/** Presses the provider's consent button, and gives the address that it sends the browser back to. */
export async function consent(provider, authorizeUrl: URL): Promise<URL> {
  const [path, who] = consentForms[provider];
  const body = new URLSearchParams({ ...Object.fromEntries(authorizeUrl.searchParams), ...who });
  const reply = await fetch(authorizeUrl.origin + path, { method: 'POST', body, redirect: 'manual' });
  return new URL(reply.headers.get('location'));
}

/** A browser in which the user is signed in. */
export async function browserOf(piper, user) {
  const cookie = await signIn(user);
  const visit = (url, method = 'GET') => fetch(url, { method, headers: { cookie }, redirect: 'manual' });
  const start = async (provider, query = '') =>
    new URL((await visit(`${piper.url}/api/v1/oauth/${provider}/start${query}`)).headers.get('location'));
  const approve = async (provider, query = '') => consent(provider, await start(provider, query));
  return { visit, start, approve, connect: async (provider, query = '') => visit(await approve(provider, query)) };
}

export const integrationOf = async (user, name) =>
  (await user.get('/integrations')).integrations.find(({ provider }) => provider === name);
