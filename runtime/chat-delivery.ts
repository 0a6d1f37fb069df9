import { LOOK_AGAIN_SIGNAL } from '../domain/chat.js';
import type { JobContext } from '../domain/context.js';
import type { Services } from './services.js';

/** Has a stored reply delivered, or looked at again. Any number of calls make one message. */
export async function startDelivery({ temporal, settings }: Services, job: JobContext, id: string): Promise<void> {
  await temporal.call((client) =>
    client.workflow.signalWithStart('deliverChatReply', {
      workflowId: `chat-reply-${id}`,
      taskQueue: settings.PIPER_TASK_QUEUE,
      args: [{ job, id }],
      signal: LOOK_AGAIN_SIGNAL,
    }),
  );
}
