import { CancellationScope } from '@temporalio/workflow';
import type { JobContext } from '../../domain/context.js';
import type { Arrival, StoredFile } from '../../domain/file.js';
import type { JobInput } from '../../domain/workflow.js';
import { backgroundRun, runJob } from '../run.js';

export function ingestFile({ job, ...arrival }: JobInput<Arrival>) {
  return runJob(job, async (run) => {
    const { edition, ...stored } = await run.task('readFile', arrival, { timeout: '1h' }).catch(async (error) => {
      const { upload_id } = arrival;
      await CancellationScope.nonCancellable(() => run.quick('discardUpload', { upload_id }, { quiet: true }));
      throw error;
    });
    const vectors = edition ? await run.task('embedPassages', { edition }, { timeout: '1d' }) : { delayed_by: null };
    return { ...stored, ...vectors, project_id: arrival.file.project_id };
  });
}

export function deleteFile({ job, file, confirmed }: JobInput<{ file: StoredFile; confirmed: boolean }>) {
  return runJob(job, async (run) => {
    const { id, name, digest } = file;
    const summary = 'This deletes the file, its text and its place in search. It cannot be undone.';
    const changes = [{ item: name, before: 'stored', after: 'deleted' }];
    if (!confirmed && (await run.approve({ summary, changes })).length === 0) return { file, outcome: 'kept' as const };
    const { deleted } = await run.quick('deleteFile', { id, digest });
    await run.task('removeVectors', null);
    return { file, outcome: deleted ? ('deleted' as const) : ('gone' as const) };
  });
}

/** One for each owner, and only while their vectors are behind. It outlasts any outage of Chroma or the model. */
export async function catchUpVectors({ job }: { job: JobContext }): Promise<void> {
  await backgroundRun(job).task('catchUpAllVectors', null, { quiet: true, timeout: '7d', attempts: Infinity });
}
