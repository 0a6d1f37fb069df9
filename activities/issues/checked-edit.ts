import { PiperError } from '../../domain/errors.js';
import { distinct, fitLabels } from '../../domain/issue-draft.js';
import type { IssueEdit, NamesEdit } from '../../domain/issue-edit.js';
import { oneAssigneeOnly, statusCalled } from '../../integrations/trackers/checks.js';
import type { Place } from '../../runtime/trackers.js';

/** Gives the person's name as issues show it. */
export async function checkAssignee({ tracker, name }: Place, person: string): Promise<string> {
  const found = await tracker.assigneeCalled(person === 'me' ? await tracker.me() : person);
  if (found) return found;
  const who = person === 'me' ? 'You' : `"${person}"`;
  throw new PiperError('invalid', `${who} cannot be assigned issues in ${name}. Check the name and its access.`);
}

async function checkedPeople(place: Place, edit: NamesEdit): Promise<NamesEdit> {
  const { tracker } = place;
  const each = async (people: string[] | undefined, named: (person: string) => Promise<string>) =>
    people && distinct(await Promise.all(people.map(named)));
  // Someone who has left can no longer be looked up, and can still be taken off.
  const remove = await each(edit.remove, async (person) =>
    person === 'me' ? tracker.me() : ((await tracker.assigneeCalled(person)) ?? person),
  );
  const add = await each(edit.add, (person) => checkAssignee(place, person));
  const set = await each(edit.set, (person) => checkAssignee(place, person));
  const wanted = [...(set ?? []), ...(add ?? [])];
  if (!tracker.limits.oneAssignee || wanted.length === 0) return { add, remove, set };
  if (wanted.length > 1) throw oneAssigneeOnly(tracker.title);
  return { set: wanted };
}

/** Refuses what no issue could take, and gives the edit in the tracker's own names. Custom fields need the `number`. */
export async function checkedEdit(place: Place, edit: IssueEdit, number?: number): Promise<IssueEdit> {
  const { tracker } = place;
  const { labels, assignees, status, fields } = edit;
  if (edit.duplicate_of !== undefined) await tracker.get(edit.duplicate_of);
  if (edit.milestone) await tracker.checkMilestone?.(edit.milestone);
  const fitted = (names?: string[]) => names && fitLabels(names, tracker.limits);
  return {
    ...edit,
    labels: labels && { add: fitted(labels.add), remove: fitted(labels.remove), set: fitted(labels.set) },
    assignees: assignees && (await checkedPeople(place, assignees)),
    status: status && (await statusCalled(tracker, status)),
    fields: fields && number ? await tracker.checkFields?.(number, fields) : undefined,
  };
}
