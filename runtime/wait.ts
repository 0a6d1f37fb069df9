import { type WorkflowRecord, workflowStore } from '../db/workflows.js';
import type { Owner } from '../domain/context.js';
import { hasEnded } from '../domain/workflow.js';
import type { Services } from './services.js';

const statusTopic = (id: string) => `${id}:status`;

/** Wakes both those who follow a workflow's events and those who wait only for its status. */
export function announceStatus({ bus }: Services, owner: Owner, id: string): void {
  bus.publish(owner, statusTopic(id));
  bus.publish(owner, id);
}

/** It has ended, or it needs the user. */
export const isAtRest = ({ status }: WorkflowRecord): boolean => status === 'waiting' || hasEnded(status);

/** The workflow's record once `until` holds, or as it stands when the time is up. */
export async function waitFor(services: Services, owner: Owner, id: string, waitMs: number, until = isAtRest) {
  const store = workflowStore(services.db, owner);
  if (waitMs <= 0) return store.get(id);
  for await (const _ of services.bus.watch(owner, statusTopic(id), AbortSignal.timeout(Math.ceil(waitMs)))) {
    const record = await store.get(id);
    if (until(record)) return record;
  }
  return store.get(id);
}
