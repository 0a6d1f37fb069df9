import { z } from 'zod';
import { PiperError } from '../../../domain/errors.js';
import { type CustomFields, fieldText, hasName } from '../../../domain/issue.js';
import { listOf } from '../../../domain/words.js';
import { named } from '../remote.js';
import { adfNode, fromAdf } from './adf-read.js';
import { toAdf } from './adf-write.js';
import type { JiraProject } from './project.js';
import type { RawIssue } from './records.js';

const schema = z.object({ type: z.string(), items: z.string().optional(), custom: z.string().optional() });
const choice = z.object({ id: z.string(), name: z.string().optional(), value: z.string().optional() });
const field = z.object({ name: z.string(), schema, allowedValues: z.array(z.unknown()).default([]) });
type Field = z.infer<typeof field> & { fieldId: string };
type Value = CustomFields[string];

/** Jira's own fields that Piper has no argument for, and so sets like custom ones. */
const SYSTEM = ['priority', 'components', 'duedate', 'issuetype', 'environment', 'versions'];
const CHOICES = ['option', 'priority', 'component', 'version', 'issuetype'];
const KINDS = ['string', 'number', 'date', 'user', ...CHOICES];

const isOffered = (id: string) => id.startsWith('customfield_') || SYSTEM.includes(id);
const kindOf = ({ type, items }: z.infer<typeof schema>) => items ?? type;
const choiceName = ({ name, value }: z.infer<typeof choice>) => value ?? name ?? '';

/** Two fields can have one name. */
function labelOf(id: string, names: Record<string, string>): string {
  const name = names[id] ?? id;
  return Object.values(names).filter((other) => other === name).length > 1 ? `${name} (${id})` : name;
}

const shown = z.union([
  z.string(),
  z.number(),
  z.object({ displayName: z.string() }).transform(({ displayName }) => displayName),
  choice.transform(choiceName),
  adfNode.transform(fromAdf),
]);
const shownValue = z.union([shown, z.array(shown.transform(String))]);

export function readFields({ fields, names, schema: schemas }: RawIssue): CustomFields {
  const entries = Object.keys(fields).flatMap((id) => {
    const kind = schema.safeParse(schemas[id]).data;
    // Rank is Jira's own bookkeeping.
    const known = kind && KINDS.includes(kindOf(kind)) && !kind.custom?.includes('rank');
    const value = isOffered(id) && known ? shownValue.safeParse(fields[id]).data : undefined;
    return value === undefined || fieldText(value) === '' ? [] : [[labelOf(id, names), value]];
  });
  return Object.fromEntries(entries);
}

function fieldCalled(offered: Field[], given: string): Field {
  const id = /customfield_\d+/.exec(given)?.[0] ?? given;
  const byId = offered.filter(({ fieldId }) => fieldId === id);
  const [found, second] = byId.length > 0 ? byId : offered.filter(({ name }) => hasName([name], given));
  if (found && !second) return found;
  const advice = found
    ? `Several have that name, so give its id: ${found.fieldId} or ${second?.fieldId}.`
    : `This kind of issue has ${listOf(offered.slice(0, 30).map(({ name }) => name)) || 'none'}.`;
  throw new PiperError('invalid', `Jira has no one field "${given}" to set here. ${advice}`);
}

/** One value as it will read back, and as Jira takes it. */
async function convertOne(project: JiraProject, { name, fieldId, schema, allowedValues }: Field, given: string) {
  const refuse = (wanted: string) => new PiperError('invalid', `${name} takes ${wanted}, and "${given}" is not.`);
  const kind = kindOf(schema);
  if (kind === 'number') {
    if (!given.trim() || !Number.isFinite(Number(given))) throw refuse('a number');
    return [Number(given), Number(given)] as const;
  }
  if (kind === 'date' && !z.iso.date().safeParse(given).success) throw refuse('a date such as 2026-03-31');
  if (kind === 'user') {
    const [person] = await project.people.all([given === 'me' ? (await project.myself()).displayName : given]);
    return [person?.name ?? given, { accountId: person?.id }] as const;
  }
  if (CHOICES.includes(kind)) {
    const choices = z.array(choice).catch([]).parse(allowedValues);
    const found = named(choices, given, choiceName);
    if (!found) throw refuse(`one of ${listOf(choices.slice(0, 30).map(choiceName), 'or')}`);
    return [choiceName(found), { id: found.id }] as const;
  }
  if (!KINDS.includes(kind))
    throw new PiperError('unsupported', `Piper cannot set a field like ${name}. Set it in Jira.`);
  const isRich = fieldId === 'environment' || schema.custom?.endsWith(':textarea');
  return [given, isRich ? toAdf(given) : given] as const;
}

