import { chatLinkStore } from '../../db/chat-links.js';
import type { ChatRoom } from '../../domain/chat.js';
import { PiperError } from '../../domain/errors.js';
import { Question } from '../../domain/reply.js';
import { chatFor, chatProviders } from '../../integrations/chat/index.js';
import type { Call } from '../command.js';

/** A channel named in a sentence: `#mobile`, or "the mobile channel". */
export const CHANNEL = /(?<![\w/])#(?!\d+\b)([\p{L}\p{N}_-]+)|\bthe ([\p{L}\p{N}_-]+) channel\b/iu;

/** The caller's own chat account: on the platform that they are writing from, or else their first. */
async function accountOf({ services, ctx }: Call) {
  const configured = chatProviders(services.settings);
  if (configured.length === 0)
    throw new PiperError('not_connected', 'This Piper is not connected to a chat. Ask an admin to set one up.');
  const links = (await chatLinkStore(services.db, ctx).list()).filter(({ provider }) => configured.includes(provider));
  const account = links.find(({ provider }) => provider === ctx.source) ?? links[0];
  if (account) return account;
  throw new PiperError('not_connected', 'Link your chat account first: send Piper a message there, and open its link.');
}

/** The named channel, or else the one that the request came from. A private one exists only for its members. */
export async function roomFor(call: Call, name: string | undefined) {
  const { provider, team_id, person_id } = await accountOf(call);
  const chat = await chatFor(call.services, provider);
  const here = call.ctx.source === provider && call.ctx.origin?.room_id;
  let room: ChatRoom | undefined;
  if (name) {
    room = await chat.findRoom(name, person_id);
    if (!room)
      throw new PiperError(
        'not_found',
        `I cannot find #${name.replace(/^#/, '')}. If it is private, you and I must both be in it.`,
      );
  } else if (here) room = await chat.room(here);
  if (!room || room.kind === 'direct') throw new Question('Which channel?', { argument: 'channel' });
  return {
    chat,
    person_id,
    isPublic: room.kind === 'public',
    room: { provider, team_id, room_id: room.id, name: room.name },
  };
}
