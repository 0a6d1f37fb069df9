import type { IssueLink } from '../../domain/issue.js';
import { briefOf, type EditRequest, type IssueEdit } from '../../domain/issue-edit.js';
import type { PlanRule } from '../../domain/issue-plan.js';
import type { Target } from '../../domain/project.js';
import type { Step } from '../../domain/workflow.js';
import type { Services } from '../../runtime/services.js';
import { namedPlace, openPlace } from '../../runtime/trackers.js';
import { attach } from './attach.js';
import { applyStaged } from './bulk.js';
import { checkedEdit } from './checked-edit.js';
import { postLongComment } from './comments.js';
import { applyEdit } from './edit.js';
import { addLink } from './links.js';
import { validatePlan } from './plan.js';
import { stageSelection } from './select.js';

type OnIssue<Fields> = { target: Target; number: number } & Fields;

export function issueActivities(services: Services) {
  return {
    async editIssue(step: Step, { target, number, edit }: OnIssue<{ edit: IssueEdit }>) {
      const place = await openPlace(services, step.job, target);
      const edited = await applyEdit(services, step, place, { number, edit: await checkedEdit(place, edit, number) });
      return { ...edited, place: namedPlace(place) };
    },

    async commentIssue(step: Step, { target, number, body }: OnIssue<{ body: string }>) {
      const place = await openPlace(services, step.job, target);
      const issue = briefOf(await place.tracker.get(number));
      return { issue, urls: await postLongComment(services, step, place, number, body), place: namedPlace(place) };
    },

    async linkIssue(step: Step, { target, number, link }: OnIssue<{ link: IssueLink }>) {
      const place = await openPlace(services, step.job, target);
      return { ...(await addLink(services, step, place, number, link)), link, place: namedPlace(place) };
    },

    async attachFile(step: Step, { target, number, file_id }: OnIssue<{ file_id: string }>) {
      const place = await openPlace(services, step.job, target);
      const issue = briefOf(await place.tracker.get(number));
      return { issue, ...(await attach(services, step, place, number, file_id)), place: namedPlace(place) };
    },

    previewIssueEdits: (step: Step, request: EditRequest) => stageSelection(services, step, request),
    applyIssueEdits: (step: Step, input: Parameters<typeof applyStaged>[2]) => applyStaged(services, step, input),
    validatePlan: (step: Step, { rules }: { rules: PlanRule[] }) => validatePlan(services, step, rules),
  };
}
