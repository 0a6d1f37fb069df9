import { ApplicationFailure } from '@temporalio/workflow';
import type { StoredFile } from '../../domain/file.js';
import type { Issue } from '../../domain/issue.js';
import type { Target } from '../../domain/project.js';
import { bodyOf, changeFor, MOST_PROPOSALS, withoutRepeats } from '../../domain/spec.js';
import { count, listOf } from '../../domain/words.js';
import type { JobInput } from '../../domain/workflow.js';
import { type Run, reasonOf, runJob, stepFailed } from '../run.js';
import { fewAtOnce, LLM_ATTEMPTS } from './in-groups.js';

function orElse(error: unknown): undefined {
  if (!stepFailed(error)) throw error;
}

async function propose(run: Run, { id, digest }: StoredFile) {
  const { parts, ...listed } = await run.quick('listRequirements', { id, digest }, { quiet: true });
  const read = await fewAtOnce(parts, (part) => run.task('proposeIssues', part, { attempts: LLM_ATTEMPTS })).catch(
    orElse,
  );
  const written = withoutRepeats(read?.flat() ?? []);
  if (written.length > 0)
    return { proposals: written.slice(0, MOST_PROPOSALS), total: written.length, llm_used: true, note: undefined };
  const why = parts.length > 0 ? 'The LLM gave no usable answer' : 'No LLM was used';
  return { ...listed, llm_used: false, note: `${why}, so these are its requirement lists and action items.` };
}

export function issuesFromDocument({
  job,
  file,
  target,
  labels,
}: JobInput<{ file: StoredFile; target: Target; labels: string[] }>) {
  return runJob(job, async (run) => {
    const { proposals, total, llm_used, note } = await propose(run, file);
    if (proposals.length === 0) return { file, llm_used, filing: null };
    // If the tracker cannot be read, the preview says that the check for duplicates is incomplete.
    await run.task('readBacklog', target, { timeout: '6h', attempts: 2 }).catch(orElse);
    const checked = await run.task('checkProposals', { target, proposals, labels }, { timeout: '30m' });
    const { place, duplicates } = checked;
    const twins = duplicates.flatMap((twin, at) => (twin ? String(at + 1) : []));
    const summary = [
      `File ${count(proposals.length, 'issue')} from ${file.name} in ${place.name}?`,
      total > proposals.length && `They are the first of ${total}.`,
      note,
      checked.labels.length > 0 && `Each is labelled ${listOf(checked.labels)}.`,
      twins.length > 0 && `Likely to be filed already: ${listOf(twins)}.`,
      twins.length > 0 &&
        twins.length < proposals.length &&
        `Say "yes except ${twins.join(', ')}" to file only the rest.`,
      !checked.compared_all && 'Not every existing issue could be read, so there may be other duplicates.',
    ];
    const changes = proposals.map((proposal, at) => changeFor(file.name, proposal, duplicates[at]));
    const approved = await run.approve({ summary: summary.filter(Boolean).join(' '), changes });

    const filed: { issue: Issue; dropped_labels: string[] }[] = [];
    const failed: { title: string; reason: string }[] = [];
    for (const proposal of proposals.filter((_, at) => approved.includes(at))) {
      const issue = { title: proposal.title, body: bodyOf(file.name, proposal), labels: checked.labels, assignees: [] };
      try {
        if (checked.paced) await run.task('waitToFile', target, { quiet: true, timeout: '1h' });
        const { issue_data, dropped_labels } = await run.task('createIssue', { target, issue });
        filed.push({ issue: issue_data, dropped_labels });
      } catch (error) {
        orElse(error);
        failed.push({ title: issue.title, reason: reasonOf(error) });
      }
    }
    if (failed[0] && filed.length === 0) throw ApplicationFailure.nonRetryable(failed[0].reason);
    return { file, llm_used, filing: { place, filed, failed, left_out: proposals.length - approved.length } };
  });
}
