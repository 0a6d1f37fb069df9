import type { Project } from '../../domain/project.js';
import type { Args } from '../../domain/reply.js';
import { humanize } from '../lib/format.js';
import { useRead } from '../lib/query.js';
import type { Schema } from '../lib/types.js';
import { Field } from '../ui/form.js';

const LONG_TEXT = /^(body|description|comment|append)$/;
const RARE = /^(project_id|repository|limit|offset)$/;
const FIRST_FIELDS = 3;

export interface Argument {
  /** With a dot for a field of an object: `tracker.provider`. */
  name: string;
  type: string;
  required: boolean;
  schema: Schema;
}

function typeOf(schema: Schema): string {
  const types = (schema.anyOf ?? [schema]).flatMap(({ type }) => type ?? []);
  return types.includes('string') ? 'string' : (types[0] ?? 'string');
}

/** A field for each argument, the required ones first. A project is picked from a list, so its name needs no field. */
export function argumentsOf({ properties = {}, required = [] }: Schema, prefix = ''): Argument[] {
  return Object.entries(properties)
    .filter(([name]) => !(name === 'project' && 'project_id' in properties))
    .flatMap(([name, schema]) =>
      schema.properties
        ? argumentsOf({ properties: schema.properties }, `${name}.`)
        : { name: prefix + name, type: typeOf(schema), required: required.includes(name), schema },
    )
    .sort((a, b) => Number(b.required) - Number(a.required));
}

function parse({ type }: Argument, text: string): unknown {
  if (type === 'array') return text.split(',').flatMap((item) => item.trim() || []);
  if (type === 'integer' || type === 'number') return Number(text);
  return type === 'boolean' ? text === 'true' : text;
}

/** What a form holds, as a command takes it. An empty field is left out, unless it was emptied and may be empty. */
export function argsFrom(fields: Argument[], values: Record<string, string>, given: Args): Args {
  const args: Args = {};
  for (const field of fields) {
    const text = values[field.name]?.trim() ?? '';
    if (!text && !(given[field.name] && LONG_TEXT.test(field.name))) continue;
    const [outer = '', inner] = field.name.split('.');
    args[outer] = inner ? { ...Object(args[outer]), [inner]: parse(field, text) } : parse(field, text);
  }
  return args;
}

function Select(props: { id: string; name: string; chosen: string; options: string[][]; required?: boolean }) {
  const { chosen, options, ...attributes } = props;
  return (
    <select {...attributes}>
      {options.map(([value, label]) => (
        <option key={value} value={value} selected={value === chosen}>
          {label}
        </option>
      ))}
    </select>
  );
}

function ProjectField({ chosen }: { chosen: string }) {
  const projects = useRead<{ projects: Project[] }>('list_projects', { status: 'all', limit: 100 }).value?.data
    ?.projects;
  const options = projects?.map(({ id, name }) => [id, name]) ?? (chosen ? [[chosen, 'This project']] : []);
  return (
    <Field label="Project">
      {(attributes) => (
        <Select
          {...attributes}
          name="project_id"
          chosen={chosen}
          options={[['', 'Your default project'], ...options]}
        />
      )}
    </Field>
  );
}

function ArgumentField({ field, given }: { field: Argument; given: unknown }) {
  const { name, type, required, schema } = field;
  const initial = Array.isArray(given) ? given.join(', ') : String(given ?? '');
  if (name === 'project_id') return <ProjectField chosen={initial} />;
  // The page that opened the form has already said which one.
  if (schema.refers && initial) return <input type="hidden" name={name} value={initial} />;
  const choices =
    type === 'boolean'
      ? [
          ['true', 'Yes'],
          ['false', 'No'],
        ]
      : schema.enum?.map((value) => [value, humanize(value)]);
  const hint = [schema.description, type === 'array' && 'Separate several with commas'].filter(Boolean).join('. ');
  const usual = String(schema.default ?? '');
  return (
    <Field label={name === 'body' ? 'Text' : humanize(name.replace('.', ' '))} hint={hint || undefined}>
      {(attributes) => {
        const common = { ...attributes, name, required };
        if (choices)
          return (
            <Select
              {...common}
              chosen={initial}
              options={[['', required ? 'Choose…' : usual ? `${humanize(usual)} (default)` : 'Not set'], ...choices]}
            />
          );
        const text = { ...common, defaultValue: initial, placeholder: usual, maxLength: schema.maxLength };
        if (LONG_TEXT.test(name)) return <textarea {...text} rows={name === 'description' ? 2 : 4} />;
        return type === 'integer' ? (
          <input {...text} type="number" min={schema.minimum} max={schema.maximum} />
        ) : (
          <input {...text} autoComplete="off" />
        );
      }}
    </Field>
  );
}

/** What is required or given, the project and the first few others, with the rest folded away. */
export function Fields({ fields, given }: { fields: Argument[]; given: Args }) {
  const first = fields.filter(({ name }) => !name.includes('.') && !RARE.test(name)).slice(0, FIRST_FIELDS);
  const isMain = (field: Argument) =>
    field.required || field.name === 'project_id' || field.name in given || first.includes(field);
  const show = (some: Argument[]) =>
    some.map((field) => <ArgumentField key={field.name} field={field} given={given[field.name]} />);
  const rest = fields.filter((field) => !isMain(field));
  return (
    <>
      {show(fields.filter(isMain))}
      {rest.length > 0 && (
        <details class="fold">
          <summary>More options</summary>
          <div class="stack">{show(rest)}</div>
        </details>
      )}
    </>
  );
}
