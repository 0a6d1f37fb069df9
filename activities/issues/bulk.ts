import { Context } from '@temporalio/activity';
import { issueEditStore, type StagedItem } from '../../db/issue-edits.js';
import type { Issue } from '../../domain/issue.js';
import {
  BULK_CAP,
  type BulkResult,
  briefOf,
  type EditOutcome,
  fieldsIn,
  type IssueEdit,
  plannedChange,
  type StagedEdits,
} from '../../domain/issue-edit.js';
import { shorten } from '../../domain/words.js';
import type { Change, Step } from '../../domain/workflow.js';
import type { Services } from '../../runtime/services.js';
import { namedPlace, openPlace, type Place } from '../../runtime/trackers.js';
import { recordTaskEvent } from '../progress.js';
import { applyEdit, CHANGED_SINCE_PREVIEW, fingerprint, isFinal } from './edit.js';
import { waitForRoom } from './pace.js';

const MOST_PROGRESS_EVENTS = 100;

export interface ProposedEdit {
  /** As it was just read from the tracker. */
  issue: Issue;
  edit: IssueEdit;
}

export const changesSomething = ({ issue, edit }: ProposedEdit): boolean =>
  fieldsIn(plannedChange(issue, edit).after).length > 0 || edit.duplicate_of !== undefined;

function previewLine({ tracker }: Place, { issue, edit }: ProposedEdit): Change {
  const { before, after } = plannedChange(issue, edit);
  const { duplicate_of, comment } = edit;
  return {
    item: `${issue.key} ${shorten(issue.title, 100)}`,
    url: issue.url,
    before: fieldsIn(before).length > 0 ? { ...before, close_reason: before.close_reason ?? undefined } : null,
    after: {
      ...after,
      close_reason: after.close_reason ?? undefined,
      duplicate_of: duplicate_of && tracker.keyOf(duplicate_of),
      comment: comment && shorten(comment, 200),
    },
  };
}

/** Stores the first BULK_CAP edits that would change something, one for each issue, and gives their preview. */
export async function stageEdits({ db }: Services, step: Step, place: Place, proposed: ProposedEdit[]) {
  const store = issueEditStore(db, step.job, step.workflow_id);
  const items = proposed
    .filter(changesSomething)
    .slice(0, BULK_CAP)
    .map((one) => ({
      ...one,
      issue: briefOf(one.issue),
      seen: fingerprint(one.issue),
      change: previewLine(place, one),
    }));
  if ((await store.staged(step.id)).length === 0) await store.stage(step.id, items);
  const changes = (await store.staged(step.id)).map(({ item }) => item.change);
  return { id: step.id, target: place.target, changes } satisfies StagedEdits;
}

async function applyItem(services: Services, step: Step, place: Place, item: StagedItem): Promise<EditOutcome> {
  const { issue, edit, seen } = item;
  try {
    const { summary, link, warning } = await applyEdit(services, step, place, { number: issue.number, edit, seen });
    if (summary || link?.added) return { issue, status: 'changed', note: warning ?? undefined };
    return { issue, status: warning ? 'failed' : 'skipped', note: warning ?? 'It needed no change.' };
  } catch (error) {
    // Without a connection every other issue would fail too.
    if (!isFinal(error) || error.kind === 'not_connected') throw error;
    return { issue, status: error.code === CHANGED_SINCE_PREVIEW ? 'skipped' : 'failed', note: error.message };
  }
}

/** Applies the approved edits. Each outcome is stored, so a retry goes on where the last attempt stopped. */
export async function applyStaged(
  services: Services,
  step: Step,
  { id, target, approved }: Omit<StagedEdits, 'changes'> & { approved: number[] },
): Promise<BulkResult> {
  const place = await openPlace(services, step.job, target);
  const store = issueEditStore(services.db, step.job, step.workflow_id);
  const staged = await store.staged(id);
  const rows = staged.filter(({ position }) => approved.includes(position));
  const total = rows.length;
  const outcomes: EditOutcome[] = [];
  for (const { position, item, outcome: earlier } of rows) {
    if (earlier) {
      outcomes.push(earlier);
      continue;
    }
    await waitForRoom(services, step.job, place.tracker);
    Context.current().cancellationSignal.throwIfAborted();
    const outcome = await applyItem(services, { ...step, id: `${step.id}.${position}` }, place, item);
    await store.settle(id, position, outcome);
    const done = outcomes.push(outcome);
    if (done === total || done % Math.ceil(total / MOST_PROGRESS_EVENTS) === 0) {
      await recordTaskEvent(services, step, { type: 'workflow.task_progress', done, total }, done);
    }
  }
  return { place: namedPlace(place), outcomes, left_out: staged.length - total };
}
