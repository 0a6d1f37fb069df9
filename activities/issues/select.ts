import type { Issue } from '../../domain/issue.js';
import { BULK_CAP, type EditRequest, type Selection } from '../../domain/issue-edit.js';
import { count } from '../../domain/words.js';
import type { Step } from '../../domain/workflow.js';
import type { Tracker } from '../../integrations/trackers/tracker.js';
import type { Services } from '../../runtime/services.js';
import { openPlace } from '../../runtime/trackers.js';
import { changesSomething, stageEdits } from './bulk.js';
import { checkedEdit } from './checked-edit.js';

/** Oldest first, so that an issue filed meanwhile moves no page. */
async function* selected(tracker: Tracker, selection: Selection): AsyncGenerator<Issue> {
  if ('numbers' in selection) {
    for (const number of selection.numbers) yield await tracker.get(number);
    return;
  }
  const limit = BULK_CAP + 1;
  for (let offset = 0; ; offset += limit) {
    const query = { ...selection.filter, order: 'oldest', limit, offset } as const;
    const { issues } = await (selection.query ? tracker.search(selection.query, query) : tracker.list(query));
    yield* issues;
    if (issues.length < limit) return;
  }
}

/** Finds the issues of a bulk change and stages it. `described` names all that were found; `summary` heads the preview. */
export async function stageSelection(
  services: Services,
  step: Step,
  { target, selection, verb, ...request }: EditRequest,
) {
  const place = await openPlace(services, step.job, target);
  const edit = await checkedEdit(place, request.edit);
  const toChange = new Map<number, Issue>();
  let unchanged = 0;
  for await (const issue of selected(place.tracker, selection)) {
    if (issue.number !== edit.duplicate_of && changesSomething({ issue, edit })) toChange.set(issue.number, issue);
    else unchanged++;
    if (toChange.size > BULK_CAP) break;
  }
  const staged = await stageEdits(
    services,
    step,
    place,
    [...toChange.values()].map((issue) => ({ issue, edit })),
  );
  const { noun = 'issue', conditions = '' } = 'filter' in selection ? selection : {};
  const describe = (amount: number) => `${amount ? count(amount, noun) : `${noun}s`}${conditions} in ${place.name}`;
  const summary = [
    `${verb} ${describe(staged.changes.length)}?`,
    toChange.size > BULK_CAP &&
      `More fit, but one change holds at most ${BULK_CAP}: these are the oldest. Ask again afterwards for the rest.`,
    unchanged > 0 && `${count(unchanged, 'other needs', 'others need')} no change.`,
  ];
  return { staged, summary: summary.filter(Boolean).join(' '), matched: unchanged, described: describe(unchanged) };
}
