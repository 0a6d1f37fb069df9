import { type JobContext, jobContext, type Owner, ownerKey, type RequestContext } from '../domain/context.js';
import { withTimeout } from '../integrations/breakers.js';
import { type Hit, type Query, searchPassages } from '../knowledge/search/search.js';
import type { Services } from './services.js';

/** The share of a deadline that a search may spend waiting on others, so that it can still answer with what it has. */
export const WAITING_SHARE = 0.8;

/** Starts the owner's one workflow that keeps trying until their vectors are in step with their files. */
export async function keepVectorsInStep({ temporal, settings }: Services, job: JobContext): Promise<void> {
  await temporal.call((client) =>
    client.workflow.start('catchUpVectors', {
      workflowId: `vectors:${ownerKey(job)}`,
      args: [{ job }],
      taskQueue: settings.PIPER_TASK_QUEUE,
      workflowIdConflictPolicy: 'USE_EXISTING',
      staticSummary: 'Catch up vectors',
    }),
  );
}

/** Searches a user's files, and has any vectors that it finds missing made again. */
export async function searchDocuments(services: Services, ctx: RequestContext, query: Query) {
  const found = await searchPassages(services, ctx, query);
  if (found.behind) {
    keepVectorsInStep(services, jobContext(ctx)).catch((err) =>
      services.log.warn({ err }, 'could not rebuild vectors'),
    );
  }
  return found;
}

/**
 * The passages that are clearly about a text, best first, for background. It never fails and is never late: with
 * nothing in time there are none, so do not take an empty answer to mean that the documents are silent.
 */
export async function bestPassages(
  services: Services,
  owner: Owner,
  text: string,
  { limit, deadlineMs }: { limit: number; deadlineMs: number },
): Promise<Hit[]> {
  const query = { text, unit: 'passage', limit, offset: 0, deadlineMs: deadlineMs * WAITING_SHARE } as const;
  try {
    const { hits } = await withTimeout('documents', deadlineMs, () => searchPassages(services, owner, query));
    return hits.filter(({ strong }) => strong);
  } catch (err) {
    services.log.warn({ err }, 'went on without related passages');
    return [];
  }
}
