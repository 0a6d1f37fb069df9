import type { BulkResult, StagedEdits } from '../../domain/issue-edit.js';
import type { Run } from '../run.js';

/** Previews staged edits, waits for the answer, and applies those approved. The history does not grow with them. */
export async function approveAndApply(run: Run, summary: string, staged: StagedEdits): Promise<BulkResult> {
  const { changes, ...stored } = staged;
  const approved = await run.approve({ summary, changes });
  return run.task('applyIssueEdits', { ...stored, approved }, { timeout: '6h' });
}
