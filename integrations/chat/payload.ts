import type { z } from 'zod';

/** A request's JSON, or undefined when it has none that fits the schema. */
export function payloadOf<T>(schema: z.ZodType<T>, body: Buffer): T | undefined {
  try {
    return schema.parse(JSON.parse(String(body)));
  } catch {
    return undefined;
  }
}
