import type { IssueLink } from '../../domain/issue.js';
import type { EditRequest } from '../../domain/issue-edit.js';
import type { Target } from '../../domain/project.js';
import type { JobInput } from '../../domain/workflow.js';
import { runJob } from '../run.js';
import { approveAndApply } from './bulk.js';

/** Closes, reopens, assigns or updates: one named issue at once, and anything more after a preview. */
export function editIssues({ job, ...request }: JobInput<EditRequest>) {
  return runJob(job, async (run) => {
    const { target, selection, edit, verb } = request;
    const [number, second] = 'numbers' in selection ? selection.numbers : [];
    if (number !== undefined && second === undefined) {
      return { kind: 'one', edit, ...(await run.task('editIssue', { target, number, edit })) } as const;
    }
    const { staged, summary, ...found } = await run.task('previewIssueEdits', request);
    if (staged.changes.length === 0) return { kind: 'none', ...found } as const;
    return { kind: 'bulk', verb, ...(await approveAndApply(run, summary, staged)) } as const;
  });
}

export function commentOnIssue({ job, ...comment }: JobInput<{ target: Target; number: number; body: string }>) {
  return runJob(job, (run) => run.task('commentIssue', comment));
}

export function attachFile({ job, ...attachment }: JobInput<{ target: Target; number: number; file_id: string }>) {
  return runJob(job, (run) => run.task('attachFile', attachment));
}

export function linkIssues({
  job,
  target,
  links,
}: JobInput<{ target: Target; links: { number: number; link: IssueLink }[] }>) {
  return runJob(job, async (run) => {
    const made = [];
    for (const link of links) made.push(await run.task('linkIssue', { target, ...link }));
    return { links: made };
  });
}
