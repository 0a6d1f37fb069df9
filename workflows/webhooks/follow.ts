import { continueAsNew, defineSignal, setHandler } from '@temporalio/workflow';
import { DELIVERED_SIGNAL, type Webhook } from '../../domain/webhook.js';
import type { JobInput } from '../../domain/workflow.js';
import { backgroundRun } from '../run.js';

// After that the deliveries stay pending, and the next one starts a run that takes them up.
const ATTEMPTS = 20;

/** Works through one webhook's deliveries, which wait in Postgres. A burst of them shares a run. */
export async function followWebhook(input: JobInput<{ webhook: Webhook }>): Promise<void> {
  let delivered = false;
  setHandler(defineSignal(DELIVERED_SIGNAL), () => {
    delivered = true;
  });
  // The signal that started this run asks for no more than the step below.
  delivered = false;
  const run = backgroundRun(input.job);
  const { more } = await run.task('applyWebhookDeliveries', input.webhook, { quiet: true, attempts: ATTEMPTS });
  if (more || delivered) await continueAsNew<typeof followWebhook>(input);
}
