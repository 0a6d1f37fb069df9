import { once } from 'node:events';
import { realpathSync } from 'node:fs';
import { Server } from 'node:http';
import { pathToFileURL } from 'node:url';
import { createEmulator } from 'emulate';

// `emulate` is pinned exactly. Its public API cannot add a user or a channel after the start.
const pluginFile = new URL('../../node_modules/emulate/dist/dist-ZRJCKV4U.js', import.meta.url);
const CHOSEN_BY_US = -2;

export const BOT_TOKEN = 'xoxb-test-token';

function tooLarge(method, { text = '', blocks = '[]' }) {
  const all = JSON.parse(blocks);
  const sections = all.filter(({ type }) => type === 'section').map((section) => section.text.text);
  const buttons = all.flatMap(({ elements = [] }) => elements);
  if (all.length > 50 || sections.some(({ length }) => length === 0 || length > 3000)) return 'invalid_blocks';
  if (buttons.length > 25 || buttons.some((button) => button.text.text.length > 75)) return 'invalid_blocks';
  if (sections.join('').length > 13_000) return 'msg_blocks_too_long';
  if (method === 'chat.update' && text.length > 4000) return 'msg_too_long';
}

/** Adds the one method that the emulator lacks, and the refusals that Slack documents. */
function fillGaps(fetch, tables, botId) {
  return async (request, ...rest) => {
    const method = new URL(request.url).pathname.replace('/api/', '');
    const args = Object.fromEntries(new URLSearchParams(await request.clone().text()));
    const room = args.channel && tables.channels.findOneBy('channel_id', args.channel);
    const needsMembership = /^(chat\.post|conversations\.(history|replies))/.test(method);
    const outside = needsMembership && room && !room.members.includes(botId());
    const error = outside ? 'not_in_channel' : method.startsWith('chat.') && tooLarge(method, args);
    if (error) return Response.json({ ok: false, error });

    if (method === 'users.conversations') {
      const channels = tables.channels
        .all()
        .filter(
          ({ members, is_im, is_private }) =>
            !is_im && members.includes(args.user) && (!is_private || members.includes(botId())),
        )
        .map(({ channel_id, name, purpose, is_private }) => ({ id: channel_id, name, purpose, is_private }));
      return Response.json({ ok: true, channels });
    }
    const response = await fetch(request, ...rest);
    if (!/^conversations\.(history|replies)$/.test(method) || args.include_all_metadata === 'true') return response;
    const body = await response.json();
    return Response.json({ ...body, messages: body.messages?.map(({ metadata, ...message }) => message) });
  };
}

/** Starts `emulate`'s Slack on a free loopback port, with Piper's bot in it. One start at a time. */
export async function startSlackEmulator() {
  const { slackPlugin, getSlackStore, seedFromConfig } = await import(pathToFileURL(realpathSync(pluginFile)).href);
  const baseUrl = 'https://slack.test';
  const { register } = slackPlugin;
  const { listen } = Server.prototype;
  let tables;
  let seed;
  let server;
  const botId = () => tables.users.findOneBy('name', 'piper').user_id;

  slackPlugin.register = (app, store, ...rest) => {
    register(app, store, ...rest);
    tables = getSlackStore(store);
    seed = (config) => seedFromConfig(store, baseUrl, config);
    app.fetch = fillGaps(app.fetch, tables, botId);
  };
  // Left alone, it listens on every interface and cannot tell which port it was given.
  Server.prototype.listen = function (...args) {
    if (args[0] !== CHOSEN_BY_US) return listen.apply(this, args);
    server = this;
    return listen.call(this, 0, '127.0.0.1');
  };
  try {
    await createEmulator({ service: 'slack', port: CHOSEN_BY_US, baseUrl });
  } finally {
    slackPlugin.register = register;
    delete Server.prototype.listen;
  }
  if (!server.listening) await once(server, 'listening');
  seed({ users: [{ name: 'piper' }], tokens: [{ token: BOT_TOKEN, user: 'piper', type: 'bot' }] });

  return {
    tables,
    seed,
    botId: botId(),
    teamId: tables.teams.all()[0].team_id,
    url: `http://127.0.0.1:${server.address().port}`,
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
