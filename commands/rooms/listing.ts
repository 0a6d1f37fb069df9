import { z } from 'zod';
import type { Clock } from '../../domain/dates/clock.js';
import { isAfter, localTo } from '../../domain/dates/clock.js';
import { parsePeriod } from '../../domain/dates/days.js';
import { timeText } from '../../domain/dates/wording.js';
import { isKind } from '../../domain/errors.js';
import type { Said } from '../../domain/language/said.js';
import { link, md, numbered, paragraphs, plainText } from '../../domain/markdown.js';
import type { Entity, Reply } from '../../domain/reply.js';
import type { Attention } from '../../domain/rooms/attention.js';
import { excerptOf, MEMORY_HOURS, type Room } from '../../domain/rooms/memory.js';
import { clockOf } from '../../runtime/clock.js';
import { authorOf, inhabitantOf, viewOf } from '../../runtime/rooms.js';
import { pageCount, paging, text } from '../arguments.js';
import type { Call } from '../command.js';
import { channelIn, linkStep, roomNamed } from './place.js';

export const listingArgs = z.object({
  channel: text(100).optional().describe('Only this channel, instead of all that you belong to'),
  since: text(200).optional().describe(`A time, or words such as "this morning"; at most ${MEMORY_HOURS} hours back`),
  ...paging,
  limit: paging.limit.unwrap().default(10).describe('How many to show'),
});
type ListingArgs = z.output<typeof listingArgs>;

export const scopeIn = (said: Said) => ({ channel: channelIn(said), since: said.when() });

interface Scope {
  rooms: Room[];
  personId: string;
  from: string;
  now: string;
}

interface Listing {
  found: (Pick<Attention, 'room' | 'message' | 'score' | 'reason'> & Partial<Attention>)[];
  noun: string;
  /** Markdown, without the place: "Waiting for you". */
  some: string;
  none: string;
  after?: string | false;
  data?: Reply['data'];
}

function startOf({ message }: Call, since: string | undefined, clock: Clock): string | undefined {
  try {
    return since && parsePeriod(since, clock).from;
  } catch (error) {
    // "Overnight" or "while I was out" in a sentence names no time: the reply says which hours it covers.
    if (message === undefined || !isKind(error, 'invalid')) throw error;
    return undefined;
  }
}

/** Lists messages from the rooms that the user belongs to now, and says how far back that goes. */
export async function listMessages(call: Call, args: ListingArgs, pick: (scope: Scope) => Listing): Promise<Reply> {
  const { services, ctx } = call;
  const [clock, inhabitant] = await Promise.all([clockOf(services.db, ctx), inhabitantOf(services, ctx)]);
  if (!inhabitant) {
    const step = await linkStep(call);
    const text = paragraphs(step, 'For news of your projects, ask "what changed?".');
    return {
      text,
      data: { items: [], total_count: null, next_step: step },
      fallback: { error: 'No chat account is linked.', suggestion: plainText(step) },
    };
  }
  const { chat, person } = inhabitant;
  const asked = startOf(call, args.since, clock);
  const only = args.channel ? roomNamed(call, inhabitant, args.channel) : undefined;
  const { rooms, now, since, partial } = await viewOf(services, only ? { ...inhabitant, rooms: [only] } : inhabitant);
  const listing = pick({ rooms, personId: person.person_id, from: asked ?? new Date(0).toISOString(), now });

  const { found, noun } = listing;
  const items = await Promise.all(
    found.slice(args.offset, args.offset + args.limit).map(async ({ room, message, priority, score, reason }) => ({
      ...{ id: `${room.id}:${message.message_id}`, channel: room.name, author: await authorOf(chat, message) },
      ...{ text: message.text, url: message.permalink, at: message.at, priority, score, reason },
    })),
  );
  const lines = items.map((item) => {
    const place = link(`#${item.channel}, ${localTo(item.at, clock.timezone).toFormat('ccc HH:mm')}`, item.url);
    return `${place} ${md`${item.author}: "${excerptOf(item)}"`}${item.reason ? ` (${item.reason})` : ''}`;
  });
  const narrowed = asked && isAfter(asked, since);
  const place = `${only ? md`in #${only.name}` : 'in your channels'}${narrowed ? md` since ${timeText(asked, clock)}` : ''}`;
  const watching = partial
    ? md`I have been watching since ${timeText(since, clock)}, and cannot speak for the time before.`
    : md`I have been watching since ${timeText(since, clock)}: I keep ${MEMORY_HOURS} hours.`;
  return {
    text: paragraphs(
      found.length > 0
        ? `${listing.some} ${place} (${pageCount(items.length, found.length, args.offset, noun)}):`
        : `${listing.none} ${place}.`,
      numbered(lines),
      listing.after,
      `${watching}${found.length > 0 ? '' : ' I see only the channels that I have been invited to.'}`,
    ),
    data: { items, total_count: found.length, watching_since: since, ...listing.data },
    entities: items.map((item): Entity => {
      const title = excerptOf(item);
      return { kind: 'message', id: item.id, label: `message "${title}"`, title, created_at: item.at };
    }),
  };
}