async function convert(project: JiraProject, one: Field, value: Value): Promise<readonly [Value, unknown]> {
  const isList = one.schema.type === 'array';
  if (fieldText(value) === '') return [null, isList ? [] : null];
  if (!isList) return convertOne(project, one, fieldText(value));
  const items = Array.isArray(value) ? value : fieldText(value).split(/\s*,\s*/);
  const pairs = await Promise.all(items.map((item) => convertOne(project, one, item)));
  return [pairs.map(([read]) => String(read)), pairs.map(([, sent]) => sent)];
}

/** Where two names mean one field, the later stands: a request's own value over the project's default. */
async function convertAll(project: JiraProject, all: Field[], given: CustomFields) {
  const offered = all.filter(({ fieldId }) => isOffered(fieldId));
  const wanted = new Map(Object.entries(given).map(([name, value]) => [fieldCalled(offered, name), value]));
  const read: CustomFields = {};
  const sent: Record<string, unknown> = {};
  for (const [one, value] of wanted) [read[one.fieldId], sent[one.fieldId]] = await convert(project, one, value);
  return { read, sent };
}

export async function fieldsForEdit(project: JiraProject, { key, names }: RawIssue, given: CustomFields) {
  const meta = await project.api.json(z.object({ fields: z.record(z.string(), field) }), `/issue/${key}/editmeta`);
  const all = Object.entries(meta.fields).map(([fieldId, one]) => ({ ...one, fieldId }));
  const { read, sent } = await convertAll(project, all, given);
  return { read: Object.fromEntries(Object.entries(read).map(([id, value]) => [labelOf(id, names), value])), sent };
}

const createMeta = z.object({ total: z.number(), fields: z.array(field.extend({ fieldId: z.string() })) });

/** The type of a new issue with its custom fields, and whether its form has a field. */
export async function fieldsForCreate(project: JiraProject, labels: string[], given: CustomFields = {}) {
  const isType = (name: string) => /^(?:issue ?|work )?type$/i.test(name);
  const asked = Object.entries(given).findLast(([name]) => isType(name))?.[1];
  const types = (await project.details()).issueTypes.filter(({ subtask }) => !subtask);
  const typeCalled = (name: string) => named(types, name, (type) => type.name);
  const usual = (hasName(labels, 'bug') && typeCalled('Bug')) || typeCalled('Task');
  const type = asked
    ? typeCalled(fieldText(asked))
    : (usual ?? types.find(({ hierarchyLevel }) => hierarchyLevel === 0));
  if (!type) {
    throw new PiperError(
      'invalid',
      `Give "Issue Type" as ${listOf(
        types.map(({ name }) => name),
        'or',
      )}.`,
    );
  }

  const all: Field[] = [];
  for (let more = true; more; ) {
    const query = { startAt: all.length, maxResults: 200 };
    const page = await project.api.json(createMeta, `/issue/createmeta/${project.key}/issuetypes/${type.id}`, {
      query,
    });
    more = all.push(...page.fields) < page.total && page.fields.length > 0;
  }
  const { sent } = await convertAll(
    project,
    all,
    Object.fromEntries(Object.entries(given).filter(([name]) => !isType(name))),
  );
  return {
    fields: { ...sent, issuetype: { id: type.id } },
    has: (id: string) => all.some(({ fieldId }) => fieldId === id),
  };
}
