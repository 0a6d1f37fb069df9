import type { IssueEdit } from '../../domain/issue-edit.js';
import type { Target } from '../../domain/project.js';
import type { Step } from '../../domain/workflow.js';
import type { Services } from '../../runtime/services.js';
import { namedPlace, openPlace } from '../../runtime/trackers.js';
import { applyStaged } from './bulk.js';
import { applyEdit, checkedEdit } from './edit.js';

export function issueActivities(services: Services) {
  return {
    async editIssue(step: Step, { target, number, edit }: { target: Target; number: number; edit: IssueEdit }) {
      const place = await openPlace(services, step.job, target);
      const edited = await applyEdit(services, step, place, { number, edit: await checkedEdit(place, edit) });
      return { ...edited, place: namedPlace(place) };
    },

    applyIssueEdits: (step: Step, input: Parameters<typeof applyStaged>[2]) => applyStaged(services, step, input),
  };
}
