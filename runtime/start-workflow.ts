import { type Client, WorkflowExecutionAlreadyStartedError } from '@temporalio/client';
import { defineSearchAttributeKey } from '@temporalio/common';
import { type WorkflowRecord, workflowStore } from '../db/workflows.js';
import { messageOf } from '../domain/errors.js';
import type { Services } from './services.js';

const keyword = (name: string, value: string) => ({ key: defineSearchAttributeKey(name, 'KEYWORD'), value });

const lacksAttributes = (error: unknown) => error instanceof Error && /search attribute/i.test(messageOf(error.cause));

/** Hands a recorded request to Temporal. Doing so twice starts one workflow. */
export async function startWorkflow(services: Services, record: WorkflowRecord, summary: string): Promise<void> {
  const { temporal, settings, db, log } = services;
  const { workflow, input } = record.start;
  // The summary and these attributes are never encrypted, so they hold no user's text.
  const attributes = [
    keyword('PiperUser', record.user_id),
    keyword('PiperWorkspace', record.workspace_id),
    keyword('PiperCommand', record.type),
  ];

  async function start(client: Client, typedSearchAttributes: typeof attributes): Promise<void> {
    try {
      await client.workflow.start(workflow, {
        workflowId: record.id,
        args: [input],
        taskQueue: settings.PIPER_TASK_QUEUE,
        workflowIdConflictPolicy: 'USE_EXISTING',
        workflowIdReusePolicy: 'REJECT_DUPLICATE',
        requestEagerStart: temporal.eager,
        staticSummary: summary,
        typedSearchAttributes,
      });
    } catch (error) {
      if (error instanceof WorkflowExecutionAlreadyStartedError) return;
      if (typedSearchAttributes.length === 0 || !lacksAttributes(error)) throw error;
      log.warn('register the keyword search attributes PiperUser, PiperWorkspace and PiperCommand to filter by them');
      await start(client, []);
    }
  }

  await temporal
    .call((client) => start(client, attributes))
    .catch(async (error) => {
      await workflowStore(db, input.job).markUnconfirmed(record.id);
      throw error;
    });
}
