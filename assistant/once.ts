import { randomUUID } from 'node:crypto';
import type { Call, WriteCommand } from '../commands/command.js';
import { commandNamed, registry } from '../commands/registry.js';
import { type WorkflowRecord, workflowStore } from '../db/workflows.js';
import { jobContext, type RequestContext } from '../domain/context.js';
import { isKind, PiperError } from '../domain/errors.js';
import { digest, stableUuid } from '../domain/ids.js';
import type { Intent } from '../domain/intent.js';
import type { Args } from '../domain/reply.js';
import type { Services } from '../runtime/services.js';
import { startWorkflow } from '../runtime/start-workflow.js';

/** What makes two deliveries one request. */
export interface RequestKey {
  key: string;
  /** Whether the caller chose it, and so may have sent it before. */
  given: boolean;
  workflowId: string;
  bodyHash: string;
}

export function requestKey(
  { userId, workspaceId }: RequestContext,
  given: string | undefined,
  body: unknown,
): RequestKey {
  const key = given ?? randomUUID();
  return { key, given: given !== undefined, workflowId: stableUuid(workspaceId, userId, key), bodyHash: digest(body) };
}

async function handOver(services: Services, record: WorkflowRecord, { key }: RequestKey): Promise<void> {
  await startWorkflow(services, record, commandNamed(registry, record.type).title).catch((error) => {
    if (!isKind(error, 'unavailable')) throw error;
    const message = `Temporal, which runs every change, did not answer, so this may or may not have started. Send it again with Idempotency-Key ${key} and it will happen once.`;
    throw new PiperError('unavailable', message, {
      code: 'TEMPORAL_UNAVAILABLE',
      provider: 'temporal',
      retryAfterMs: error.retryAfterMs,
      details: { idempotency_key: key },
    });
  });
}

/** The workflow that an earlier delivery of this request began, once it is certain that Temporal has it. */
export async function earlierStart(services: Services, ctx: RequestContext, key: RequestKey) {
  const store = workflowStore(services.db, ctx);
  const record = await store.find(key.workflowId);
  if (!record) return undefined;
  if (record.request_hash !== key.bodyHash) {
    const message = 'That Idempotency-Key was used for a different request. Use a new key for a new request.';
    throw new PiperError('invalid', message, { code: 'IDEMPOTENCY_KEY_REUSED' });
  }
  if (record.status !== 'pending' && !record.unconfirmed) return record;
  if (record.unconfirmed) await store.reopen(record.id);
  await handOver(services, record, key);
  return store.get(record.id);
}

/** Records the request, then starts it. Of several deliveries at once, one is recorded and the rest are `repeated`. */
export async function startOnce(call: Call, command: WriteCommand, args: Args, intent: Intent, key: RequestKey) {
  const { services, ctx } = call;
  const { input, text, hold = command.effect === 'destructive' } = await command.prepare(call, args);
  const record = await workflowStore(services.db, ctx).create({
    id: key.workflowId,
    type: command.name,
    request_hash: key.bodyHash,
    session_id: call.sessionId ?? null,
    intent,
    start: { workflow: command.workflow, input: { job: jobContext(ctx), ...input }, text, hold },
  });
  if (record) {
    await handOver(services, record, key);
    return { record, repeated: false };
  }
  const earlier = await earlierStart(services, ctx, key);
  if (!earlier) throw new PiperError('conflict', 'That Idempotency-Key is in use. Use another.');
  return { record: earlier, repeated: true };
}
