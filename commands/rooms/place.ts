import type { ChatRoom } from '../../domain/chat.js';
import { PiperError } from '../../domain/errors.js';
import type { Said } from '../../domain/language/said.js';
import { chatFor, chatProviders } from '../../integrations/chat/index.js';
import type { Inhabitant } from '../../runtime/rooms.js';
import type { Call } from '../command.js';

const HASHED = /(?:\b(?:in|from|on|for) (?:the )?)?(?<!\S)#([\p{L}\p{N}][\p{L}\p{N}_-]*)(?: channel\b)?/u;
const NAMED = /\b(?:in|from|on|for) (?:the |our )(?!same\b)([\p{L}\p{N}][\p{L}\p{N}_-]*) (?:channel|room)\b/iu;

// An emoji's colon makes the rest of a sentence look like free text, which `take` leaves alone.
export const channelIn = (said: Said): string | undefined =>
  said.take(HASHED) ??
  HASHED.exec(said.text)?.[1] ??
  said.take(NAMED) ??
  NAMED.exec(said.text)?.[1] ??
  (/\b(?:here|this (?:channel|room))\b/i.test(said.text) ? 'here' : undefined);

/** It is looked for only among the user's own rooms, so one that is closed to them and a missing one read alike. */
export function roomNamed({ ctx }: Call, { rooms }: Inhabitant, name: string): ChatRoom {
  const wanted = name.replace(/^#/, '').toLowerCase();
  const room =
    rooms.find((one) => [one.name.toLowerCase(), one.id.toLowerCase()].includes(wanted)) ??
    rooms.find(({ id }) => wanted === 'here' && id === ctx.origin?.room_id);
  if (room) return room;
  const message =
    wanted === 'here'
      ? 'This is not a channel that I can see. Name one, such as #general.'
      : `I can see no channel #${wanted} that you belong to. Check its name, and that both you and I are in it.`;
  throw new PiperError('not_found', message, { code: 'CHANNEL_NOT_FOUND' });
}

/** The one thing to do for a user who has no chat account linked. */
export async function linkStep({ services }: Call): Promise<string> {
  const [provider] = chatProviders(services.settings);
  if (!provider) return 'This Piper is not in your team chat yet. Ask an admin to set that up.';
  const { name } = await chatFor(services, provider);
  return `Your ${name} account is not linked yet. Send me a direct message in ${name}, and open the link I reply with.`;
}
