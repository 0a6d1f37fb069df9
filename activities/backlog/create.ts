import { Context } from '@temporalio/activity';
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
import { namedPlace, openPlace, type Place } from '../../runtime/trackers.js';
import { defineInverse } from '../inverse.js';
import { postComment } from '../issues/comments.js';
import { sendOnce } from '../once.js';
import { withFallback } from './fallback.js';

const DRAFT_DEADLINE_MS = 30_000;

export interface Analysis {
  kind: IssueKind;
  labels: string[];
  use_llm: boolean;
  /** Filing it calls no one outside. */
  built_in: boolean;
}

const withdrawIssue = defineInverse<{ target: Target; number: number }>(
  'issue.created',
  async (services, { job }, { target, number }) => {
    const { tracker } = await openPlace(services, job, target);
    const issue = await tracker.get(number);
    if (issue.state === 'open') await tracker.close(number, 'not_planned');
    // Not every tracker keeps the reason, so a second attempt may be looking at the first one's work.
    else if (issue.close_reason !== 'not_planned' && Context.current().info.attempt === 1)
      throw new PiperError('conflict', `${issue.key} has been closed since.`);
  },
);

async function fileIssue(services: Services, step: Step, place: Place, wanted: NewIssue) {
  const { tracker, target, name, project } = place;
  const { issue, titleCut, overflow } = fitIssue(wanted, tracker.limits);
  const me = issue.assignees.includes('me') ? await tracker.me() : '';
  const assignees = distinct(issue.assignees.map((person) => (person === 'me' ? me : person)));
  const fields = { ...(target.repository ? {} : project.tracker.default_fields), ...issue.fields };

  const created = await sendOnce(services, step, {
    what: `filing "${issue.title}" in ${name}`,
    send: (key) => tracker.create({ ...issue, assignees, fields: tracker.checkFields && fields }, key),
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

  // An issue may call someone by another name than the one given, so the names matter only when people are missing.
  const missing = created.assignees.length < assignees.length ? lacking(assignees, created.assignees) : [];
  return {
    issue_number: created.number,
    issue_url: created.url,
    issue_data: created,
    place: namedPlace(place),
    dropped_labels: lacking(issue.labels, created.labels),
    dropped_assignees: missing,
    title_shortened: titleCut,
    overflow_comments: overflow.length,
  };
}

/** People and custom fields belong to the first tracker, and must not make the fallback refuse the issue too. */
async function fileInFallback(services: Services, step: Step, place: Place, { fields = {}, ...issue }: NewIssue) {
  const strangers: string[] = [];
  for (const person of lacking(issue.assignees, ['me'])) {
    const known = await place.tracker.assigneeCalled(person).catch((error) => {
      if (!isKind(error, 'invalid')) throw error;
    });
    if (!known) strangers.push(person);
  }
  const kept = lacking(issue.assignees, strangers).slice(0, place.tracker.limits.oneAssignee ? 1 : undefined);
  const filed = await fileIssue(services, step, place, { ...issue, assignees: kept });
  const dropped_assignees = [...lacking(issue.assignees, kept), ...filed.dropped_assignees];
  return { ...filed, dropped_assignees, dropped_fields: Object.keys(fields) };
}

export function filingActivities(services: Services) {
  return {
    async analyzeRequest({ job }: Step, request: IssueRequest): Promise<Analysis> {
      const project = await projectStore(services.db, job).get(request.target.project_id);
      return {
        built_in: project.tracker.provider === 'local' && !request.target.repository,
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
      const issue: NewIssue = {
        ...wording,
        labels: analysis.labels,
        assignees: request.assignees ?? [],
        fields: request.fields,
      };
      const plain = input.llm_failed || analysis.use_llm ? 'llm_failed' : 'no_llm';
      const written_by = written ? 'llm' : request.message === undefined ? 'user' : plain;
      return { issue, written_by: request.drafted_by ?? written_by } as const;
    },

    async createIssue(step: Step, input: { target: Target; issue: NewIssue; may_fall_back?: boolean }) {
      const { target, issue, may_fall_back } = input;
      const project = await projectStore(services.db, step.job).get(target.project_id);
      const open = (where: Target) => openPlace(services, step.job, where, project);
      return withFallback(services, step, may_fall_back && !target.repository ? project : undefined, {
        first: async () => ({ ...(await fileIssue(services, step, await open(target), issue)), dropped_fields: [] }),
        fallback: async (where) => fileInFallback(services, step, await open(where), issue),
      });
    },
  };
}
