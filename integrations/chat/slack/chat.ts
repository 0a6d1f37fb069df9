import { z } from 'zod';
import type { ChatRoom } from '../../../domain/chat.js';
import { isKind, PiperError } from '../../../domain/errors.js';
import type { Chat } from '../chat.js';
import type { ChatNeeds } from '../platform.js';
import { roomFrom, slackApi } from './api.js';
import { contentOf } from './blocks.js';

const provider = 'slack';
const CLOCK_SKEW_SECONDS = 300;
const marked = z.object({ ts: z.string(), metadata: z.object({ event_payload: z.object({ marker: z.string() }) }) });

export function slackChat(needs: ChatNeeds): Chat {
  const { call, pages, self, room, personName, directRoom, messageFrom } = slackApi(needs);

  async function repliesTo(channel: string, ts: string) {
    const messages = [];
    for await (const page of pages((web, paging) => web.conversations.replies({ channel, ts, ...paging })))
      messages.push(...(page.messages ?? []));
    const message = messages.find((candidate) => candidate.ts === ts);
    if (!message) throw new PiperError('not_found', 'That Slack message is gone.', { provider });
    return { message, all: message.thread_ts === ts || messages[0] === message ? messages : [message] };
  }

  async function roomsOf(user: string) {
    const rooms: ChatRoom[] = [];
    const filter = { user, types: 'public_channel,private_channel,mpim', exclude_archived: true };
    for await (const { channels = [] } of pages((web, paging) => web.users.conversations({ ...filter, ...paging })))
      rooms.push(...channels.map(roomFrom));
    return rooms;
  }

  return {
    name: 'Slack',
    teamName: async () => (await self()).team ?? 'Slack',
    personName,
    room,
    directRoom,
    roomsOf,

    async findRoom(name, personId) {
      const wanted = name.replace(/^#/, '').toLowerCase();
      const filter = { types: 'public_channel,private_channel', exclude_archived: true };
      for await (const { channels = [] } of pages((web, paging) => web.conversations.list({ ...filter, ...paging }))) {
        const found = channels.find((channel) => channel.name === wanted || channel.id?.toLowerCase() === wanted);
        if (found?.is_private) return (await roomsOf(personId)).find(({ id }) => id === found.id);
        if (found) return roomFrom(found);
      }
      return undefined;
    },

    message: async (channel, ts) => messageFrom(channel, (await repliesTo(channel, ts)).message),

    thread: async (channel, ts) =>
      Promise.all((await repliesTo(channel, ts)).all.map((message) => messageFrom(channel, message))),

    async post({ room_id, thread_id }, message, marker) {
      const { ts, channel = room_id } = await call((web) =>
        web.chat.postMessage({
          channel: room_id,
          thread_ts: thread_id,
          ...contentOf(message),
          metadata: { event_type: 'piper_message', event_payload: { marker } },
          unfurl_links: false,
        }),
      );
      if (!ts) throw new PiperError('unavailable', 'Slack did not say whether it took the message.', { provider });
      return { room_id: channel, message_id: ts };
    },

    async findPost({ room_id, thread_id }, marker, since) {
      const oldest = String(Math.floor(Date.parse(since) / 1000) - CLOCK_SKEW_SECONDS);
      const filter = { channel: room_id, oldest, include_all_metadata: true };
      const listing = pages<{ ok: boolean; messages?: unknown[] }>((web, paging) =>
        thread_id
          ? web.conversations.replies({ ...filter, ...paging, ts: thread_id })
          : web.conversations.history({ ...filter, ...paging }),
      );
      for await (const { messages } of listing) {
        if (!messages) throw new PiperError('unavailable', 'Slack did not list the messages.', { provider });
        const found = messages
          .map((message) => marked.safeParse(message).data)
          .find((message) => message?.metadata.event_payload.marker === marker);
        if (found) return { room_id, message_id: found.ts };
      }
      return undefined;
    },

    async update({ room_id: channel, message_id: ts }, message) {
      await call((web) => web.chat.update({ channel, ts, ...contentOf(message) }));
    },

    async remove({ room_id: channel, message_id: ts }) {
      await call((web) => web.chat.delete({ channel, ts })).catch((error) => {
        if (!isKind(error, 'not_found') || error.details?.refusal !== 'message_not_found') throw error;
      });
    },

    async whisper({ room_id: channel, thread_id: thread_ts }, user, message) {
      await call((web) => web.chat.postEphemeral({ channel, thread_ts, user, ...contentOf(message) }));
    },
  };
}
