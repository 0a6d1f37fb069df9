import { projectStore } from '../../db/projects.js';
import { isKind, PiperError } from '../../domain/errors.js';
import type { NewIssue } from '../../domain/issue.js';
import {
  distinct,
  fitIssue,
  type IssueKind,
  type IssueRequest,
  kindOf,
  lacking,
  wantedLabels,
} from '../../domain/issue-draft.js';
import type { Target } from '../../domain/project.js';
import type { Step } from '../../domain/workflow.js';
import { llmWording, plainWording } from '../../runtime/issue-drafts.js';
import { tendIndex } from '../../runtime/issue-index.js';
import type { Services } from '../../runtime/services.js';
import { namedPlace, openPlace } from '../../runtime/trackers.js';
import { defineInverse } from '../inverse.js';
import { postComment } from '../issues/comments.js';
import { sendOnce } from '../once.js';

const DRAFT_DEADLINE_MS = 30_000;

interface Analysis {
  kind: IssueKind;
  labels: string[];
  use_llm: boolean;
}

const withdrawIssue = defineInverse<{ target: Target; number: number }>(
  'issue.created',
  async (services, { job }, { target, number }) => {
    const { tracker } = await openPlace(services, job, target);
    const issue = await tracker.get(number);
    if (issue.state === 'open') await tracker.close(number, 'not_planned');
    else if (issue.close_reason !== 'not_planned')
      throw new PiperError('conflict', `${issue.key} has been closed since.`);
  },
);

export function filingActivities(services: Services) {
  return {
    async analyzeRequest({ job }: Step, request: IssueRequest): Promise<Analysis> {
      const project = await projectStore(services.db, job).get(request.target.project_id);
      return {
        kind: kindOf(request),
        labels: wantedLabels(request, project.tracker.default_labels),
        use_llm: services.llm.configured && request.message !== undefined && !request.drafted_by,
      };
    },

    async generateIssueContent(
      { job }: Step,
      input: { request: IssueRequest; analysis: Analysis; llm_failed?: boolean },
    ) {
      const { request, analysis } = input;
      const written = analysis.use_llm
        ? await llmWording(services.llm, job, request, analysis.kind, DRAFT_DEADLINE_MS).catch((error) => {
            if (isKind(error, 'unavailable', 'rate_limited') && (error.retryAfterMs ?? 0) < DRAFT_DEADLINE_MS / 3)
              throw error;
          })
        : undefined;
      const wording = written ?? plainWording(request, analysis.kind);
      const issue: NewIssue = { ...wording, labels: analysis.labels, assignees: request.assignees ?? [] };
      const plain = input.llm_failed || analysis.use_llm ? 'llm_failed' : 'no_llm';
      const written_by = written ? 'llm' : request.message === undefined ? 'user' : plain;
      return { issue, written_by: request.drafted_by ?? written_by } as const;
    },

    async createIssue(step: Step, input: { target: Target; issue: NewIssue }) {
      const place = await openPlace(services, step.job, input.target);
      const { tracker, target, name } = place;
      const { issue, titleCut, overflow } = fitIssue(input.issue, tracker.limits);
      const wantsMe = issue.assignees.includes('me');
      const me = wantsMe ? await tracker.me() : '';
      const assignees = distinct(issue.assignees.map((person) => (person === 'me' ? me : person)));

      const created = await sendOnce(services, step, {
        what: `filing "${issue.title}" in ${name}`,
        send: (key) => tracker.create({ ...issue, assignees }, key),
        find: tracker.dedupes ? undefined : (key, since) => tracker.findCreated(key, since),
        done: (result) => ({
          result,
          receipt: {
            summary: `Created ${result.key} in ${name}: ${result.title}`,
            url: result.url,
            after: { title: result.title, labels: result.labels, assignees: result.assignees },
            inverse: withdrawIssue({ target, number: result.number }),
          },
        }),
      });
      await tendIndex(services, step.job, place, [created]);
      for (const [index, rest] of overflow.entries()) {
        await postComment(services, { ...step, id: `${step.id}.${index}` }, place, created.number, rest);
      }

      return {
        issue_number: created.number,
        issue_url: created.url,
        issue_data: created,
        place: namedPlace(place),
        dropped_labels: lacking(issue.labels, created.labels),
        dropped_assignees: lacking(assignees, created.assignees),
        title_shortened: titleCut,
        overflow_comments: overflow.length,
      };
    },
  };
}
