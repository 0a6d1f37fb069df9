import type { z } from 'zod';

export type JsonSchema = z.core.JSONSchema.JSONSchema;

/** OpenAI wants every field required, so an optional one becomes nullable. Anthropic takes it as it is. */
type OptionalFields = 'nullable' | 'optional';

const subschema = (schema: unknown): JsonSchema => (schema instanceof Object ? { ...schema } : {});

/** The alternatives of a union, or else the schema itself. */
export function branches(schema: unknown): JsonSchema[] {
  const { anyOf, oneOf, ...rest } = subschema(schema);
  return (anyOf ?? oneOf)?.flatMap(branches) ?? [rest];
}

export function allowsNull(schema: unknown): boolean {
  return branches(schema).some(({ type, enum: values }) => [type].flat().includes('null') || values?.includes(null));
}

/** Whether providers can enforce it. They take no open-ended objects, untyped values, tuples or recursion. */
function isEnforceable(schema: unknown): boolean {
  return branches(schema).every(({ type, properties, additionalProperties, items, prefixItems, enum: values }) => {
    if (type === 'object') return !additionalProperties && Object.values(properties ?? {}).every(isEnforceable);
    if (type === 'array') return !prefixItems && isEnforceable(items);
    return Boolean(type ?? values);
  });
}

function convert(schema: unknown, optional: OptionalFields): JsonSchema {
  const { type, description, properties, required, items, anyOf, oneOf, ...rest } = subschema(schema);
  const { const: constant, enum: values, additionalProperties: _closed, $schema: _dialect, ...limits } = rest;
  // Providers refuse bounds and patterns, so the model is told of them and they are checked locally.
  const note = [description, Object.keys(limits).length > 0 && JSON.stringify(limits)].filter(Boolean).join(' ');
  const strict: JsonSchema = { ...(type && { type }), ...(note && { description: note }) };
  const union = anyOf ?? oneOf;

  if (union) return { ...strict, anyOf: union.map((branch) => convert(branch, optional)) };
  if (values) return { ...strict, enum: values };
  if (constant !== undefined) return { ...strict, enum: [constant] };
  if (type === 'array') return { ...strict, items: convert(items, optional) };
  if (type !== 'object') return strict;

  const fields = Object.entries(properties ?? {}).map(([name, field]): [string, JsonSchema] => {
    const needsNull = optional === 'nullable' && !required?.includes(name) && !allowsNull(field);
    return [name, needsNull ? { anyOf: [convert(field, optional), { type: 'null' }] } : convert(field, optional)];
  });
  return {
    ...strict,
    properties: Object.fromEntries(fields),
    required: optional === 'nullable' ? fields.map(([name]) => name) : (required ?? []),
    additionalProperties: false,
  };
}

/** The schema in the subset that providers enforce, or undefined if it cannot be put that way. */
export function strictSchema(schema: JsonSchema, optional: OptionalFields): JsonSchema | undefined {
  return isEnforceable(schema) ? convert(schema, optional) : undefined;
}

/** The system prompt for a server that may not enforce the schema. */
export function describeSchema(system: string, schema: JsonSchema): string {
  return `${system}\n\nAnswer with one JSON object and nothing else. It must fit this JSON Schema:\n${JSON.stringify(schema)}`;
}
