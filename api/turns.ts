import type { Request } from 'express';
import type { Answer } from '../assistant/answer.js';
import type { Delivery } from '../assistant/assistant.js';
import { ownerKey } from '../domain/context.js';
import { PiperError } from '../domain/errors.js';
import { hasEnded } from '../domain/workflow.js';
import type { Incoming } from './route.js';

const LONGEST_WAIT_SECONDS = 120;

export function deliveryOf(request: Request): Delivery {
  const idempotencyKey = request.get('Idempotency-Key');
  if (idempotencyKey !== undefined && !/^.{1,255}$/.test(idempotencyKey)) {
    throw new PiperError('invalid', 'Idempotency-Key must be 1 to 255 characters.');
  }
  const seconds = /\bwait\s*=\s*"?(\d+(?:\.\d+)?)/i.exec(request.get('Prefer') ?? '')?.[1];
  return { idempotencyKey, waitMs: seconds ? Math.min(Number(seconds), LONGEST_WAIT_SECONDS) * 1000 : undefined };
}

/** A write is 202, unless the caller asked to wait for it and it has ended. */
export function withStatus<T extends Answer>(
  { request, response }: Incoming,
  answer: T,
  waited = deliveryOf(request).waitMs !== undefined,
): T {
  const waitedOut = answer.status && hasEnded(answer.status) && waited;
  if (answer.workflow_id && !waitedOut) response.status(202).location(`/api/v1/workflows/${answer.workflow_id}`);
  return answer;
}

export function countMessage({ limits, ctx, response }: Incoming, sessionId?: string): Promise<void> {
  if (!sessionId) return limits.count(response, ['user_requests', ctx.userId]);
  return limits.count(response, ['user_requests', ctx.userId], ['session_messages', `${ownerKey(ctx)}:${sessionId}`]);
}
