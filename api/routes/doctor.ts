import { z } from 'zod';
import type { RequestContext } from '../../domain/context.js';
import { PiperError } from '../../domain/errors.js';
import { count } from '../../domain/words.js';
import type { Services } from '../../runtime/services.js';
import { replyOf } from '../openapi/replies.js';
import { route } from '../route.js';
import { countMessage } from '../turns.js';

const check = z
  .object({
    name: z.string(),
    status: z.enum(['ok', 'off', 'warning', 'failed']),
    detail: z.string(),
    fix: z.string().optional(),
  })
  .meta({ id: 'Check' });

export type Check = z.infer<typeof check>;

// A worker asks for work at least once a minute, and Temporal goes on listing one for minutes after its last time.
const POLLED_WITHIN_SECONDS = 75;
const LLM_DEADLINE_MS = 20_000;

async function checkWorker({ temporal, settings }: Services): Promise<Omit<Check, 'name'>> {
  const { TEMPORAL_NAMESPACE: namespace, PIPER_TASK_QUEUE: name } = settings;
  const { pollers } = await temporal.call((client) =>
    client.workflowService.describeTaskQueue({ namespace, taskQueue: { name } }),
  );
  const { length } = pollers.filter(
    ({ lastAccessTime }) => Date.now() / 1000 - Number(lastAccessTime?.seconds) < POLLED_WITHIN_SECONDS,
  );
  if (length > 0) return { status: 'ok', detail: `${count(length, 'worker')} on the task queue "${name}"` };
  return {
    status: 'failed',
    detail: `No worker is on the task queue "${name}", so changes are accepted and then wait.`,
    fix: 'Run `piper worker` with the same PIPER_TASK_QUEUE and TEMPORAL_ADDRESS as the API.',
  };
}

async function checkLlm({ llm }: Services, ctx: RequestContext): Promise<Omit<Check, 'name'>> {
  const [first] = llm.providers;
  if (!first) return { status: 'off', detail: 'None is set up. One is optional: set ANTHROPIC_API_KEY.' };
  const { provider, model } = await llm.generate(ctx, {
    purpose: 'doctor',
    system: 'This is a connection test. Answer with ok set to true.',
    // Different every time, so that no cached answer passes for a live one.
    messages: [{ role: 'user', content: `Test at ${Date.now()}` }],
    schema: z.object({ ok: z.boolean() }),
    maxTokens: 20,
    speed: 'fast',
    deadlineMs: LLM_DEADLINE_MS,
  });
  if (provider === first.name) return { status: 'ok', detail: `${provider} answers (${model})` };
  return {
    status: 'warning',
    detail: `${first.name} did not answer in time, so ${provider} did.`,
    fix: `Check the key, address and model of ${first.name}. Piper's log says why it failed.`,
  };
}

const named = (name: string, checking: Promise<Omit<Check, 'name'>>, fix: string): Promise<Check> =>
  checking.then(
    (found) => ({ name, ...found }),
    (error) => {
      if (!(error instanceof PiperError)) throw error;
      return { name, status: 'failed', detail: error.message, fix };
    },
  );

/** What only the server can tell, since its settings are not those of the shell that runs `piper doctor`. */
export const doctorRoute = route({
  method: 'post',
  path: '/doctor',
  summary: 'Check that a worker is on the task queue and that the LLM answers',
  reply: replyOf('DoctorReply', { checks: z.array(check) }),
  async handle(incoming) {
    const { services, ctx } = incoming;
    await countMessage(incoming);
    const checks = await Promise.all([
      named('Worker', checkWorker(services), 'Mend Temporal first.'),
      named('LLM', checkLlm(services, ctx), 'Correct the setting and restart Piper, or set PIPER_LLM=none.'),
    ]);
    return { checks };
  },
});
