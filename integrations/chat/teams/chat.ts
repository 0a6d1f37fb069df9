import { z } from 'zod';
import type { ChatPlace, ChatRoom, Posted } from '../../../domain/chat.js';
import { isKind, PiperError } from '../../../domain/errors.js';
import type { Chat } from '../chat.js';
import { withoutReading } from '../limits.js';
import { oncePerPiper, remembered } from '../memory.js';
import { roomCalled } from '../named-room.js';
import { teamsApi } from './api.js';
import { activityOf } from './card.js';
import { teams } from './platform.js';

const created = z.object({ id: z.string().min(1) });
const member = z.object({ id: z.string(), name: z.string().nullish() });
const channels = z.object({
  conversations: z.array(z.object({ id: z.string(), name: z.string().nullish(), type: z.string().nullish() })),
});

const part = encodeURIComponent;

function activitiesAt({ room_id, thread_id = room_id }: ChatPlace): string {
  return `conversations/${part(thread_id === room_id ? room_id : `${room_id};messageid=${thread_id}`)}/activities`;
}

const activityAt = (posted: Posted) => `${activitiesAt(posted)}/${part(posted.message_id)}`;

function unlessMissing(error: unknown): undefined {
  if (!isKind(error, 'not_found')) throw error;
}

/** It has no `findPost` and no `whisper`: a bot can neither list messages nor show one to a single person. */
export const teamsChat = oncePerPiper((needs): Chat => {
  const { call, rooms, tenantId } = teamsApi(needs);

  const memberOf = (roomId: string, personId: string) =>
    call(roomId, (http, base) => http.json(member, `${base}/conversations/${part(roomId)}/members/${part(personId)}`));

  /** Only the standard ones, which are open to exactly the team's members. The first has no name. */
  async function channelsOf(teamId: string): Promise<ChatRoom[]> {
    const listing = await call(teamId, (http, base) =>
      http.json(channels, `${base}/teams/${part(teamId)}/conversations`),
    );
    return listing.conversations
      .filter(({ type }) => (type ?? 'standard') === 'standard')
      .map(({ id, name }) => ({ id, name: name ?? 'General', purpose: '', kind: 'private' }));
  }

  const directRoom = remembered(async (id) => {
    const bot = { id: `28:${needs.settings.TEAMS_APP_ID}` };
    const json = { isGroup: false, bot, members: [{ id }], tenantId, channelData: { tenant: { id: tenantId } } };
    return (
      await call(undefined, (http, base) => http.json(created, `${base}/conversations`, { method: 'POST', json }))
    ).id;
  });

  return {
    ...withoutReading(teams),
    name: teams.title,
    teamName: async () => teams.title,
    personName: remembered(async (id) => (await memberOf(await directRoom(id), id)).name ?? id),
    directRoom,

    room: remembered(async (id): Promise<ChatRoom> => {
      const known = await rooms.find(id);
      if (!known) throw new PiperError('not_found', 'Piper has not been added there.', { provider: teams.provider });
      const channel = known.group_id && (await channelsOf(known.group_id)).find((one) => one.id === id);
      return channel || { id, name: 'chat', purpose: '', kind: known.kind };
    }),

    async findRoom(name, personId) {
      const open = (await rooms.groups()).map(async (teamId) =>
        (await memberOf(teamId, personId).catch(unlessMissing)) ? channelsOf(teamId) : [],
      );
      return roomCalled(name, (await Promise.all(open)).flat());
    },

    async post(place, message) {
      const { id } = await call(place.room_id, (http, base) =>
        http.json(created, `${base}/${activitiesAt(place)}`, { method: 'POST', json: activityOf(message) }),
      );
      return { ...place, message_id: id };
    },

    async update(posted, message) {
      const json = { ...activityOf(message), id: posted.message_id };
      await call(posted.room_id, (http, base) => http.send(`${base}/${activityAt(posted)}`, { method: 'PUT', json }));
    },

    async remove(posted) {
      await call(posted.room_id, (http, base) =>
        http.send(`${base}/${activityAt(posted)}`, { method: 'DELETE' }),
      ).catch((error) => {
        if (!isKind(error, 'not_found') || error.details?.shut_out) throw error;
      });
    },
  };
});
