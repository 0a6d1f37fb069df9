import { type CloseReason, fieldText } from './issue.js';
import { differingFields, type Field, type FieldChange, type IssueFields, isSame, namesChanged } from './issue-edit.js';
import { listOf, shorten } from './words.js';

export const FIELD_NAMES: Record<Field, string> = {
  title: 'title',
  body: 'description',
  milestone: 'milestone',
  labels: 'labels',
  assignees: 'assignees',
  state: 'state',
  close_reason: 'reason for closing',
  status: 'status',
  fields: 'custom fields',
};

export const closedAs = (reason?: CloseReason | null): string =>
  reason ? ` as ${{ completed: 'completed', not_planned: 'not planned', duplicate: 'a duplicate' }[reason]}` : '';

/** "the label ui", "the labels ui and p1" */
const theNamed = (noun: string, names: string[]): string =>
  `the ${noun}${names.length > 1 ? 's' : ''} ${listOf(names)}`;

const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** A change in the past tense: "Closed #12 as not planned", "Labelled #12 ui and assigned it to dana". */
export function changeSummary(key: string, change: FieldChange): string {
  const { before, after } = change;
  const [labels, people] = [namesChanged(change, 'labels'), namesChanged(change, 'assignees')];
  const plainlyClosed = after.state === 'closed' && after.close_reason === 'completed';
  const parts: [unknown, (it: string) => string][] = [
    [after.state === 'open', (it) => `reopened ${it}`],
    [
      after.state === 'closed' || after.close_reason,
      (it) => `closed ${it}${plainlyClosed ? '' : closedAs(after.close_reason)}`,
    ],
    [after.status, (it) => `moved ${it} to ${after.status}`],
    ...Object.entries(after.fields ?? {}).map(([name, value]): [unknown, (it: string) => string] => [
      true,
      (it) =>
        value === null ? `cleared ${name} of ${it}` : `set ${name} of ${it} to ${shorten(fieldText(value), 100)}`,
    ]),
    [after.title, (it) => `renamed ${it}`],
    [after.body !== undefined, (it) => `changed the description of ${it}`],
    [labels.added.length, (it) => `added ${theNamed('label', labels.added)} to ${it}`],
    [labels.removed.length, (it) => `removed ${theNamed('label', labels.removed)} from ${it}`],
    [people.added.length, (it) => `assigned ${it} to ${listOf(people.added)}`],
    [people.removed.length, (it) => `unassigned ${listOf(people.removed)} from ${it}`],
    [after.milestone, (it) => `moved ${it} to the milestone ${after.milestone}`],
    [after.milestone === null, (it) => `took ${it} out of the milestone ${before.milestone}`],
  ];
  return capitalised(listOf(parts.filter(([applies]) => applies).map(([, word], at) => word(at ? 'it' : key))));
}

/** The parts of a planned change that the issue does not show: "the label ui", "the new milestone". */
export function notMade(planned: FieldChange, now: IssueFields): string[] {
  const names = (field: 'labels' | 'assignees', noun: string) => {
    const { added, removed } = namesChanged(planned, field);
    const missing = namesChanged({ before: now, after: { [field]: added } }, field).added;
    const left = removed.filter((name) => now[field].includes(name));
    return [
      ...(missing.length > 0 ? [theNamed(noun, missing)] : []),
      ...(left.length > 0 ? [`the removal of ${theNamed(noun, left)}`] : []),
    ];
  };
  const others = (['title', 'body', 'milestone', 'state', 'close_reason', 'status'] as const).filter(
    (field) => planned.after[field] !== undefined && isSame(field, now, planned.before),
  );
  const moved = differingFields(now.fields, planned.before.fields);
  const fields = Object.keys(planned.after.fields ?? {}).filter((name) => !moved.includes(name));
  return [
    ...fields.map((name) => `the change of ${name}`),
    ...names('labels', 'label'),
    ...names('assignees', 'assignee'),
    ...others.map((field) => `the change of ${FIELD_NAMES[field]}`),
  ];
}
