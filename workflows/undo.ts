import { ApplicationFailure } from '@temporalio/workflow';
import type { JobInput } from '../domain/workflow.js';
import { reasonOf, runJob, stepFailed } from './run.js';

/** `changes` are receipts' ids, newest first. One that cannot be undone does not hold back the rest. */
export function undo({ job, changes, preview }: JobInput<{ changes: string[]; preview: boolean }>) {
  return runJob(job, async (run) => {
    const undone: { id: string; summary: string; url: string | null }[] = [];
    const refused: { id: string; summary: string; reason: string }[] = [];
    const receipts = await run.quick('describeChanges', { changes }, { quiet: true });
    const lines = receipts.map(({ summary, url }) => ({
      item: summary,
      url: url ?? undefined,
      before: 'done',
      after: 'undone',
    }));
    const kept = preview
      ? await run.approve({ summary: `Undo ${receipts.length} changes?`, changes: lines })
      : undefined;
    for (const receipt of receipts.filter((_receipt, index) => kept?.includes(index) ?? true)) {
      try {
        await run.task('undoChange', { id: receipt.id });
        undone.push(receipt);
      } catch (error) {
        if (!stepFailed(error)) throw error;
        refused.push({ id: receipt.id, summary: receipt.summary, reason: reasonOf(error) });
      }
    }
    const [first] = refused;
    if (first && undone.length === 0)
      throw ApplicationFailure.nonRetryable(`I cannot undo "${first.summary}". ${first.reason}`);
    return { undone, refused };
  });
}
