import type { RESTPostAPIChannelMessageJSONBody } from 'discord-api-types/v10';
import { z } from 'zod';
import type { ChatRoom } from '../../../domain/chat.js';
import { isKind } from '../../../domain/errors.js';
import { digest } from '../../../domain/ids.js';
import type { Chat } from '../chat.js';
import { withoutReading } from '../limits.js';
import { oncePerPiper, remembered } from '../memory.js';
import { roomCalled } from '../named-room.js';
import { discordApi, UNKNOWN_MESSAGE } from './api.js';
import { hidden, messageOf } from './message.js';
import { channel, mayPost, member, server } from './permissions.js';
import { discord } from './platform.js';

const [TEXT, DIRECT, ANNOUNCEMENTS] = [0, 1, 5];
const NONCE_LENGTH = 25;
const PAGE_SIZE = 100;
const CLOCK_SKEW_MS = 300_000;

const created = z.object({ id: z.string().min(1) });
const user = z.object({ username: z.string(), global_name: z.string().nullish() });
const history = z.array(
  z.object({ id: z.string(), content: z.string(), author: z.object({ bot: z.boolean().optional() }) }),
);

/** An id starts with the milliseconds since 2015. */
const timeOf = (id: string) => Number(BigInt(id) >> 22n) + Date.UTC(2015, 0);

function roomFrom({ id, type, name, topic }: z.infer<typeof channel>): ChatRoom {
  return { id, name: name ?? id, purpose: topic ?? '', kind: type === DIRECT ? 'direct' : 'private' };
}

export const discordChat = oncePerPiper((needs): Chat => {
  const { json, send } = discordApi(needs);
  const guild = `guilds/${needs.settings.DISCORD_SERVER_ID}`;

  return {
    ...withoutReading(discord),
    name: discord.title,
    teamName: async () => (await json(server, guild)).name,
    room: remembered(async (id) => roomFrom(await json(channel, `channels/${id}`))),

    personName: remembered(async (id) => {
      const { global_name, username } = await json(user, `users/${id}`);
      return global_name ?? username;
    }),

    directRoom: remembered(
      async (recipient_id) =>
        (await json(created, 'users/@me/channels', { method: 'POST', json: { recipient_id } })).id,
    ),

    async findRoom(name, personId) {
      const [home, channels, person] = await Promise.all([
        json(server, guild),
        json(z.array(channel), `${guild}/channels`),
        json(member, `${guild}/members/${personId}`).catch((error) => {
          if (!isKind(error, 'not_found')) throw error;
        }),
      ]);
      const open = channels.filter(
        (one) => [TEXT, ANNOUNCEMENTS].includes(one.type) && person && mayPost(personId, person, home, one),
      );
      return roomCalled(name, open.map(roomFrom));
    },

    async post({ room_id, thread_id }, message, marker) {
      const body: RESTPostAPIChannelMessageJSONBody = {
        ...messageOf(message, marker),
        nonce: digest(marker, room_id).slice(0, NONCE_LENGTH),
        enforce_nonce: true,
        // Discord's threads are channels, so this is only ever a message to reply to.
        message_reference: thread_id ? { message_id: thread_id, fail_if_not_exists: false } : undefined,
      };
      const { id } = await json(created, `channels/${room_id}/messages`, { method: 'POST', json: body });
      return { room_id, message_id: id };
    },

    async findPost({ room_id }, marker, since) {
      const mark = hidden(marker);
      let before: string | undefined;
      do {
        const page = await json(history, `channels/${room_id}/messages`, { query: { limit: PAGE_SIZE, before } });
        const found = page.find(({ author, content }) => author.bot && content.includes(mark));
        if (found) return { room_id, message_id: found.id };
        before = page[PAGE_SIZE - 1]?.id;
      } while (before && timeOf(before) > Date.parse(since) - CLOCK_SKEW_MS);
      return undefined;
    },

    update: ({ room_id, message_id }, message) =>
      send('PATCH', `channels/${room_id}/messages/${message_id}`, messageOf(message)),

    remove: ({ room_id, message_id }) =>
      send('DELETE', `channels/${room_id}/messages/${message_id}`).catch((error) => {
        if (!isKind(error, 'not_found') || error.details?.refusal !== UNKNOWN_MESSAGE) throw error;
      }),
  };
});
