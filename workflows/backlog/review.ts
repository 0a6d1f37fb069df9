import type { Target } from '../../domain/project.js';
import { count } from '../../domain/words.js';
import type { JobInput } from '../../domain/workflow.js';
import { approveAndApply } from '../issues/bulk.js';
import { backgroundRun, type Run, runJob } from '../run.js';

// A dead worker is noticed by its missing heartbeat, so this bounds only honest work.
const long = { timeout: '6h' } as const;

/** Reads every issue again, which is the only way to learn of deleted ones. */
async function readAll(run: Run, target: Target): Promise<void> {
  await run.quick('rereadBacklog', target, { quiet: true });
  await run.task('readBacklog', target, long);
}

/** Words first, since they serve a check by themselves, then meaning. If it gives up, a later write starts another. */
export async function buildIssueIndex({ job, target }: JobInput<{ target: Target }>): Promise<void> {
  const run = backgroundRun(job);
  await run.task('readBacklog', target, { ...long, quiet: true, attempts: 20 });
  await run.task('embedBacklog', target, { ...long, quiet: true, attempts: 20 });
}

export function analyzeRepository({ job, target }: JobInput<{ target: Target }>) {
  return runJob(job, async (run) => {
    await readAll(run, target);
    const duplicates = await run.task('findLikelyDuplicates', target, long);
    return { ...(await run.task('measureBacklog', target)), duplicates };
  });
}

export function triageIssues({ job, target, limit }: JobInput<{ target: Target; limit: number }>) {
  return runJob(job, async (run) => {
    await readAll(run, target);
    const { staged, ...looked } = await run.task('proposeTriage', { target, limit }, long);
    if (staged.changes.length === 0) return { ...looked, applied: null };
    const { place, examined, open_issues } = looked;
    const scope = examined < open_issues ? `the newest ${examined.toLocaleString('en-US')} of ` : '';
    const summary = `I looked at ${scope}${count(open_issues, 'open issue')} in ${place.name} and propose changes to ${staged.changes.length}. A duplicate is linked, not closed.`;
    return { ...looked, applied: await approveAndApply(run, summary, staged) };
  });
}
