import type { Analysis } from '../../activities/backlog/create.js';
import type { FilingNotes } from '../../domain/backlog.js';
import type { IssueRequest } from '../../domain/issue-draft.js';
import type { JobInput } from '../../domain/workflow.js';
import { type Run, runJob, stepFailed } from '../run.js';

const LLM_ATTEMPTS = 3;

async function draft(run: Run, request: IssueRequest, analysis: Analysis) {
  if (!analysis.use_llm) return run.quick('generateIssueContent', { request, analysis });
  try {
    return await run.task('generateIssueContent', { request, analysis }, { attempts: LLM_ATTEMPTS });
  } catch (error) {
    if (!stepFailed(error)) throw error;
    return run.quick('generateIssueContent', { request, analysis: { ...analysis, use_llm: false }, llm_failed: true });
  }
}

export function createIssue({ job, notes, ...request }: JobInput<IssueRequest & { notes?: FilingNotes }>) {
  return runJob(job, async (run) => {
    const analysis = await run.quick('analyzeRequest', request);
    const { issue, written_by } = await draft(run, request, analysis);
    // A plan's later steps were prepared for the project's own tracker, where the same number is another issue.
    const filed = await (analysis.built_in ? run.quick : run.task)('createIssue', {
      target: request.target,
      issue,
      may_fall_back: !job.part,
    });
    return { ...filed, written_by, notes };
  });
}
