import { expect, vi } from 'vitest';
import { startSlack } from '../support/slack.js';

/** A platform joins the contract with a fake that has this one's shape, and its own wire forms here. */
export const platforms = [
  {
    name: 'Slack',
    start: startSlack,
    posting: { path: '/api/chat.postMessage' },
    looking: { path: /^\/api\/conversations\.(history|replies)$/ },
    rateLimit: { status: 429, headers: { 'retry-after': '1' }, body: { ok: false, error: 'ratelimited' } },
    refusedToken: { status: 200, body: { ok: false, error: 'token_revoked' } },
  },
];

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
