import { expect, vi } from 'vitest';
import { chatPlatforms } from '../../integrations/chat/index.js';
import { startDiscord } from '../support/discord.js';
import { startSlack } from '../support/slack.js';
import { startTeams } from '../support/teams.js';

/** A platform joins the contract with a fake that has this one's shape, and its own wire forms here. */
const wireForms = {
  slack: {
    resends: true,
    start: startSlack,
    posting: { path: '/api/chat.postMessage' },
    looking: { path: /^\/api\/conversations\.(history|replies)$/ },
    rateLimit: { status: 429, headers: { 'retry-after': '1' }, body: { ok: false, error: 'ratelimited' } },
    refusedToken: { status: 200, body: { ok: false, error: 'token_revoked' } },
  },
  teams: {
    resends: true,
    start: startTeams,
    posting: { method: 'POST', path: /\/activities$/ },
    rateLimit: { status: 429, headers: { 'retry-after': '1' }, body: { error: { code: 'Throttled' } } },
    refusedToken: { status: 401, body: { message: 'Authorization has been denied for this request.' } },
  },
  discord: {
    resends: false,
    start: startDiscord,
    posting: { method: 'POST', path: /\/messages$/ },
    looking: { method: 'GET', path: /\/messages$/ },
    rateLimit: { status: 429, body: { message: 'You are being rate limited.', retry_after: 1.025, global: false } },
    refusedToken: { status: 401, body: { message: '401: Unauthorized', code: 0 } },
  },
};

/** What a platform declares decides which scenarios it must pass. */
export const platforms = chatPlatforms.map(({ provider, title, capabilities }) => ({
  ...wireForms[provider],
  name: title,
  can: capabilities,
}));

/** Every platform's fake, by name. One Piper serves them all. */
export async function startChats() {
  const all = await Promise.all(platforms.map(({ start }) => start()));
  return {
    of: ({ name }) => all[platforms.findIndex((platform) => platform.name === name)],
    env: Object.assign({}, ...all.map(({ env }) => env)),
    connect: (piper) => all.map((chat) => chat.connect(piper)),
    close: () => Promise.all(all.map((chat) => chat.close())),
  };
}

/** Whether a call is about a room, which some platforms name in the path and others in the body. */
export const about =
  (room) =>
  ({ path, body }) =>
    (decodeURIComponent(path) + body).includes(room.id);

export const eventually = (check) => vi.waitFor(check, { timeout: 45_000, interval: 25 });

/** The message that says `words`, once there is one. */
export const saying = (list, words) =>
  eventually(() => {
    const found = list().find(({ text }) => text.match(words));
    expect(found, `no message matches ${words} in ${JSON.stringify(list().map(({ text }) => text))}`).toBeDefined();
    return found;
  });

export const titlesOf = async ({ user }, args = {}) =>
  (await user.run('list_issues', args)).data.issues.map(({ title }) => title);

/** Waits until every one of a person's replies is in its final state. */
export async function delivered({ services }, { user }) {
  const replies = await services.db
    .selectFrom('chat_replies')
    .select('id')
    .where('user_id', '=', user.owner.userId)
    .where('question_id', 'is', null)
    .execute();
  await Promise.all(replies.map(({ id }) => services.temporal.client.workflow.getHandle(`chat-reply-${id}`).result()));
}
