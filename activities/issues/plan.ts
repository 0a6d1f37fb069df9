import type { Owner } from '../../domain/context.js';
import type { PlanRule } from '../../domain/issue-plan.js';
import type { Step } from '../../domain/workflow.js';
import type { Services } from '../../runtime/services.js';
import { openPlace } from '../../runtime/trackers.js';
import { checkAssignee } from './checked-edit.js';
import { isFinal } from './edit.js';

async function check(services: Services, owner: Owner, rule: PlanRule): Promise<unknown> {
  const place = await openPlace(services, owner, rule.target);
  switch (rule.rule) {
    case 'access':
      return place.tracker.labels();
    case 'issue_exists':
      return place.tracker.get(rule.number);
    case 'assignee_exists':
      return checkAssignee(place, rule.name);
    case 'milestone_exists':
      return place.tracker.checkMilestone?.(rule.name);
  }
}

/** Gives every rule with its result. A tracker that does not answer fails no rule: the task is retried. */
export async function validatePlan(services: Services, { job }: Step, rules: PlanRule[]) {
  const results = [];
  for (const rule of rules) {
    try {
      await check(services, job, rule);
      results.push({ ...rule, passed: true, error: null });
    } catch (error) {
      if (!isFinal(error)) throw error;
      results.push({ ...rule, passed: false, error: error.message });
    }
  }
  return { rules: results };
}
