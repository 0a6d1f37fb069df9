import { type RoomKey, roomProjectStore } from '../../db/chat-room-projects.js';
import type { ChatProvider, Posted } from '../../domain/chat.js';
import type { RoomProject } from '../../domain/chat-project.js';
import { PiperError } from '../../domain/errors.js';
import { digest } from '../../domain/ids.js';
import type { Step } from '../../domain/workflow.js';
import { chatFor } from '../../integrations/chat/index.js';
import type { Services } from '../../runtime/services.js';
import { defineInverse } from '../inverse.js';
import { changeOnce, sendOnce } from '../once.js';

type NamedRoom = RoomKey & { name: string };
/** `text` is Markdown. */
export type NewPost = { room: NamedRoom; text: string };
export type RoomProjectChange = { room: NamedRoom; project: RoomProject | null };

const removePost = defineInverse<{ provider: ChatProvider; posted: Posted }>(
  'removeChatPost',
  async (services, _step, { provider, posted }) => (await chatFor(services, provider)).remove(posted),
);

const restoreRoomProject = defineInverse<RoomProjectChange & { before: RoomProject | null }>(
  'restoreRoomProject',
  async ({ db }, { job }, { room, project, before }) => {
    const store = roomProjectStore(db, job, room);
    if (![project, before].map((known) => digest(known)).includes(digest(await store.get())))
      throw new PiperError('conflict', `The project of #${room.name} has been changed again since.`);
    await store.set(before);
  },
);

export function changeActivities(services: Services) {
  return {
    async postChatMessage(step: Step, { room, text }: NewPost) {
      const { provider, room_id, name } = room;
      const chat = await chatFor(services, provider);
      return sendOnce(services, step, {
        what: `posting in #${name}`,
        send: (key) => chat.post({ room_id }, { text }, key),
        async find(key, since) {
          if (chat.findPost) return chat.findPost({ room_id }, key, since);
          const message = `${chat.name} did not confirm the post, and I cannot look for it. Check #${name} before you post again.`;
          throw new PiperError('unsupported', message, { provider });
        },
        done: (posted) => ({
          result: { channel: name, ...posted },
          receipt: { summary: `Posted in #${name}`, after: { text }, inverse: removePost({ provider, posted }) },
        }),
      });
    },

    saveRoomProject: (step: Step, { room, project }: RoomProjectChange) =>
      changeOnce(services, step, async (trx) => {
        const store = roomProjectStore(trx, step.job, room);
        const before = await store.get();
        const result = { channel: room.name, project };
        if (digest(before) === digest(project)) return { result };
        await store.set(project);
        const summary = project
          ? `Made ${project.name} the project of #${room.name}`
          : `Cleared the project of #${room.name}`;
        return {
          result,
          receipt: { summary, before, after: project, inverse: restoreRoomProject({ room, project, before }) },
        };
      }),
  };
}
