import { issueEditStore } from '../../db/issue-edits.js';
import { PiperError } from '../../domain/errors.js';
import { digest } from '../../domain/ids.js';
import type { Issue } from '../../domain/issue.js';
import {
  changedByOthers,
  type FieldChange,
  fieldsIn,
  fieldsOf,
  type IssueEdit,
  isSame,
  madeChange,
  namesChanged,
  plannedChange,
  withStatus,
} from '../../domain/issue-edit.js';
import { changeSummary, FIELD_NAMES, notMade } from '../../domain/issue-wording.js';
import type { Target } from '../../domain/project.js';
import { listOf } from '../../domain/words.js';
import type { Step } from '../../domain/workflow.js';
import type { Tracker } from '../../integrations/trackers/tracker.js';
import type { Services } from '../../runtime/services.js';
import { openPlace, type Place } from '../../runtime/trackers.js';
import { defineInverse } from '../inverse.js';
import { sendOnce } from '../once.js';
import { postLongComment } from './comments.js';
import { addLink } from './links.js';
import { countWrites, waitForRoom } from './pace.js';

export const CHANGED_SINCE_PREVIEW = 'CHANGED_SINCE_PREVIEW';

/**
 * Differs once anything happens to the issue. Its time alone is too coarse: some trackers keep whole seconds.
 * Custom fields are left out, as they are from lists.
 */
export const fingerprint = (issue: Issue): string =>
  digest({ ...fieldsOf(issue), fields: undefined }, issue.updated_at, issue.comment_count);

export const isFinal = (error: unknown): error is PiperError => error instanceof PiperError && !error.retryable;

type Write = [requests: number, send: () => Promise<Issue>];

/** Makes the writes of a change, and gives the issue as they left it. Each of them can run twice. */
async function write(services: Services, { job }: Step, tracker: Tracker, issue: Issue, change: FieldChange) {
  const { number } = issue;
  const { title, body, milestone, fields, state, close_reason, status } = change.after;
  const [labels, people] = [namesChanged(change, 'labels'), namesChanged(change, 'assignees')];
  const changes = { title, body, milestone, fields };
  const assigning: Write[] = [
    [Math.sign(people.removed.length), () => tracker.unassign(number, people.removed)],
    [Math.sign(people.added.length), () => tracker.assign(number, people.added)],
  ];
  const writes: Write[] = [
    [Math.sign(fieldsIn(changes).length), () => tracker.update(number, changes)],
    [Math.sign(labels.added.length), () => tracker.addLabels(number, labels.added)],
    [labels.removed.length, () => tracker.removeLabels(number, labels.removed)],
    // Taking someone off first makes room, unless assigning replaces them anyway.
    ...(tracker.limits.oneAssignee ? assigning.reverse() : assigning),
    [Number(Boolean(status)), async () => (status && (await tracker.setStatus?.(number, status))) || issue],
    [Number(state === 'open'), () => tracker.reopen(number)],
    [Number(state === 'closed' || Boolean(close_reason)), () => tracker.close(number, close_reason ?? 'completed')],
  ];
  let latest = issue;
  for (const [requests, send] of writes) {
    if (requests === 0) continue;
    await countWrites(services, job, tracker, requests);
    latest = await send();
  }
  return latest;
}

const restoreFields = defineInverse<{ target: Target; number: number } & FieldChange>(
  'issue.edited',
  async (services, step, { target, number, before, after }) => {
    const { tracker } = await openPlace(services, step.job, target);
    await waitForRoom(services, step.job, tracker);
    const issue = await tracker.get(number);
    const back = { before: after, after: before };
    if (fieldsIn(before).every((field) => isSame(field, issue, before))) return;
    const changed = changedByOthers(back, issue).map((field) => FIELD_NAMES[field]);
    if (changed.length > 0) {
      throw new PiperError('conflict', `Someone has changed the ${listOf(changed)} of ${issue.key} since.`);
    }
    const missing = notMade(back, await write(services, step, tracker, issue, back));
    if (missing.length > 0) throw new PiperError('conflict', droppedNote(tracker, missing));
  },
);

