import { generateKeyPairSync, randomUUID, sign } from 'node:crypto';
import {
  ApplicationCommandType,
  ChannelType,
  InteractionContextType,
  InteractionResponseType,
  InteractionType,
  PermissionFlagsBits,
} from 'discord-api-types/v10';
import { chatLinkStore } from '../../db/chat-links.js';
import { renderInline } from '../../domain/markdown.js';
import { APP, messageBody, nextId, startDiscordApi } from './discord-api.js';
import { startFaultProxy } from './fault-proxy.js';

const unique = (prefix) => `${prefix}-${randomUUID().slice(0, 8)}`;
const VIEW = String(PermissionFlagsBits.ViewChannel);

/** `text` is what a person reads, with each link's address after it. */
function seen({ id, room, content, embeds = [], components = [], message_reference, pings }) {
  const markup = [content.replace(/ [\u200b-\u200d\u2060]+$/, ''), ...embeds.map(({ description }) => description)];
  const link = (label, url) => `${label} (${url.slice(1, -1)})`;
  const text = renderInline(markup.join(' '), { bold: String, code: String, link });
  const buttons = components
    .flatMap((row) => row.components)
    .map(({ label, custom_id }) => ({ label, value: custom_id }));
  return { ts: id, thread_ts: message_reference?.message_id, room, text, buttons, pings };
}

/** A fake Discord behind the fault proxy, in the shape of `startSlack`. People address Piper with /piper. */
export async function startDiscord() {
  const api = await startDiscordApi();
  const { people, rooms, messages, webhooks, save } = api;
  const proxy = await startFaultProxy(api.url);
  const { publicKey, privateKey } = generateKeyPairSync('ed25519');
  let piper;

  async function send(interaction, { to = piper, key = privateKey, ageSeconds = 0 } = {}) {
    const body = JSON.stringify(interaction);
    const timestamp = String(Math.floor(Date.now() / 1000) - ageSeconds);
    const signature = sign(null, Buffer.from(timestamp + body), key).toString('hex');
    const response = await fetch(`${to.url}/discord/interactions`, {
      method: 'POST',
      body,
      headers: {
        'content-type': 'application/json',
        'x-signature-timestamp': timestamp,
        'x-signature-ed25519': signature,
      },
    });
    return { status: response.status, body: JSON.parse(await response.text()) };
  }

  async function interact(person, room, content, { to = [piper], change = {}, ...signing } = {}) {
    const user = { id: person };
    const inServer = { guild_id: APP.serverId, context: InteractionContextType.Guild, member: { user } };
    const from = rooms.get(room).type === ChannelType.DM ? { context: InteractionContextType.BotDM, user } : inServer;
    const interaction = { id: nextId(), application_id: APP.id, channel: { id: room }, ...from, ...content, ...change };

    async function sendTo(one) {
      const token = randomUUID();
      const { status, body } = await send({ ...interaction, token }, { ...signing, to: one });
      if (status !== 200) return status;
      const answering = { room, person };
      const clicked = body.type === InteractionResponseType.DeferredMessageUpdate;
      const original = clicked ? content.message : save({ content: '', ...messageBody.parse(body.data), ...answering });
      webhooks.set(token, { originalId: original.id, answering });
      return status;
    }
    const resend = async () => Math.max(...(await Promise.all(to.map(sendTo))));
    return { status: await resend(), resend };
  }

  function addRoom({ name = unique('room'), members = [], isPrivate = false, withPiper = true } = {}) {
    const id = nextId();
    const closed = [
      { id: APP.serverId, allow: '0', deny: VIEW },
      ...members.map(({ id }) => ({ id, allow: VIEW, deny: '0' })),
    ];
    rooms.set(id, { id, name, type: ChannelType.GuildText, permission_overwrites: isPrivate ? closed : [], withPiper });
    return { id, name };
  }

  async function addMember(user = undefined, name = unique('person')) {
    const [id, direct] = [nextId(), { id: nextId(), type: ChannelType.DM }];
    people.set(id, { name, direct });
    rooms.set(direct.id, direct);
    const account = { provider: 'discord', team_id: APP.serverId, person_id: id } as const;
    if (user) await chatLinkStore(piper.services.db, user.owner).link(account);

    const command = (room, data, options = {}) =>
      interact(id, room.id, { type: InteractionType.ApplicationCommand, data }, options);
    const slash = (room, typed, value = '', options = {}) =>
      command(
        room,
        {
          type: ApplicationCommandType.ChatInput,
          name: typed.slice(1),
          options: value ? [{ name: 'text', value }] : undefined,
        },
        options,
      );

    return {
      ...account,
      id,
      name,
      user,
      direct,
      slash,
      mention: (room, text, options) => slash(room, '/piper', text, options),
      dm: (text, options) => slash(direct, '/piper', text, options),
      post: (room, content) => ({
        ts: save({ room: room.id, content, author: { id }, nonce: undefined, allowed_mentions: undefined }).id,
      }),
      fileMessage(room, ts) {
        const resolved = { messages: { [ts]: messages.get(ts) } };
        return command(room, { type: ApplicationCommandType.Message, name: 'File an issue', target_id: ts, resolved });
      },
      click({ room, ts, buttons }, label) {
        const data = { custom_id: buttons.find((button) => button.label.startsWith(label)).value };
        return interact(id, room, { type: InteractionType.MessageComponent, data, message: { id: ts } });
      },
    };
  }

  // A deferral that is still empty, and the word that a write has been taken, are not replies.
  const replies = (test) =>
    [...messages.values()]
      .filter((one) => one.author.bot && one.content && one.content !== 'On it.' && test(one))
      .map(seen);

  return {
    env: {
      DISCORD_API_URL: `${proxy.url}/api/v10`,
      DISCORD_APP_ID: APP.id,
      DISCORD_BOT_TOKEN: APP.token,
      DISCORD_SERVER_ID: APP.serverId,
      DISCORD_PUBLIC_KEY: Buffer.from(String(publicKey.export({ format: 'jwk' }).x), 'base64url').toString('hex'),
    },
    proxy,
    send,
    addRoom,
    addMember,
    /** In a channel, answers to commands are left to `announcements`. */
    posts: ({ id }) => replies(({ room, flags, person }) => room === id && !flags && !(person && rooms.get(id).name)),
    whispers: ({ id }) => replies(({ person, flags }) => person === id && flags),
    announcements: ({ id }) => replies(({ room, person, flags }) => person === id && !flags && rooms.get(room).name),
    /** How many of a person's commands still show that Piper is thinking. */
    unanswered: ({ id }) => [...messages.values()].filter(({ person, content }) => person === id && !content).length,
    connect(to) {
      piper = to;
    },
    async close() {
      await proxy.close();
      api.close();
    },
  };
}
