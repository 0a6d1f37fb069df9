import {
  ApplicationFailure,
  CancellationScope,
  continueAsNew,
  defineSignal,
  setHandler,
  sleep,
} from '@temporalio/workflow';
import type { PageToImport } from '../../activities/knowledge/imports.js';
import type { PageToPublish } from '../../activities/knowledge/publish.js';
import type { JobContext } from '../../domain/context.js';
import type { JobInput } from '../../domain/workflow.js';
import { backgroundRun, type Run, reasonOf, runJob, stepFailed } from '../run.js';
import { ingestFile } from './files.js';

const FETCH_ATTEMPTS = 8;
// The next round tries again.
const SYNC_ATTEMPTS = 3;
const PAGE_FAULTS = ['not_found', 'forbidden', 'invalid', 'too_large'];
const quiet = { quiet: true };
const importedSignal = defineSignal('imported');

export function importDocument({ job, ...page }: JobInput<PageToImport>) {
  return runJob(job, async (run) => {
    const { arrival, page_version, from } = await run.task('fetchPage', page, {
      timeout: '30m',
      attempts: FETCH_ATTEMPTS,
    });
    // A copy that has been stored must be followed too.
    return CancellationScope.nonCancellable(async () => {
      const stored = await ingestFile({ job: run.part(), ...arrival });
      await run.task('followPage', { file_id: arrival.file.id, page_version });
      return { ...stored, from };
    });
  });
}

export function publishPage({ job, ...wanted }: JobInput<PageToPublish>) {
  return runJob(job, (run) => run.task('publishPage', wanted));
}

async function syncOne(run: Run, file_id: string): Promise<void> {
  const changed = await run.task(
    'fetchChangedPage',
    { file_id },
    { ...quiet, timeout: '30m', attempts: SYNC_ATTEMPTS },
  );
  if (!changed) return;
  const { outcome, file, edition } = await run.task('readFile', changed.arrival, { ...quiet, timeout: '1h' });
  // Only a file that was deleted while its page was being read is new here, and it must stay deleted.
  if (outcome === 'added') return void (await run.quick('deleteFile', { id: file.id, digest: file.digest }, quiet));
  if (outcome === 'outdated') return;
  if (edition) await run.task('embedPassages', { edition }, { ...quiet, timeout: '1d' });
  await run.quick('markInStep', { file_id, page_version: changed.page_version }, quiet);
}

/** One for each owner who has imported pages. Each run is one round, and the last one finds none left. */
export async function syncImports({ job }: { job: JobContext }): Promise<void> {
  let imported = false;
  setHandler(importedSignal, () => {
    imported = true;
  });
  await sleep(await backgroundRun(job).quick('syncInterval', null, quiet));

  imported = false;
  // A file keeps the version of the later job.
  const run = backgroundRun({ ...job, createdAt: new Date().toISOString() });
  const fileIds = await run.task('listImports', null, { ...quiet, attempts: Infinity });
  for (const file_id of fileIds) {
    try {
      await syncOne(run, file_id);
    } catch (error) {
      if (!stepFailed(error)) throw error;
      const ofPage = error.cause instanceof ApplicationFailure && PAGE_FAULTS.includes(error.cause.type ?? '');
      const report = { file_id, problem: ofPage ? 'page' : 'provider', reason: reasonOf(error) } as const;
      await run.task('reportSyncProblem', report, { ...quiet, attempts: Infinity });
    }
  }
  if (fileIds.length > 0 || imported) await continueAsNew<typeof syncImports>({ job });
}
