import type { ReactionSetting } from '../../activities/rooms/index.js';
import type { JobInput } from '../../domain/workflow.js';
import { runJob } from '../run.js';

export function setRoomReaction({ job, ...setting }: JobInput<ReactionSetting>) {
  return runJob(job, (run) => run.quick('saveRoomReaction', setting));
}
