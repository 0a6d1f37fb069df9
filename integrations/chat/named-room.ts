import type { ChatRoom } from '../../domain/chat.js';
import { PiperError } from '../../domain/errors.js';

/** For a platform where rooms can share a name. Spaces in a name may be typed as hyphens. */
export function roomCalled(name: string, rooms: ChatRoom[]): ChatRoom | undefined {
  const plain = (text: string) => text.replace(/^#/, '').replace(/\s+/g, '-').toLowerCase();
  const found = rooms.filter((room) => room.id === name || plain(room.name) === plain(name));
  if (found.length < 2) return found[0];
  const ids = found.map(({ id }) => id).join(', ');
  throw new PiperError(
    'invalid',
    `Several of your channels are called #${plain(name)}. Give one of their ids: ${ids}.`,
  );
}
