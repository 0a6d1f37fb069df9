import { ApplicationFailure, executeChild, workflowInfo } from '@temporalio/workflow';
import { type PlanRule, type PlanStep, withFiled, withoutUnfiled } from '../../domain/issue-plan.js';
import { plainText } from '../../domain/markdown.js';
import type { JobInput } from '../../domain/workflow.js';
import { createIssue } from '../backlog/index.js';
import { type Run, reasonOf, runJob, stepFailed } from '../run.js';
import { attachFile, commentOnIssue, editIssues, linkIssues } from './changes.js';

/** These are known to be short. Any other may run long or handle signals, so it gets a history of its own. */
const short: Record<string, (input: never) => Promise<unknown>> = {
  createIssue,
  editIssues,
  commentOnIssue,
  linkIssues,
  attachFile,
};

function runStep(run: Run, { workflow, input }: PlanStep, position: number): Promise<unknown> {
  const whole = { ...input, job: run.part() };
  // The input was made by the command that names this workflow.
  const direct = short[workflow]?.(whole as never);
  return direct ?? executeChild(workflow, { workflowId: `${workflowInfo().workflowId}/${position}`, args: [whole] });
}

function filedNumber(result: unknown): number | undefined {
  const number = result && typeof result === 'object' && 'issue_number' in result && result.issue_number;
  return typeof number === 'number' ? number : undefined;
}

/** Checks the rules, then runs the steps in order. Their receipts are this workflow's, so one undo takes back all. */
export function runPlan({ job, rules, steps }: JobInput<{ rules: PlanRule[]; steps: PlanStep[] }>) {
  return runJob(job, async (run) => {
    const checked = await run.task('validatePlan', { rules });
    const faults = new Set(checked.rules.flatMap(({ error }) => error ?? []));
    if (faults.size > 0) throw ApplicationFailure.nonRetryable(`I did not start on that. ${[...faults].join(' ')}`);

    const done: { command: string; result: unknown }[] = [];
    function filled(step: PlanStep): PlanStep {
      const number = step.filed_by === undefined ? undefined : filedNumber(done[step.filed_by]?.result);
      return number ? withFiled(step, number) : step;
    }
    const named = (step: PlanStep) => withoutUnfiled(plainText(filled(step).text)).replace(/\.$/, '');

    for (const [index, step] of steps.entries()) {
      try {
        done.push({ command: step.command, result: await runStep(run, filled(step), index + 1) });
      } catch (error) {
        if (!stepFailed(error)) throw error;
        const rest = steps.slice(index + 1).map(named);
        const failed = `Step ${index + 1} of ${steps.length} failed (${named(step)}): ${reasonOf(error)}`;
        throw ApplicationFailure.nonRetryable(rest.length > 0 ? `${failed} Not started: ${rest.join('; ')}.` : failed);
      }
    }
    return { steps: done };
  });
}
