import { type CustomFields, hasName, type Issue, type IssueFilter } from './issue.js';
import { distinct, lacking } from './issue-draft.js';
import type { Target } from './project.js';
import type { Change } from './workflow.js';

/** The most issues that one preview holds. It keeps a preview near a tenth of Temporal's payload limit. */
export const BULK_CAP = 500;

const FIELDS = [
  'title',
  'body',
  'milestone',
  'labels',
  'assignees',
  'state',
  'close_reason',
  'status',
  'fields',
] as const;
export type Field = (typeof FIELDS)[number];
export type IssueFields = Pick<Issue, Field>;

/** A change to a list of names. `set` replaces the list; otherwise the names that are not mentioned stay. */
export interface NamesEdit {
  add?: string[];
  remove?: string[];
  set?: string[];
}

/** What to make of an issue. Anything left out stays as it is. */
export interface IssueEdit extends Partial<Omit<IssueFields, 'labels' | 'assignees'>> {
  /** Added to the end of the body. */
  append?: string;
  labels?: NamesEdit;
  /** `me` is the user. */
  assignees?: NamesEdit;
  /** Also links the issue as a duplicate of this one. Only `state` closes it. */
  duplicate_of?: number;
  /** Posted when the edit changes a field. */
  comment?: string;
}

/** Issues by number, or all that fit a filter, which `noun` ("open issue") and `conditions` put into words. */
export type Selection =
  { numbers: number[] } | { filter: IssueFilter; query?: string; noun: string; conditions: string };

export interface EditRequest {
  target: Target;
  selection: Selection;
  edit: IssueEdit;
  /** Opens the preview: "Close". */
  verb: string;
}

/** The fields that an edit changes, on both sides. Both are empty when it changes nothing. */
export interface FieldChange {
  before: Partial<IssueFields>;
  after: Partial<IssueFields>;
}

/** Where issues are, with the names that a reply needs. */
export type NamedPlace = Target & { name: string; tracker: string };

export type IssueBrief = Pick<Issue, 'number' | 'key' | 'title' | 'url'>;

/** Edits that are stored and waiting for their preview. `changes` are in the order of the stored edits. */
export interface StagedEdits {
  id: string;
  target: Target;
  changes: Change[];
}

/** How one previewed edit ended. */
export interface EditOutcome {
  issue: IssueBrief;
  status: 'changed' | 'skipped' | 'failed';
  /** Why it was skipped or failed, or the part of it that was not made. */
  note?: string;
}

export interface BulkResult {
  place: NamedPlace;
  outcomes: EditOutcome[];
  /** How many the user took out of the preview. */
  left_out: number;
}

export const briefOf = ({ number, key, title, url }: IssueBrief): IssueBrief => ({ number, key, title, url });

export const fieldsIn = (fields: Partial<IssueFields>): Field[] => FIELDS.filter((name) => fields[name] !== undefined);

const pick = (from: Partial<IssueFields>, names: readonly Field[]): Partial<IssueFields> =>
  Object.fromEntries(names.map((name) => [name, from[name]]));

export const fieldsOf = (issue: IssueFields): IssueFields => {
  const { title, body, milestone, labels, assignees, state, close_reason, status, fields } = issue;
  return { title, body, milestone, labels, assignees, state, close_reason, status, fields };
};

const valuesOf = (fields: CustomFields | undefined, names: string[]): CustomFields =>
  Object.fromEntries(names.map((name) => [name, fields?.[name] ?? null]));

/** The custom fields named in `other` for which `one` has another value. */
export function differingFields(one: CustomFields = {}, other: CustomFields = {}): string[] {
  const plain = (value: CustomFields[string] = null) => JSON.stringify([value ?? []].flat().sort());
  return Object.keys(other).filter((name) => plain(one[name]) !== plain(other[name]));
}

export function isSame(field: Field, one: Partial<IssueFields>, other: Partial<IssueFields>): boolean {
  if (field === 'fields') return differingFields(one.fields, other.fields).length === 0;
  const [a, b] = [one[field], other[field]];
  if (Array.isArray(a) && Array.isArray(b)) return lacking(a, b).length + lacking(b, a).length === 0;
  return field === 'milestone' ? one.milestone?.toLowerCase() === other.milestone?.toLowerCase() : a === b;
}

function changeTo(from: Partial<IssueFields>, to: Partial<IssueFields>): FieldChange {
  const changed = fieldsIn(to).filter((name) => !isSame(name, from, to));
  const names = differingFields(from.fields, to.fields);
  const side = (of: Partial<IssueFields>) => pick({ ...of, fields: valuesOf(of.fields, names) }, changed);
  return { before: side(from), after: side(to) };
}

const editNames = (names: string[], { add = [], remove = [], set = names }: NamesEdit = {}) =>
  lacking(distinct([...set, ...add]), remove);

/** What the edit would change. Closing a closed issue keeps its reason, unless the edit gives one. */
export function plannedChange(issue: IssueFields, edit: IssueEdit): FieldChange {
  const keptReason = issue.state === 'closed' ? issue.close_reason : 'completed';
  return changeTo(issue, {
    ...edit,
    body: edit.append ? `${(edit.body ?? issue.body).trimEnd()}\n\n${edit.append}`.trimStart() : edit.body,
    labels: editNames(issue.labels, edit.labels),
    assignees: editNames(issue.assignees, edit.assignees),
    close_reason: edit.state && (edit.state === 'open' ? null : (edit.close_reason ?? keptReason)),
  });
}

/** The part of a planned change that the tracker now shows. A name that someone else added meanwhile is not in it. */
export function madeChange({ before, after }: FieldChange, now: IssueFields): FieldChange {
  const made = pick({ ...now, fields: valuesOf(now.fields, Object.keys(after.fields ?? {})) }, fieldsIn(after));
  for (const field of ['labels', 'assignees'] as const) {
    const [was, wanted] = [before[field], after[field]];
    if (!was || !wanted) continue;
    const kept = was.filter((name) => hasName(wanted, name) || hasName(now[field], name));
    made[field] = [...kept, ...lacking(now[field], was).filter((name) => hasName(wanted, name))];
  }
  return changeTo(before, made);
}

/** Closing and reopening also change an issue's status, which an undo must bring back. */
export function withStatus(made: FieldChange, was: IssueFields, now: IssueFields): FieldChange {
  if (was.status === now.status || !(made.after.state ?? made.after.close_reason)) return made;
  return { before: { ...made.before, status: was.status }, after: { ...made.after, status: now.status } };
}

/** The names that a change adds to a list, and those it removes. */
export function namesChanged({ before, after }: FieldChange, field: 'labels' | 'assignees') {
  const [was = [], is = []] = [before[field], after[field]];
  return { added: lacking(is, was), removed: lacking(was, is) };
}

/** The fields in which the issue is at neither end of the change, nor on the way between them. */
export function changedByOthers({ before, after }: FieldChange, now: IssueFields): Field[] {
  return fieldsIn(after).filter((field) => {
    if (field !== 'labels' && field !== 'assignees') return !isSame(field, now, before) && !isSame(field, now, after);
    const [was = [], is = []] = [before[field], after[field]];
    const untouched = was.filter((name) => hasName(is, name));
    return lacking(untouched, now[field]).length + lacking(now[field], [...was, ...is]).length > 0;
  });
}
