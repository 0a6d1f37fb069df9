import { type Client, WorkflowExecutionAlreadyStartedError } from '@temporalio/client';
import { type WorkflowRecord, workflowStore } from '../db/workflows.js';
import type { Services } from './services.js';
import { keyword } from './temporal-options.js';

/** Hands a recorded request to Temporal. Doing so twice starts one workflow. */
export async function startWorkflow(services: Services, record: WorkflowRecord, summary: string): Promise<void> {
  const { temporal, settings, db } = services;
  const { workflow, input } = record.start;

  async function start(client: Client): Promise<void> {
    try {
      await client.workflow.start(workflow, {
        workflowId: record.id,
        args: [input],
        taskQueue: settings.PIPER_TASK_QUEUE,
        workflowIdConflictPolicy: 'USE_EXISTING',
        workflowIdReusePolicy: 'REJECT_DUPLICATE',
        requestEagerStart: temporal.eager,
        staticSummary: summary,
        typedSearchAttributes: [keyword('PiperCommand', record.type)],
      });
    } catch (error) {
      if (!(error instanceof WorkflowExecutionAlreadyStartedError)) throw error;
    }
  }

  await temporal.call(start).catch(async (error) => {
    // The caller must learn of Temporal's failure, and the key to retry with, even if Postgres is away too.
    await workflowStore(db, input.job)
      .markUnconfirmed(record.id)
      .catch(() => {});
    throw error;
  });
}
