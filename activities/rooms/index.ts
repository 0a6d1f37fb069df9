import { type RoomAddress, roomReactionStore } from '../../db/rooms.js';
import type { Step } from '../../domain/workflow.js';
import type { Services } from '../../runtime/services.js';
import { defineInverse } from '../inverse.js';
import { changeOnce } from '../once.js';

export interface ReactionSetting {
  room: RoomAddress;
  /** The room's name. */
  channel: string;
  emoji: string;
  enabled: boolean;
}

const restoreReaction = defineInverse<ReactionSetting>(
  'room_reaction',
  async ({ db }, { job }, { room, emoji, enabled }) =>
    void (await roomReactionStore(db, room).set(job, emoji, enabled)),
);

export const roomActivities = (services: Services) => ({
  saveRoomReaction: (step: Step, setting: ReactionSetting) =>
    changeOnce(services, step, async (trx) => {
      const { room, channel, emoji, enabled } = setting;
      const store = roomReactionStore(trx, room);
      const changed = await store.set(step.job, emoji, enabled);
      const result = { channel, emoji, enabled, changed, reactions: await store.list() };
      if (!changed) return { result };
      const summary = `Turned ${enabled ? 'on' : 'off'} the :${emoji}: reaction in #${channel}`;
      const inverse = restoreReaction({ ...setting, enabled: !enabled });
      return { result, receipt: { summary, before: !enabled, after: enabled, inverse } };
    }),
});
