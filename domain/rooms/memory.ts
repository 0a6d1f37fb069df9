import type { ChatEvent, ChatMessage, ChatRoom } from '../chat.js';
import { shorten } from '../words.js';

export const MEMORY_HOURS = 24;
export const MEMORY_MS = MEMORY_HOURS * 3_600_000;
const TEXT_LENGTH = 1000;

export type Marker = 'urgent' | 'blocked' | 'approved';

const EMOJI: Record<Marker, string> = {
  urgent: 'rotating_light fire sos exclamation heavy_exclamation_mark bangbang warning urgent',
  blocked: 'no_entry no_entry_sign octagonal_sign stop_sign construction blocked blocker',
  approved: 'white_check_mark heavy_check_mark ballot_box_with_check approved done resolved',
};
export const MARKERS: Marker[] = ['urgent', 'blocked', 'approved'];

export const markerOf = (emoji: string): Marker | undefined =>
  MARKERS.find((marker) => EMOJI[marker].split(' ').includes(emoji));

interface Act {
  id: string;
  at: string;
  /** Absent for a bot's message. */
  person_id?: string;
}

interface Words extends Act, Pick<ChatMessage, 'thread_id' | 'text' | 'permalink'> {
  kind: 'message';
  message_id: string;
  mentions: string[];
  broadcast?: boolean;
  /** Said to Piper. */
  addressed?: boolean;
  /** Fetched when someone marked it, so `at` is the marker's time. */
  recalled?: boolean;
}

interface Reaction extends Act {
  kind: 'reaction_added' | 'reaction_removed';
  message_id: string;
  emoji: string;
}

/** One thing that happened in a room. A room's memory is these, so neither a repeat nor their order can skew it. */
export type Trace = Words | Reaction | (Act & { kind: 'joined' | 'left' });

export function traceOf(event: ChatEvent): Trace {
  const act = { id: event.id, at: event.at, person_id: event.person_id };
  if (event.kind === 'message') {
    const { kind, message_id, thread_id, permalink, mentions, broadcast, addressed } = event;
    const text = shorten(event.text, TEXT_LENGTH);
    return { ...act, kind, message_id, thread_id, text, permalink, mentions, broadcast, addressed };
  }
  if ('emoji' in event) return { ...act, kind: event.kind, message_id: event.message_id, emoji: event.emoji };
  return { ...act, kind: event.kind };
}

export function recalledTrace({ id, text, ...message }: ChatMessage, at: string): Trace {
  const words = { ...message, message_id: id, text: shorten(text, TEXT_LENGTH), mentions: [] };
  return { ...words, kind: 'message', id: `recalled:${id}`, at, recalled: true };
}

/** A message, with the reactions that are on it now, oldest first. */
export interface RoomObject extends Words {
  reactions: (Reaction & { marker?: Marker })[];
}

export interface Room extends ChatRoom {
  /** Its threads by their first message's id, each oldest first. A lone message is a path of one. */
  paths: Map<string, RoomObject[]>;
  /** When each person last did something here. */
  inhabitants: Map<string, string>;
}

export const byTime = (a: { at: string }, b: { at: string }): number => Date.parse(a.at) - Date.parse(b.at);

export function roomFrom(room: ChatRoom, traces: Trace[]): Room {
  const objects = new Map<string, RoomObject>();
  const reactions = new Map<string, Reaction>();
  const inhabitants = new Map<string, string>();
  for (const trace of traces.toSorted(byTime)) {
    const recalled = trace.kind === 'message' && trace.recalled;
    if (trace.person_id && !recalled) inhabitants.set(trace.person_id, trace.at);
    if (trace.kind === 'message' && !(recalled && objects.has(trace.message_id)))
      objects.set(trace.message_id, { ...trace, reactions: [] });
    if ('emoji' in trace) reactions.set(`${trace.message_id} ${trace.person_id} ${trace.emoji}`, trace);
  }
  for (const reaction of [...reactions.values()].sort(byTime)) {
    if (reaction.kind === 'reaction_added')
      objects.get(reaction.message_id)?.reactions.push({ ...reaction, marker: markerOf(reaction.emoji) });
  }
  const paths = new Map<string, RoomObject[]>();
  for (const object of objects.values()) {
    const id = object.thread_id ?? object.message_id;
    paths.set(id, [...(paths.get(id) ?? []), object]);
  }
  return { ...room, paths, inhabitants };
}

export const objectsIn = (room: Room): RoomObject[] => [...room.paths.values()].flat();

/** The room where a person last did something. */
export function currentRoom(rooms: Room[], personId: string): Room | undefined {
  const lastMs = (room: Room) => Date.parse(room.inhabitants.get(personId) ?? '');
  return rooms.filter((room) => room.inhabitants.has(personId)).sort((a, b) => lastMs(b) - lastMs(a))[0];
}

export const excerptOf = ({ text }: Pick<ChatMessage, 'text'>): string =>
  shorten(text.replace(/\s+/g, ' ').trim(), 160) || '(no text)';
