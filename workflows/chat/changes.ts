import type { NewPost, RoomProjectChange } from '../../activities/chat/changes.js';
import type { JobInput } from '../../domain/workflow.js';
import { runJob } from '../run.js';

export const postMessage = ({ job, ...post }: JobInput<NewPost>) =>
  runJob(job, (run) => run.task('postChatMessage', post));

export const setChannelProject = ({ job, ...change }: JobInput<RoomProjectChange>) =>
  runJob(job, (run) => run.quick('saveRoomProject', change));
