import { z } from 'zod';

export type Schema = z.core.JSONSchema.JSONSchema;

export const COMPONENTS = '#/components/schemas/';

const isNoise = (key: string, value: unknown) =>
  (typeof value === 'string' && ['$schema', 'id', 'ask', 'refers'].includes(key)) ||
  (typeof value === 'number' && Math.abs(value) === Number.MAX_SAFE_INTEGER);

/** Without Piper's own keywords, which strict readers refuse, and the bounds that zod gives every integer. */
export const plainSchema = (schema: object): Schema =>
  JSON.parse(JSON.stringify(schema), (key, value) => (isNoise(key, value) ? undefined : value));

/** Converts schemas, and gathers those with an `id` so that each is written once. */
export function createComponents() {
  const schemas: Record<string, Schema> = {};

  // As input, an object allows other fields, so a later release can add some to a reply.
  function convert(schema: z.ZodType): Schema {
    // Wrapped, so that a schema with an id becomes a reference at the top as well.
    const wrapped = z.toJSONSchema(z.array(schema), { io: 'input', unrepresentable: 'any' });
    const { items, $defs } = JSON.parse(JSON.stringify(plainSchema(wrapped)).replaceAll('"#/$defs/', `"${COMPONENTS}`));
    Object.assign(schemas, $defs);
    return items;
  }

  return { schemas, convert };
}
