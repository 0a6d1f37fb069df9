import { randomUUID } from 'node:crypto';
import { SignJWT } from 'jose';
import { chatLinkStore } from '../../db/chat-links.js';
import { startFaultProxy } from './fault-proxy.js';
import { APP, nextId, startConnector } from './teams-connector.js';

const unique = (prefix) => `${prefix}${randomUUID().slice(0, 8)}`;
const bot = { id: `28:${APP.id}`, name: 'Piper' };

/** `text` is what a person reads, with each link's address after it. */
function seen({ card, ...message }) {
  const textOf = ({ text, selectAction }) => (selectAction ? `${text} (${selectAction.url})` : text);
  const text = card.body.map(({ inlines }) => inlines.map(textOf).join('')).join('\n');
  return { ...message, text, buttons: card.actions.map(({ title, data }) => ({ label: title, value: data })) };
}

/** A fake Teams behind the fault proxy, in the shape of `startSlack`. */
export async function startTeams() {
  const connector = await startConnector();
  const { people, rooms, messages } = connector;
  const proxy = await startFaultProxy(connector.url);
  const serviceUrl = `${proxy.url}/emea/`;
  let piper;

  async function send(activity, { to = piper, claims = {}, kid = 'msteams', key = connector.privateKey } = {}) {
    const exp = Math.floor(Date.now() / 1000) + 3600;
    const token = await new SignJWT({
      iss: 'https://api.botframework.com',
      aud: APP.id,
      exp,
      serviceurl: serviceUrl,
      ...claims,
    })
      .setProtectedHeader({ alg: 'RS256', kid })
      .sign(key);
    const response = await fetch(`${to.url}/teams/messages`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', authorization: `Bearer ${token}` },
      body: JSON.stringify(activity),
    });
    await response.text();
    return response.status;
  }

  /** `change` alters the activity, and the other options its token. */
  async function deliver(from, roomId, content, { thread = undefined, to = [piper], change = {}, ...signing } = {}) {
    const { teamId, conversationType } = rooms.get(roomId);
    const ts = nextId();
    const activity = {
      id: ts,
      channelId: 'msteams',
      serviceUrl,
      timestamp: new Date().toISOString(),
      from: { id: from },
      recipient: bot,
      conversation: { id: teamId ? `${roomId};messageid=${thread ?? ts}` : roomId, conversationType },
      channelData: { tenant: { id: APP.tenantId }, team: teamId && { id: teamId } },
      ...content,
      ...change,
    };
    const resend = async () =>
      Math.max(...(await Promise.all(to.map((one) => send(activity, { ...signing, to: one })))));
    return { ts, status: await resend(), resend };
  }

  /** A channel in a team of its own, or a group chat. */
  async function addRoom({ name = unique('room-'), members = [], type = 'standard', groupChat = false } = {}) {
    const shared = { members: members.map(({ id }) => id), withPiper: true };
    const id = `${unique('19:')}@thread.${groupChat ? 'v2' : 'tacv2'}`;
    const teamId = groupChat ? undefined : `${unique('19:')}@thread.tacv2`;
    if (teamId) rooms.set(teamId, { ...shared, id: teamId, teamId, name: null, type: 'standard' });
    rooms.set(id, { ...shared, id, teamId, name, type, conversationType: groupChat ? 'groupChat' : 'channel' });
    await deliver('29:admin', id, { type: 'conversationUpdate', membersAdded: [bot] });
    return { id, name };
  }

  async function addMember(user = undefined, name = unique('person-')) {
    const [id, direct] = [unique('29:'), { id: unique('a:') }];
    people.set(id, { name, direct });
    rooms.set(direct.id, { ...direct, members: [id], withPiper: true, conversationType: 'personal' });
    const account = { provider: 'teams', team_id: APP.tenantId, person_id: id } as const;
    if (user) await chatLinkStore(piper.services.db, user.owner).link(account);
    const entities = [{ type: 'mention', text: '<at>Piper</at>', mentioned: bot }, { type: 'clientInfo' }];

    return {
      ...account,
      id,
      name,
      user,
      direct,
      mention: (room, text, options) =>
        deliver(id, room.id, { type: 'message', text: `<at>Piper</at>&nbsp;${text}\n`, entities }, options),
      dm: (text, options) => deliver(id, direct.id, { type: 'message', text }, options),
      click({ room, ts, thread_ts, buttons }, label) {
        const { value } = buttons.find((button) => button.label.startsWith(label));
        return deliver(id, room, { type: 'message', replyToId: ts, value }, { thread: thread_ts ?? ts });
      },
    };
  }

  const posts = ({ id }) => [...messages.values()].filter(({ room }) => room === id).map(seen);

  return {
    env: {
      TEAMS_APP_ID: APP.id,
      TEAMS_APP_SECRET: APP.secret,
      TEAMS_TENANT_ID: APP.tenantId,
      TEAMS_LOGIN_URL: proxy.url,
      TEAMS_KEYS_URL: `${proxy.url}/keys`,
    },
    proxy,
    addRoom,
    addMember,
    posts,
    whispers: ({ direct }) => posts(direct),
    announcements: () => [],
    expireTokens: () => connector.tokens.clear(),
    removePiper: ({ id }) => Object.assign(rooms.get(id), { withPiper: false }),
    connect(to) {
      piper = to;
    },
    async close() {
      await proxy.close();
      connector.close();
    },
  };
}
