import { Context } from '@temporalio/activity';
import { isKind, PiperError } from '../../domain/errors.js';
import type { Step } from '../../domain/workflow.js';
import { catchUp } from '../../knowledge/vectors/catch-up.js';
import { keepVectorsInStep } from '../../runtime/documents.js';
import type { Services } from '../../runtime/services.js';
import { recordTaskEvent } from '../progress.js';

const PROGRESS_STEPS = 50;

/** Tries once, so that the user is not kept waiting on an outage. Gives a sentence when some work is left for later. */
export async function updateVectors(services: Services, step: Step, only: number | 'none'): Promise<string | null> {
  const { db, vectors } = services;
  if (!vectors) return 'Piper is running without Chroma or a model.';
  const onProgress = (done: number, total: number) =>
    recordTaskEvent(
      services,
      step,
      { type: 'workflow.task_progress', done, total },
      Math.floor((PROGRESS_STEPS * done) / total),
    );
  try {
    await catchUp(db, vectors, step.job, { only, onProgress, signal: Context.current().cancellationSignal });
    return null;
  } catch (error) {
    if (!(error instanceof PiperError)) throw error;
    if (!isKind(error, 'conflict')) await keepVectorsInStep(services, step.job);
    return error.message;
  }
}

export function vectorActivities(services: Services) {
  return {
    embedPassages: async (step: Step, { edition }: { edition: number }) => ({
      delayed_by: await updateVectors(services, step, edition),
    }),

    removeVectors: async (step: Step, _input: null) => ({ delayed_by: await updateVectors(services, step, 'none') }),

    async catchUpAllVectors({ job }: Step, _input: null): Promise<void> {
      const signal = Context.current().cancellationSignal;
      // Again until nothing is left, since files that arrive meanwhile count on this run.
      while (services.vectors && (await catchUp(services.db, services.vectors, job, { signal })) > 0);
    },
  };
}
