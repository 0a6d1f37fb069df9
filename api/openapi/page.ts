import { escapeHtml } from '../notice.js';
import type { Document, Operation } from './document.js';
import { COMPONENTS, type Schema } from './json-schema.js';

const STYLE = `
html{color-scheme:light dark;--line:#8884;--soft:light-dark(#5b6070,#a0a4b4);--accent:light-dark(#4a53c4,#a3aaff)}
body{font:15px/1.5 system-ui,sans-serif;margin:0 auto;max-width:72rem;padding:1.5rem;display:grid;gap:0 3rem}
@media(min-width:52rem){body{grid-template-columns:13rem 1fr}nav{position:sticky;top:1rem;max-height:95vh;overflow:auto;align-self:start}nav a{display:block}}
main{min-width:0}nav a{margin-right:.75rem;text-decoration:none}a{color:var(--accent)}
h1{margin:0}h2{margin:2.5rem 0 .5rem;font-size:1.1rem}h3{margin:1rem 0 .25rem;font-size:.85rem;color:var(--soft)}
details,section{border-top:1px solid var(--line);padding:.5rem 0}summary{cursor:pointer;overflow-wrap:anywhere}summary span,small{color:var(--soft)}
summary b{display:inline-block;width:4rem;font-size:.8rem;color:var(--accent)}code{font:.9em ui-monospace,monospace}
table{width:100%;border-collapse:collapse;table-layout:fixed}td{padding:.25rem .75rem .25rem 0;vertical-align:top;overflow-wrap:anywhere}td:last-child{width:42%}`;

const asSchema = (value: unknown): Schema => (value && typeof value === 'object' ? { ...value } : {});
const anchorOf = (tag: string) => `tag-${tag.replace(/\W+/g, '-')}`;

function typeOf(schema: Schema): string {
  const { $ref, enum: options, anyOf = schema.oneOf, type = 'any', items, format } = schema;
  const name = $ref && escapeHtml($ref.slice(COMPONENTS.length));
  if (name) return `<a href="#type-${name}">${name}</a>`;
  if (options) return options.map((option) => `<code>${escapeHtml(String(option))}</code>`).join(', ');
  if (anyOf) return anyOf.map(typeOf).join(' or ');
  return type === 'array' ? `list of ${typeOf(asSchema(items))}` : escapeHtml(format ?? [type].flat().join(' or '));
}

function row(name: string, schema: Schema, required: boolean, description = schema.description): string {
  const { minimum, maximum, maxLength, default: usual } = schema;
  const notes = [
    description,
    minimum !== undefined && maximum !== undefined && `${minimum} to ${maximum}`,
    maxLength && `Up to ${maxLength} characters`,
    usual !== undefined && `Default: ${JSON.stringify(usual)}`,
  ];
  const label = `<code>${escapeHtml(name)}</code>${required ? ' <small>required</small>' : ''}`;
  return `<tr><td>${label}<td>${typeOf(schema)}<td>${escapeHtml(notes.filter(Boolean).join('. '))}`;
}

/** An object's fields, and below each those of any object that it holds. */
function rowsOf(schema: Schema, prefix = ''): string[] {
  const held = [schema.items, ...(schema.anyOf ?? [])].flatMap((inner) =>
    inner ? rowsOf(asSchema(inner), prefix) : [],
  );
  const own = Object.entries(schema.properties ?? {}).flatMap(([name, field]) => [
    row(prefix + name, asSchema(field), schema.required?.includes(name) ?? false),
    ...rowsOf(asSchema(field), `${prefix}${name}.`),
  ]);
  return [...own, ...held];
}

const table = (heading: string, rows: string[]) =>
  rows.length > 0 ? `<h3>${escapeHtml(heading)}</h3><table>${rows.join('')}</table>` : '';

function operationHtml(method: string, path: string, operation: Operation): string {
  const { operationId, summary, description = '', parameters, requestBody, responses } = operation;
  const given = (place: string) =>
    parameters.filter((one) => one.in === place).map((one) => row(one.name, one.schema, one.required, one.description));
  const replies = Object.entries(responses).flatMap(([status, { description, content }]) =>
    Object.values(content).map(({ schema }) => row(status, schema, false, description)),
  );
  return [
    `<details><summary><b>${method.toUpperCase()}</b><code>${escapeHtml(path)}</code> <span>${escapeHtml(summary)}</span></summary>`,
    `<p id="${escapeHtml(operationId)}">${escapeHtml(description)} <small>Operation <code>${escapeHtml(operationId)}</code></small></p>`,
    table('Query', given('query')),
    table('Headers', given('header')),
    ...Object.entries(requestBody?.content ?? {}).map(([type, { schema }]) => table(`Body (${type})`, rowsOf(schema))),
    table('Replies', replies),
    '</details>',
  ].join('');
}

/** The document as one page, with no script and nothing to fetch. */
export function referencePage({ info, servers, paths, components }: Document): string {
  const sections = new Map<string, string>();
  for (const [path, methods] of Object.entries(paths)) {
    for (const [method, operation] of Object.entries(methods)) {
      const [tag = ''] = operation.tags;
      sections.set(tag, (sections.get(tag) ?? '') + operationHtml(method, path, operation));
    }
  }
  const types = Object.entries(components.schemas)
    .sort(([a], [b]) => a.localeCompare(b))
    .map(([name, schema]) => {
      const heading = `<code>${escapeHtml(name)}</code> <small>${typeOf(schema)}</small>`;
      return `<section id="type-${escapeHtml(name)}">${heading}<table>${rowsOf(schema).join('')}</table></section>`;
    });
  sections.set('types', types.join(''));
  return [
    '<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">',
    `<title>API reference · Piper</title><style>${STYLE}</style><nav aria-label="Sections">`,
    ...[...sections.keys()].map((tag) => `<a href="#${anchorOf(tag)}">${escapeHtml(tag)}</a> `),
    `</nav><main><h1>Piper's API <small>${escapeHtml(info.version)}</small></h1><p>${escapeHtml(info.description)}</p>`,
    `<p>Paths are below <code>${escapeHtml(servers[0]?.url ?? '')}</code>. For tools: <a href="/api/v1/openapi.json">openapi.json</a>.</p>`,
    ...[...sections].map(([tag, html]) => `<h2 id="${anchorOf(tag)}">${escapeHtml(tag)}</h2>${html}`),
    '</main>',
  ].join('');
}
