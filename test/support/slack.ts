import { createHmac, randomUUID } from 'node:crypto';
import { chatLinkStore } from '../../db/chat-links.js';
import { decode } from '../../integrations/chat/slack/markup.js';
import { startFaultProxy } from './fault-proxy.js';
import { BOT_TOKEN, startSlackEmulator } from './slack-emulator.js';

const SECRET = 'test-signing-secret';
const unique = (prefix) => `${prefix}-${randomUUID().slice(0, 8)}`;

let lastMicroseconds = 0;
function nextTs() {
  lastMicroseconds = Math.max(lastMicroseconds + 1, Date.now() * 1000);
  return String(lastMicroseconds).replace(/\d{6}$/, '.$&');
}

/** `markup` is what Slack was sent, and `text` is what a person reads. */
function seen(message) {
  const blocks = message.blocks ?? [];
  const markup = blocks.flatMap((block) => block.text?.text ?? []).join('');
  const buttons = blocks
    .flatMap(({ elements = [] }) => elements)
    .map(({ text, value }) => ({ label: text.text, value }));
  const { ts, thread_ts, channel_id: room } = message;
  return { ts, thread_ts, room, markup, text: decode(markup), buttons, blocks };
}

/** An emulated Slack behind the fault proxy, with people who do things in it and send Piper signed requests. */
export async function startSlack() {
  const emulator = await startSlackEmulator();
  const { tables, seed, botId, teamId } = emulator;
  const proxy = await startFaultProxy(emulator.url);
  /** What Piper answered slash commands and interactions with, inline or at their response addresses. */
  const responses = [];
  let piper;
  let transport;

  function keepResponses() {
    const when = ({ path, body }) => responses.push({ ...JSON.parse(body), person: path.split('/')[2] }) > 0;
    const hook = { path: /^\/respond\//, when };
    proxy.answer(hook, { status: 200, body: 'ok' });
  }
  keepResponses();

  async function send(payload, { to = piper, secret = SECRET, ageSeconds = 0, headers = {} } = {}) {
    if (transport) return transport(payload);
    const isJson = ['event_callback', 'url_verification'].includes(payload.type);
    const form = payload.command ? payload : { payload: JSON.stringify(payload) };
    const body = isJson ? JSON.stringify(payload) : String(new URLSearchParams(form));
    const timestamp = Math.floor(Date.now() / 1000) - ageSeconds;
    const response = await fetch(`${to.url}/slack/events`, {
      method: 'POST',
      body,
      headers: {
        'content-type': isJson ? 'application/json' : 'application/x-www-form-urlencoded',
        'x-slack-request-timestamp': String(timestamp),
        'x-slack-signature': `v0=${createHmac('sha256', secret).update(`v0:${timestamp}:${body}`).digest('hex')}`,
        ...headers,
      },
    });
    const text = await response.text();
    return { status: response.status, body: text ? JSON.parse(text) : undefined };
  }

  const envelope = (event) => ({ type: 'event_callback', team_id: teamId, event_id: unique('Ev'), event });

  /** Sends the events all at once, each to the next of `to`. Gives the worst status. */
  async function deliver(events, to = [piper]) {
    const payloads = events.map(envelope);
    async function sendAll(headers = {}) {
      const sent = payloads.map((payload, index) => send(payload, { to: to[index % to.length], headers }));
      return Math.max(...(await Promise.all(sent)).map(({ status }) => status));
    }
    return { status: await sendAll(), resend: () => sendAll({ 'x-slack-retry-num': '1' }) };
  }

  function addRoom({ name = unique('room'), purpose = '', members = [], isPrivate = false, withPiper = true } = {}) {
    seed({ channels: [{ name, purpose, is_private: isPrivate }] });
    const { id, channel_id } = tables.channels.findOneBy('name', name);
    tables.channels.update(id, { members: [...members.map((member) => member.id), ...(withPiper ? [botId] : [])] });
    return { id: channel_id, name };
  }

  /** A person in the Slack workspace, linked to the Piper user if one is given. */
  async function addMember(user = undefined, name = unique('person')) {
    seed({ users: [{ name }] });
    const id = tables.users.findOneBy('name', name).user_id;
    const account = { provider: 'slack', team_id: teamId, person_id: id };
    if (user) await chatLinkStore(piper.services.db, user.owner).link(account);
    const opened = await fetch(`${emulator.url}/api/conversations.open`, {
      method: 'POST',
      headers: { authorization: `Bearer ${BOT_TOKEN}` },
      body: new URLSearchParams({ users: id }),
    });
    const direct = { id: (await opened.json()).channel.id };

    async function write(room, text, types, { thread = undefined, to = undefined } = {}) {
      const message = { ts: nextTs(), user: id, text, thread_ts: thread };
      tables.messages.insert({
        ...message,
        channel_id: room.id,
        type: 'message',
        reply_count: 0,
        reply_users: [],
        reactions: [],
      });
      const channel_type = room === direct ? 'im' : 'channel';
      const events = types.map((type) => ({ ...message, type, channel: room.id, channel_type }));
      return { ts: message.ts, ...(await deliver(events, to)) };
    }

    function reaction(type, room, ts, emoji) {
      const item_user = tables.messages.findOneBy('ts', ts)?.user;
      const item = { type: 'message', channel: room.id, ts };
      return deliver([{ type, user: id, reaction: emoji, item, item_user, event_ts: nextTs() }]);
    }

    function move(type, room, change) {
      const channel = tables.channels.findOneBy('channel_id', room.id);
      tables.channels.update(channel.id, { members: change(channel.members) });
      return deliver([{ type, user: id, channel: room.id, event_ts: nextTs() }]);
    }

    async function request(payload) {
      const result = await send({
        ...payload,
        trigger_id: unique('trigger'),
        response_url: `${proxy.url}/respond/${id}`,
      });
      if (result.status === 200 && result.body?.blocks) responses.push({ ...result.body, person: id });
      return result;
    }
    const interact = (roomId, payload) =>
      request({ ...payload, team: { id: teamId }, user: { id }, channel: { id: roomId } });

    return {
      ...account,
      id,
      name,
      user,
      direct,
      post: (room, text, options) => write(room, text, ['message'], options),
      /** As Slack sends it: twice. */
      mention: (room, text, options) => write(room, `<@${botId}> ${text}`, ['app_mention', 'message'], options),
      dm: (text, options) => write(direct, text, ['message'], options),
      react: (room, ts, emoji) => reaction('reaction_added', room, ts, emoji),
      unreact: (room, ts, emoji) => reaction('reaction_removed', room, ts, emoji),
      join: (room) => move('member_joined_channel', room, (members) => [...members, id]),
      leave: (room) => move('member_left_channel', room, (members) => members.filter((member) => member !== id)),
      openHome: () => deliver([{ type: 'app_home_opened', user: id, tab: 'home' }]),
      slash: (room, command, text = '') =>
        request({ command, text, team_id: teamId, user_id: id, channel_id: room.id }),
      click({ room, ts, thread_ts, blocks, buttons }, label) {
        const actions = [{ value: buttons.find((button) => button.label.startsWith(label)).value }];
        return interact(room, { type: 'block_actions', actions, message: { ts, thread_ts, blocks } });
      },
      fileMessage(room, ts) {
        const { user, text, thread_ts } = tables.messages.findOneBy('ts', ts);
        return interact(room.id, {
          type: 'message_action',
          callback_id: 'file_issue',
          message: { ts, user, text, thread_ts },
        });
      },
    };
  }

  const responsesWhere = (test) => responses.filter(test).map(seen);

  return {
    env: { SLACK_API_URL: `${proxy.url}/api/`, SLACK_BOT_TOKEN: BOT_TOKEN, SLACK_SIGNING_SECRET: SECRET },
    proxy,
    botId,
    teamId,
    send,
    deliver,
    addRoom,
    addMember,
    /** Sends everything to this Piper: over HTTP, or through `via`. */
    connect(to, via = undefined) {
      [piper, transport] = [to, via];
    },
    /** Piper's messages in a room, oldest first. */
    posts: (room) =>
      tables.messages
        .findBy('channel_id', room.id)
        .filter(({ user }) => user === botId)
        .map(seen),
    /** What only this person was shown. */
    whispers: ({ id }) => [
      ...tables.ephemeralMessages.findBy('target_user', id).map(seen),
      ...responsesWhere(({ person, response_type }) => person === id && response_type === 'ephemeral'),
    ],
    /** Answers to this person's slash commands that the whole room was shown. */
    announcements: ({ id }) =>
      responsesWhere(({ person, response_type }) => person === id && response_type === 'in_channel'),
    home: ({ id }) =>
      tables.views
        .all()
        .filter(({ user_id }) => user_id === id)
        .map(seen)[0],
    /** Removes every fault and forgets the requests. */
    reset() {
      proxy.reset();
      keepResponses();
    },
    async close() {
      await proxy.close();
      await emulator.close();
    },
  };
}
