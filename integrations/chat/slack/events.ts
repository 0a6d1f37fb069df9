import { z } from 'zod';
import type { Incoming } from '../chat.js';
import type { SlackApi } from './api.js';
import { sectionsOf } from './blocks.js';
import { idsIn } from './markup.js';

const id = z.string().min(1).max(100);
const ts = z.string().regex(/^\d{1,11}(\.\d+)?$/);

export const eventCallback = z.object({
  type: z.literal('event_callback'),
  team_id: id,
  event_id: id.optional(),
  event: z.discriminatedUnion('type', [
    z.object({
      type: z.enum(['message', 'app_mention']),
      // Edits, link previews, deletions and notices all have other subtypes.
      subtype: z.enum(['file_share', 'thread_broadcast']).optional(),
      bot_id: z.null().optional(),
      edited: z.never().optional(),
      user: id,
      channel: id,
      channel_type: z.string().optional(),
      text: z.string().default(''),
      ts,
      thread_ts: ts.optional(),
    }),
    z.object({
      type: z.enum(['reaction_added', 'reaction_removed']),
      user: id,
      reaction: z.string(),
      item: z.object({ type: z.literal('message'), channel: id, ts }),
      item_user: id.optional(),
      event_ts: ts.optional(),
    }),
    z.object({
      type: z.enum(['member_joined_channel', 'member_left_channel']),
      user: id,
      channel: id,
      event_ts: ts.optional(),
    }),
    z.object({ type: z.literal('app_home_opened'), user: id, tab: z.literal('home') }),
  ]),
});

const timeOf = (stamp?: string) => new Date(stamp ? Number(stamp) * 1000 : Date.now()).toISOString();

export async function eventFrom(api: SlackApi, body: z.infer<typeof eventCallback>): Promise<Incoming | undefined> {
  const { team_id, event_id, event } = body;
  const { user_id: botId } = await api.self();
  if (event.user === botId) return undefined;
  const person = { provider: 'slack', team_id, person_id: event.user } as const;
  const key = (...parts: (string | undefined)[]) => ['slack', team_id, ...parts].join(':');

  switch (event.type) {
    case 'message':
    case 'app_mention': {
      const { channel: room_id } = event;
      const { people } = idsIn(event.text);
      const direct = event.channel_type === 'im' || room_id.startsWith('D');
      const words = event.text.replace(new RegExp(`<@${botId}(\\|[^>]*)?>[:,]? ?`, 'g'), '').trim();
      const { text, thread_id, permalink } = await api.messageFrom(room_id, { ...event, text: words });
      return {
        ...person,
        kind: 'message',
        // A mention arrives as two events with different ids, so the message's own is used.
        id: key(room_id, event.ts),
        at: timeOf(event.ts),
        room_id,
        thread_id,
        message_id: event.ts,
        direct,
        addressed: direct || event.type === 'app_mention' || people.some((mentioned) => mentioned === botId),
        text,
        mentions: people.filter((mentioned) => mentioned !== botId),
        broadcast: /<!(channel|here|everyone)[|>]/.test(event.text),
        permalink,
      };
    }
    case 'reaction_added':
    case 'reaction_removed':
      return {
        ...person,
        kind: event.type,
        id: key(event.item.channel, event.item.ts, event.type, event.user, event.reaction, event.event_ts ?? event_id),
        at: timeOf(event.event_ts),
        room_id: event.item.channel,
        message_id: event.item.ts,
        emoji: event.reaction.replace(/::.*/, ''),
        author_id: event.item_user,
      };
    case 'member_joined_channel':
    case 'member_left_channel':
      return {
        ...person,
        kind: event.type === 'member_joined_channel' ? 'joined' : 'left',
        id: key(event.channel, event.type, event.user, event.event_ts ?? event_id),
        at: timeOf(event.event_ts),
        room_id: event.channel,
      };
    case 'app_home_opened':
      return {
        ...person,
        kind: 'home',
        async show(sections) {
          const blocks = sections.flatMap((text) => [{ type: 'divider' } as const, ...sectionsOf(text)]).slice(1);
          await api.call((web) => web.views.publish({ user_id: event.user, view: { type: 'home', blocks } }));
        },
      };
  }
}