const droppedNote = ({ title }: Tracker, parts: string[]) =>
  `${title} dropped ${listOf(parts)}; you may lack the right to set that there.`;

function editFields(services: Services, step: Step, place: Place, number: number, edit: IssueEdit, seen?: string) {
  const { tracker, target, name } = place;
  const store = issueEditStore(services.db, step.job, step.workflow_id);
  return sendOnce(services, step, {
    what: `changing ${tracker.keyOf(number)} in ${name}`,
    async send(key) {
      // The issue is read first: whatever an earlier attempt did to it, that attempt's record is there by then.
      const issue = await tracker.get(number);
      const earlier = await store.before(key);
      const begun = earlier && fieldsIn(madeChange(plannedChange(earlier, edit), issue).after).length > 0;
      if (seen && !begun && fingerprint(issue) !== seen) {
        throw new PiperError('conflict', 'It has changed since the preview.', { code: CHANGED_SINCE_PREVIEW });
      }
      const was = earlier ?? issue;
      const planned = plannedChange(was, edit);
      if (!earlier) await store.keepBefore(key, fieldsOf(issue));
      try {
        return { was, planned, issue: await write(services, step, tracker, issue, planned), refusal: undefined };
      } catch (error) {
        if (!isFinal(error) || error.kind === 'not_connected') throw error;
        // The writes before the refused one stand, and need their receipt.
        const now = await tracker.get(number);
        if (fieldsIn(madeChange(planned, now).after).length === 0) throw error;
        return { was, planned, issue: now, refusal: error.message };
      }
    },
    done({ was, planned, issue, refusal }) {
      const made = madeChange(planned, issue);
      const summary = fieldsIn(made.after).length > 0 ? `${changeSummary(issue.key, made)} in ${name}` : null;
      const dropped = notMade(planned, issue);
      const note = refusal ? `Not done: ${listOf(dropped)}. ${refusal}` : droppedNote(tracker, dropped);
      const inverse = restoreFields({ target, number, ...withStatus(made, was, issue) });
      const { close_reason: reason } = planned.after;
      const reasonLost = reason && issue.state === 'closed' && issue.close_reason !== reason && !refusal;
      const warning = reasonLost
        ? `${tracker.title} does not record that reason for closing.`
        : dropped.length > 0
          ? note
          : null;
      return {
        result: { issue, summary, dropped, warning },
        receipt: summary ? { summary: `${summary}: ${issue.title}`, url: issue.url, ...made, inverse } : undefined,
      };
    },
  });
}

/**
 * Edits an issue once, with a receipt for the fields, the link and the comment each. `summary` is null when no field
 * changed. Give it a `checkedEdit`. With `seen`, an issue whose fingerprint is another is refused.
 */
export async function applyEdit(
  services: Services,
  step: Step,
  place: Place,
  { number, edit, seen }: { number: number; edit: IssueEdit; seen?: string },
) {
  const part = (name: string) => ({ ...step, id: `${step.id}.${name}` });
  const edited = await editFields(services, step, place, number, edit, seen);
  const { duplicate_of: other, comment } = edit;
  const warnings = [edited.warning];
  /** Once a field has changed, a refusal must not make the whole edit look undone. */
  const noting = (what: string) => (error: unknown) => {
    if (!edited.summary || !isFinal(error)) throw error;
    warnings.push(`Not done: ${what}. ${error.message}`);
    return null;
  };
  const link = other
    ? await addLink(services, part('link'), place, number, { type: 'duplicate_of', other }).catch(noting('the link'))
    : null;
  const urls =
    comment && edited.summary
      ? await postLongComment(services, part('comment'), place, number, comment).catch(noting('the comment'))
      : null;
  return { ...edited, warning: warnings.filter(Boolean).join(' ') || null, link, comments: urls?.length ?? 0 };
}
