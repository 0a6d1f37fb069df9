import { once } from 'node:events';
import { realpathSync } from 'node:fs';
import { Server } from 'node:http';
import { pathToFileURL } from 'node:url';
import { createEmulator } from 'emulate';
import { fillGaps } from './github-gaps.js';

// `emulate` is pinned exactly. Its public API can neither add a user after the start nor date an issue in the past.
const pluginFile = new URL('../../node_modules/emulate/dist/dist-PJSQGLE7.js', import.meta.url);
const CHOSEN_BY_US = -1;

/** Starts `emulate`'s GitHub on a free loopback port, with its store and tokens in reach. One start at a time. */
export async function startEmulator() {
  const { githubPlugin, getGitHubStore, seedFromConfig } = await import(pathToFileURL(realpathSync(pluginFile)).href);
  const baseUrl = 'https://github.test';
  const { register } = githubPlugin;
  const { listen } = Server.prototype;
  let inside;
  let server;

  githubPlugin.register = (app, store, webhooks, url, tokens) => {
    register(app, store, webhooks, url, tokens);
    const tables = getGitHubStore(store);
    app.fetch = fillGaps(app.fetch, tables, tokens);
    inside = { tables, tokens, fetch: app.fetch, seed: (config) => seedFromConfig(store, baseUrl, config) };
  };
  // Left alone, it listens on every interface and cannot tell which port it was given.
  Server.prototype.listen = function (...args) {
    if (args[0] !== CHOSEN_BY_US) return listen.apply(this, args);
    server = this;
    return listen.call(this, 0, '127.0.0.1');
  };
  try {
    await createEmulator({ service: 'github', port: CHOSEN_BY_US, baseUrl });
  } finally {
    githubPlugin.register = register;
    delete Server.prototype.listen;
  }
  if (!server.listening) await once(server, 'listening');

  return {
    ...inside,
    url: `http://127.0.0.1:${server.address().port}`,
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
