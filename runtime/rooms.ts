import { chatLinkStore } from '../db/chat-links.js';
import { memoryGapStore, type Territory } from '../db/rooms.js';
import { roomMemory, TRACES_PER_ROOM } from '../db/rooms-memory.js';
import type { ChatPerson, ChatRoom } from '../domain/chat.js';
import type { Owner } from '../domain/context.js';
import { isKind, PiperError } from '../domain/errors.js';
import { MEMORY_MS, type Room, type RoomObject, roomFrom } from '../domain/rooms/memory.js';
import type { Chat } from '../integrations/chat/chat.js';
import { chatFor, chatProviders } from '../integrations/chat/index.js';
import type { Services } from './services.js';

// Redis gives each call a short deadline, which a hundred full rooms at once would pass.
const ROOMS_AT_ONCE = 10;

/** A user as a chat platform knows them. */
export interface Inhabitant {
  chat: Chat;
  person: ChatPerson;
  /** Those they belong to at this moment. Nothing is read or changed in any other. */
  rooms: ChatRoom[];
}

/** Undefined when the user has linked no chat account, and `unsupported` when Piper can follow none of theirs. */
export async function inhabitantOf(services: Services, owner: Owner): Promise<Inhabitant | undefined> {
  const providers = chatProviders(services.settings);
  const links = providers.length > 0 ? await chatLinkStore(services.db, owner).list() : [];
  let refusal: PiperError | undefined;
  for (const person of links.filter(({ provider }) => providers.includes(provider))) {
    const chat = await chatFor(services, person.provider);
    try {
      return { chat, person, rooms: await chat.roomsOf(person.person_id) };
    } catch (error) {
      if (!isKind(error, 'unsupported')) throw error;
      refusal = error;
    }
  }
  if (refusal) throw refusal;
  return undefined;
}

/** Throws when the memory is out of reach, so that no caller takes that for silence. */
export async function withMemory<T>(
  { redis }: Services,
  territory: Territory,
  use: (memory: ReturnType<typeof roomMemory>) => Promise<T>,
): Promise<T> {
  const cannotSee = 'I cannot see what happened in your channels:';
  if (!redis) throw new PiperError('not_connected', `${cannotSee} that takes Redis. Ask an admin to set REDIS_URL.`);
  return use(roomMemory(redis, territory)).catch(() => {
    throw new PiperError('unavailable', `${cannotSee} my memory of them (Redis) is not answering. Try again shortly.`);
  });
}

export interface View {
  rooms: Room[];
  now: string;
  /** From this time on, nothing that reached Piper in these rooms is missing. */
  since: string;
  /** That is less than a day ago. */
  partial: boolean;
}

export async function viewOf(services: Services, { person, rooms: wanted }: Inhabitant): Promise<View> {
  const missedAt = await memoryGapStore(services.db, person).last();
  return withMemory(services, person, async (memory) => {
    const startsMs = [await memory.beganMs(), missedAt ? Date.parse(missedAt) : 0];
    async function open(room: ChatRoom) {
      const traces = await memory.traces(room.id);
      if (traces.length >= TRACES_PER_ROOM) startsMs.push(Math.min(...traces.map(({ at }) => Date.parse(at))));
      return roomFrom(room, traces);
    }
    const rooms: Room[] = [];
    for (let at = 0; at < wanted.length; at += ROOMS_AT_ONCE)
      rooms.push(...(await Promise.all(wanted.slice(at, at + ROOMS_AT_ONCE).map(open))));
    const now = new Date();
    const dayAgoMs = now.getTime() - MEMORY_MS;
    const sinceMs = Math.max(dayAgoMs, ...startsMs);
    return { rooms, now: now.toISOString(), since: new Date(sinceMs).toISOString(), partial: sinceMs > dayAgoMs };
  });
}

/** A message is worth showing even when its author's name cannot be had. */
export const authorOf = async (chat: Chat, { person_id }: RoomObject): Promise<string> =>
  person_id ? chat.personName(person_id).catch(() => 'someone') : 'an app';
