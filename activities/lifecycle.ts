import { workflowStore } from '../db/workflows.js';
import { previewText } from '../domain/preview.js';
import { fullText } from '../domain/reply.js';
import type { Approval, Decision, Outcome, Step } from '../domain/workflow.js';
import type { Services } from '../runtime/services.js';
import { announceStatus } from '../runtime/wait.js';
import { recordDecision, recordStop } from '../runtime/workflow-ending.js';

import type { WordResult } from './handed.js';

/** Keeps a workflow's record in Postgres in step with the workflow. */
export function lifecycleActivities(services: Services, wordResult: WordResult) {
  const { db } = services;
  return {
    async showPreview({ job, workflow_id: id }: Step, approval: Approval): Promise<void> {
      const event = { type: 'workflow.waiting', approval, response: previewText(approval) } as const;
      await workflowStore(db, job).record(id, 'waiting', event, { status: 'waiting', approval });
      announceStatus(services, job, id);
    },

    recordDecision: ({ job, workflow_id }: Step, decision: Decision) =>
      recordDecision(services, job, workflow_id, decision),

    async finishWorkflow({ job, workflow_id: id }: Step, outcome: Outcome): Promise<void> {
      if (outcome.status !== 'completed') return recordStop(services, job, id, outcome);
      const store = workflowStore(db, job);
      const reply = wordResult((await store.get(id)).type, outcome.result, job);
      const event = { type: 'workflow.completed', result: reply.data ?? {}, response: fullText(reply) } as const;
      await store.record(id, 'end', event, { status: 'completed', reply });
      services.metrics.countEnding('completed');
      announceStatus(services, job, id);
    },
  };
}
