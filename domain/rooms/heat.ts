import { isAfter } from '../dates/clock.js';
import { count } from '../words.js';
import { decay, markersOn } from './attention.js';
import { byTime, type Room, type RoomObject } from './memory.js';

const POINTS = { message: 2, person: 2, reaction: 1, marker: 12 };

/** A thread that people are busy with, the same for everyone who can see it. */
export interface HotPath {
  room: Room;
  /** Its first message, or the earliest that is remembered. */
  message: RoomObject;
  score: number;
  reason: string;
  at: string;
}

function heatOf(room: Room, path: RoomObject[], since: string, now: string): HotPath | [] {
  const recent = ({ at }: { at: string }) => !isAfter(since, at);
  // A talk with Piper does not make a thread busy.
  const said = path.filter((object) => !object.addressed && !object.recalled && recent(object));
  const replies = said.filter(({ thread_id }) => thread_id);
  const reactions = path.flatMap((object) => object.reactions).filter(recent);
  const message = path.find(({ thread_id }) => !thread_id) ?? path[0];
  const last = [...said, ...reactions].sort(byTime).at(-1);
  if (!message || !last || replies.length + reactions.length === 0) return [];

  const people = new Set(replies.map(({ person_id }) => person_id)).size;
  const markers = [...new Set(path.flatMap(markersOn))];
  const raised = markers.filter((marker) => marker !== 'approved');
  const points =
    said.length * POINTS.message +
    people * POINTS.person +
    reactions.length * POINTS.reaction +
    raised.length * POINTS.marker;
  const plain = reactions.filter(({ marker }) => !marker).length;
  const reasons = [
    ...(raised.length > 0 ? raised : markers).map((marker) => `marked ${marker}`),
    replies.length > 0 && `${count(replies.length, 'reply', 'replies')} from ${count(people, 'person', 'people')}`,
    plain > 0 && count(plain, 'reaction'),
  ];
  const score = Math.round(points * decay(last.at, now) * 10) / 10;
  return { room, message, score, reason: reasons.filter(Boolean).join(', '), at: last.at };
}

/** The threads that drew a reply or a reaction since a time, hottest first. */
export function hotPaths(rooms: Room[], since: string, now: string): HotPath[] {
  return rooms
    .flatMap((room) => [...room.paths.values()].flatMap((path) => heatOf(room, path, since, now)))
    .sort((a, b) => b.score - a.score || byTime(b, a));
}
