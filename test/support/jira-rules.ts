import fullSchema from '@atlaskit/adf-schema/json-schema/v1/full.json' with { type: 'json' };
import { Ajv } from 'ajv';
import { refuse } from './tracker-fake.js';

const { $schema, ...adfSchema } = fullSchema;
let validate;

/** By Atlassian's own schema, and within Jira's limit. */
export function isAdf(doc): boolean {
  validate ??= new Ajv({ strict: false }).compile(adfSchema);
  return validate(doc) && JSON.stringify(doc).length <= 32_767;
}

export const bad = (field: string, fault: string) => refuse(400, { errorMessages: [], errors: { [field]: fault } });
export const missing = (what: string) => refuse(404, { errorMessages: [`${what} does not exist.`], errors: {} });

const textOf = (node) => (typeof node === 'string' ? node : (node?.text ?? node?.content?.map(textOf).join(' ') ?? ''));
const STRING = String.raw`"(?:[^"\\]|\\["\\])*"`;
const TIMES = { updated: 'updated', created: 'created', statusCategoryChangedDate: 'statuscategorychangedate' };

/** The text of a `~` is a query of its own, in which only a quoted phrase is free of operators. */
function matchesText(field, literal) {
  const phrase = /^"([^"\\]+)"$/.exec(JSON.parse(literal))?.[1] ?? bad('jql', `Unable to parse the text ${literal}`);
  return (issue) =>
    ` ${textOf(issue[field])
      .toLowerCase()
      .replace(/[^\p{L}\p{N}._-]+/gu, ' ')} `.includes(` ${phrase} `);
}

const CLAUSES = [
  [`project = (${STRING})`, (key) => (issue) => issue.project === JSON.parse(key)],
  ['statusCategory (!?)= Done', (not) => (issue) => (issue.status.statusCategory.key === 'done') === !not],
  [
    `labels = (${STRING})`,
    (name) => (issue) => issue.labels.some((one) => one.toLowerCase() === JSON.parse(name).toLowerCase()),
  ],
  ['assignee IS EMPTY', () => (issue) => !issue.assignee],
  [`assignee = (${STRING})`, (id) => (issue) => issue.assignee?.accountId === JSON.parse(id)],
  [String.raw`fixVersion = (\d+)`, (id) => (issue) => issue.fixVersions.some((version) => version.id === id)],
  [
    String.raw`(updated|created|statusCategoryChangedDate) (>=|<) (\d+)`,
    (field, sign, ms) => (issue) => Date.parse(issue[TIMES[field]]) < Number(ms) === (sign === '<'),
  ],
  [
    String.raw`\(summary ~ (${STRING}) OR description ~ (${STRING})\)`,
    (one, other) => {
      const tests = [matchesText('summary', one), matchesText('description', other)];
      return (issue) => tests.some((test) => test(issue));
    },
  ],
];

/** Runs the part of JQL that Piper uses. Anything else is an error, as is a query with no restriction. */
export function runJql(jql: string, issues) {
  const [, where, by, direction] = /^(.+?)(?: ORDER BY (key|created|updated) (ASC|DESC))?$/s.exec(jql);
  const tests = [];
  for (let rest = where; rest; ) {
    const at = (form) => new RegExp(`^${form}(?: AND |$)`).exec(rest);
    const [form, build] = CLAUSES.find(([one]) => at(one)) ?? bad('jql', `Error in the JQL Query at ${rest}`);
    const [clause, ...values] = at(form);
    tests.push(build(...values));
    rest = rest.slice(clause.length);
  }
  const rank = (issue) => (by === 'created' || by === 'updated' ? Date.parse(issue[by]) : issue.number);
  return issues
    .filter((issue) => tests.every((test) => test(issue)))
    .sort((a, b) => (rank(a) - rank(b)) * (direction === 'ASC' ? 1 : -1));
}

const status = (name, key) => ({ name, statusCategory: { key } });
export const STATUSES = [
  status('To Do', 'new'),
  status('In Progress', 'indeterminate'),
  status('In Review', 'indeterminate'),
  status('Done', 'done'),
];
export const RESOLUTIONS = ['Done', "Won't Do", 'Duplicate'].map((name, index) => ({ id: String(index + 1), name }));
export const TYPES = [
  { id: '1', name: 'Epic', subtask: false, hierarchyLevel: 1 },
  { id: '2', name: 'Task', subtask: false, hierarchyLevel: 0 },
  { id: '3', name: 'Bug', subtask: false, hierarchyLevel: 0 },
  { id: '4', name: 'Subtask', subtask: true, hierarchyLevel: -1 },
];

const options = (...values) => values.map((value, index) => ({ id: String(index + 20), value }));
export const FIELDS = {
  labels: { name: 'Labels', schema: { type: 'array', items: 'string' } },
  assignee: { name: 'Assignee', schema: { type: 'user' } },
  duedate: { name: 'Due date', schema: { type: 'date' } },
  customfield_1: { name: 'Story Points', schema: { type: 'number' } },
  customfield_2: { name: 'Severity', schema: { type: 'option' }, allowedValues: options('Minor', 'Major') },
  customfield_3: {
    name: 'Platforms',
    schema: { type: 'array', items: 'option' },
    allowedValues: options('iOS', 'Web'),
  },
  customfield_4: {
    name: 'Notes',
    schema: { type: 'string', custom: 'com.atlassian.jira.plugin.system.customfieldtypes:textarea' },
  },
  customfield_5: { name: 'Sprint', schema: { type: 'array', items: 'json' } },
  customfield_6: { name: 'Area', schema: { type: 'string' } },
  customfield_7: { name: 'Area', schema: { type: 'string' } },
};

/** A value as Jira stores it, if it is in the one form that its field takes. */
export function storedValue(id, value) {
  const { schema, allowedValues } =
    FIELDS[id] ?? bad(id, 'Field cannot be set. It is not on the appropriate screen, or unknown.');
  const one = (item) => {
    if (allowedValues) return allowedValues.find((option) => option.id === item.id) ?? bad(id, 'Specify a valid id');
    const fits = schema.custom ? isAdf(item) : typeof item === (schema.type === 'number' ? 'number' : 'string');
    return fits && !(id === 'labels' && /\s/.test(item)) ? item : bad(id, 'The value is not valid');
  };
  return schema.type === 'array' ? value.map(one) : value === null ? null : one(value);
}
