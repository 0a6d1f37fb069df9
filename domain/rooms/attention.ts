import { isAfter } from '../dates/clock.js';
import { byTime, currentRoom, MARKERS, type Marker, objectsIn, type Room, type RoomObject } from './memory.js';

const HALF_LIFE_MS = 8 * 3_600_000;
const NEARNESS = { current: 1, visited: 0.85, far: 0.7 };

const PULLS = {
  urgent: { points: 70, reason: 'marked urgent' },
  mention: { points: 60, reason: 'mentions you' },
  blocked: { points: 40, reason: 'marked blocked' },
  broadcast: { points: 25, reason: 'sent to everyone' },
  reply: { points: 20, reason: 'a reply in your thread' },
};
type Pull = keyof typeof PULLS;

type Priority = 'urgent' | 'high' | 'normal';

/** How much one message asks of one person. */
export interface Attention {
  room: Room;
  message: RoomObject;
  /** What draws them to it now, strongest first. Empty once it is settled. */
  pulls: Pull[];
  priority: Priority;
  score: number;
  reason: string;
  /** When it last drew them, or else when it was written. */
  at: string;
}

export const decay = (at: string, now: string): number =>
  0.5 ** (Math.max(0, Date.parse(now) - Date.parse(at)) / HALF_LIFE_MS);

const lastMarked = ({ reactions }: RoomObject, wanted: Marker) =>
  reactions.findLast(({ marker }) => marker === wanted)?.at;

/** The markers in force: an approval ends those before it, and a later one ends the approval. */
export function markersOn({ reactions }: RoomObject): Marker[] {
  const all = reactions.flatMap(({ marker }) => marker ?? []);
  const raised = all.slice(all.lastIndexOf('approved') + 1);
  return MARKERS.filter((marker) => (raised.length > 0 ? raised : all.slice(-1)).includes(marker));
}

export function priorityOf(pulls: (Pull | Marker)[]): Priority {
  if (pulls.includes('urgent')) return 'urgent';
  return pulls.includes('mention') || pulls.includes('blocked') ? 'high' : 'normal';
}

/** `own` is what the person said in the room to other people, oldest first. */
function weigh(room: Room, message: RoomObject, personId: string, own: RoomObject[]) {
  const { at, thread_id, person_id: author = '' } = message;
  const pathId = thread_id ?? message.message_id;
  const inPath = own.filter((said) => (said.thread_id ?? said.message_id) === pathId);
  const theirs = author !== personId;
  const draws: [Pull, string | false | undefined][] = [
    ['urgent', lastMarked(message, 'urgent')],
    ['mention', theirs && message.mentions.includes(personId) && at],
    ['blocked', lastMarked(message, 'blocked')],
    ['broadcast', theirs && message.broadcast && at],
    ['reply', theirs && !message.addressed && inPath.some((said) => isAfter(at, said.at)) && at],
  ];
  // Adding to one's own message answers nothing. Outside a thread, people answer by naming the one who asked.
  const reply = own.findLast(
    (said) => theirs && (inPath.includes(said) || (!thread_id && !said.thread_id && said.mentions.includes(author))),
  );
  const approvedAt = lastMarked(message, 'approved');
  const drawn = draws.flatMap(([pull, since]) => (since ? { pull, since } : []));
  const open = drawn.filter(({ since }) => [reply?.at, approvedAt].every((end) => !end || isAfter(since, end)));
  const settled = drawn.length > 0 && (reply && isAfter(reply.at, at) ? 'you replied' : 'marked approved');
  const pulls = open.map(({ pull }) => pull);
  return {
    ...{ room, message, pulls, priority: priorityOf(pulls) },
    reason: pulls.map((pull) => PULLS[pull].reason).join(', ') || settled || '',
    at: open.reduce((latest, { since }) => (isAfter(since, latest) ? since : latest), at),
  };
}

/** Every message of the rooms as one person sees it, most pressing first. Distance counts from their current room. */
export function attentionOf(rooms: Room[], personId: string, now: string): Attention[] {
  const current = currentRoom(rooms, personId);
  const weighed = rooms.flatMap((room) => {
    const nearness = NEARNESS[room === current ? 'current' : room.inhabitants.has(personId) ? 'visited' : 'far'];
    const messages = objectsIn(room);
    const own = messages
      .filter(({ person_id, addressed, recalled }) => person_id === personId && !addressed && !recalled)
      .sort(byTime);
    return messages.map((message) => {
      const item = weigh(room, message, personId, own);
      const points = item.pulls.reduce((sum, pull) => sum + PULLS[pull].points, 0);
      return { ...item, score: Math.round(points * nearness * decay(item.at, now)) };
    });
  });
  return weighed.sort((a, b) => b.score - a.score || byTime(b, a));
}

/** Marked blocked, on a message that the person wrote, marked or is named in. */
export function blocks({ pulls, message }: Attention, personId: string): boolean {
  const markedBy = message.reactions.filter(({ marker }) => marker === 'blocked').map(({ person_id }) => person_id);
  return pulls.includes('blocked') && [message.person_id, ...message.mentions, ...markedBy].includes(personId);
}
