import { startConfluence } from '../support/confluence.js';
import { startFaultProxy } from '../support/fault-proxy.js';
import { googleError } from '../support/google.js';
import { startGoogleDocs } from '../support/google-docs.js';
import { notionError, startNotion } from '../support/notion.js';

export const PROVIDERS = ['notion', 'confluence', 'google'];

/** Each provider behind a fault proxy, with the forms that its faults take, and the settings that lead to them. */
export async function startWikis() {
  const servers = await Promise.all([startNotion(), startConfluence(), startGoogleDocs()]);
  const proxies = await Promise.all(servers.map(({ url }) => startFaultProxy(url)));
  const headers = { 'retry-after': '7' };
  const [notion, confluence, google] = servers.map(({ newUser }, at) => ({ newUser, proxy: proxies[at] }));
  return {
    notion: {
      ...notion,
      write: { method: 'POST', path: '/v1/pages' },
      rateLimit: { ...notionError(429, 'rate_limited'), headers },
    },
    confluence: {
      ...confluence,
      newUser: () => confluence.newUser(confluence.proxy.url),
      write: { method: 'POST' },
      rateLimit: { status: 429, headers },
    },
    google: {
      ...google,
      write: { method: 'POST' },
      rateLimit: { ...googleError(403, 'userRateLimitExceeded'), headers },
    },
    env: {
      NOTION_API_URL: notion.proxy.url,
      GOOGLE_API_URL: google.proxy.url,
      PIPER_ALLOWED_HOSTS: new URL(confluence.proxy.url).host,
    },
    reset() {
      for (const proxy of proxies) proxy.reset();
    },
    close: () => Promise.all([...proxies, ...servers].map((server) => server.close())),
  };
}
