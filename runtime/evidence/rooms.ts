import type { WorkItem } from '../../domain/attention.js';
import type { RequestContext } from '../../domain/context.js';
import { timeText } from '../../domain/dates/wording.js';
import { isKind } from '../../domain/errors.js';
import { type Attention, attentionOf, blocks } from '../../domain/rooms/attention.js';
import { excerptOf } from '../../domain/rooms/memory.js';
import { CHAT_PROVIDERS } from '../../integrations/chat/index.js';
import { authorOf, type Inhabitant, inhabitantOf, viewOf } from '../rooms.js';
import type { Source } from './source.js';

/** A report asked for in a room is posted there, so it must hold nothing from another private room. */
async function beforeAudience(inhabitant: Inhabitant, { source, origin }: RequestContext): Promise<Inhabitant> {
  const { chat, person, rooms } = inhabitant;
  if (!CHAT_PROVIDERS.some((provider) => provider === source)) return inhabitant;
  // The people on one platform need not be on another at all.
  if (source !== person.provider) return { ...inhabitant, rooms: [] };
  const open = rooms.filter(({ id, kind }) => kind === 'public' || id === origin?.room_id);
  const alone = open.length < rooms.length && origin && origin.room_id === (await chat.directRoom(person.person_id));
  return alone ? inhabitant : { ...inhabitant, rooms: open };
}

async function messageItem({ chat, person }: Inhabitant, item: Attention): Promise<WorkItem> {
  const { room, message, score, reason } = item;
  const blocked = blocks(item, person.person_id);
  return {
    ...{ kind: 'message', id: `${room.id}:${message.message_id}`, key: `#${room.name}`, state: 'open' },
    title: `${await authorOf(chat, message)}: "${excerptOf(message)}"`,
    url: message.permalink,
    mine: blocked || item.pulls.includes('mention'),
    blocked,
    weighed: { points: score, reason },
    created_at: message.at,
  };
}

export const rooms: Source = (services, ctx, { chat: wanted, project }) => {
  async function ask() {
    const inhabitant = await inhabitantOf(services, ctx).catch((error) => {
      if (!isKind(error, 'unsupported')) throw error;
    });
    if (!inhabitant) return undefined;
    const { chat, person } = inhabitant;
    const view = await viewOf(services, wanted === 'blockers' ? await beforeAudience(inhabitant, ctx) : inhabitant);
    const found = attentionOf(view.rooms, person.person_id, view.now).filter((item) =>
      wanted === 'blockers' ? blocks(item, person.person_id) : item.priority !== 'normal',
    );
    const since = timeText(view.since, { now: view.now, timezone: ctx.timezone });
    return {
      items: await Promise.all(found.map((item) => messageItem(inhabitant, item))),
      notes: view.partial ? [`I have been watching ${chat.name} only since ${since}.`] : [],
    };
  }
  return wanted && !project ? [{ name: 'your channels', ask }] : [];
};
