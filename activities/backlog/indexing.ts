import { setImmediate as nextTurn } from 'node:timers/promises';
import { Context } from '@temporalio/activity';
import { indexStore } from '../../db/issue-index.js';
import type { Target } from '../../domain/project.js';
import type { Step } from '../../domain/workflow.js';
import { reportOf } from '../../knowledge/duplicates/report.js';
import { indexOf, refreshIndex, rereadIndex } from '../../runtime/issue-index.js';
import type { Services } from '../../runtime/services.js';
import { openPlace } from '../../runtime/trackers.js';
import { recordTaskEvent } from '../progress.js';

const EMBED_BATCH = 25;

/** For a long loop to call now and then: reports progress, lets other work run, and stops if it was cancelled. */
export async function checkpoint(services: Services, step: Step, done: number, total?: number): Promise<void> {
  await recordTaskEvent(services, step, { type: 'workflow.task_progress', done, total }, done);
  await nextTurn();
  Context.current().cancellationSignal.throwIfAborted();
}

/** Each keeps its place in Postgres, so a retry goes on from there and a history holds no issue. */
export function indexingActivities(services: Services) {
  const { db, embedder } = services;
  return {
    async rereadBacklog({ job }: Step, target: Target): Promise<void> {
      await rereadIndex(services, job, await openPlace(services, job, target));
    },

    async readBacklog(step: Step, target: Target): Promise<void> {
      const place = await openPlace(services, step.job, target);
      await refreshIndex(services, step.job, place, {
        goOn: (read) => checkpoint(services, step, read).then(() => true),
      });
    },

    async embedBacklog({ job }: Step, target: Target): Promise<void> {
      const { id } = await indexOf(services, job, await openPlace(services, job, target));
      const store = indexStore(db, job, id);
      while (embedder) {
        const rows = await store.unembedded(embedder.model, EMBED_BATCH);
        if (rows.length === 0) break;
        const made = [];
        for (const row of rows) {
          Context.current().cancellationSignal.throwIfAborted();
          const [vector] = await embedder.embed([reportOf(row).gist], 'bulk');
          if (vector) made.push({ ...row, vector });
        }
        await store.saveVectors(embedder.model, made);
      }
      await store.releaseBuild();
    },
  };
}
