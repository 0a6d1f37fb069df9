import { z } from 'zod';
import type { Settings } from '../../config/settings.js';
import type { Credentials } from '../../db/connections.js';
import { PiperError } from '../../domain/errors.js';
import type { Connector } from '../connector.js';
import { httpClient, jsonOf } from '../http/client.js';
import type { Failure, HttpReply } from '../http/failures.js';

const service = { provider: 'slack', title: 'Slack' };
const BAD_TOKEN = /^(not_authed|invalid_auth|account_inactive|token_(revoked|expired)|not_allowed_token_type)$/;
const USER_TOKEN = /^(xoxe\.)?xoxp-/;

const refusal = z.object({ ok: z.literal(false), error: z.string() });
const identity = z.object({
  team: z.string(),
  user: z.string(),
  team_id: z.string(),
  user_id: z.string(),
  bot_id: z.string().nullish(),
});

function explain(reply: HttpReply): Failure | undefined {
  const error = reply.status === 200 && jsonOf(refusal, reply)?.error;
  if (!error) return undefined;
  return { kind: BAD_TOKEN.test(error) ? 'not_connected' : 'unavailable', reason: `It said: ${error}.` };
}

async function whoHolds({ token = '' }: Credentials, settings: Settings) {
  const http = httpClient({ ...service, settings, explain, headers: { authorization: `Bearer ${token}` } });
  const holder = await http.json(identity, `${settings.SLACK_API_URL}auth.test`, { method: 'POST' });
  if (!holder.bot_id || USER_TOKEN.test(token)) return holder;
  throw new PiperError('invalid', "That is a bot's token. Give your own user token, which starts with xoxp-.");
}

/** A user's token only proves who they are in Slack. Piper reads and posts there as its bot. */
export const slackConnector: Connector = {
  ...service,
  kind: 'chat',
  fields: ['token'],
  instructions: 'Message Piper in Slack for a link, or give a user token (xoxp-) from that workspace.',

  oauth: ({ SLACK_CLIENT_ID, SLACK_CLIENT_SECRET, SLACK_API_URL }) => ({
    clientId: SLACK_CLIENT_ID,
    clientSecret: SLACK_CLIENT_SECRET,
    authorizeUrl: new URL('../oauth/v2/authorize', SLACK_API_URL).href,
    tokenUrl: `${SLACK_API_URL}oauth.v2.access`,
    params: { user_scope: 'users:read' },
    // Turning it on at Slack cannot be undone, and makes every refresh token expire.
    pkce: false,
    tokensIn: 'authed_user',
  }),

  async check(credentials, settings) {
    const { user, team } = await whoHolds(credentials, settings);
    return `${user} in ${team}`;
  },

  async person(credentials, settings) {
    const { team_id, user_id } = await whoHolds(credentials, settings);
    return { provider: 'slack', team_id, person_id: user_id };
  },
};
