import { type ZodType, z } from 'zod';
import { allowsNull, branches, type JsonSchema } from './strict-schema.js';

const fields = z.record(z.string(), z.unknown());

/** A model writes null for an optional field that it leaves out, and zod wants the field absent. */
function dropNulls(value: unknown, schemas: unknown[]): unknown {
  const shapes = schemas.flatMap(branches);
  if (Array.isArray(value)) {
    const items = shapes.map((shape) => shape.items);
    return value.map((item) => dropNulls(item, items));
  }
  const { data: object } = fields.safeParse(value);
  if (!object) return value;

  const fitting = shapes.filter(({ properties = {} }) =>
    Object.entries(properties).every(([name, field]) => {
      const tag = typeof field === 'object' ? field.const : undefined;
      return tag === undefined || tag === (object[name] ?? tag);
    }),
  );
  const kept = Object.entries(object).flatMap(([name, item]) => {
    const declared = fitting.flatMap((shape) => shape.properties?.[name] ?? []);
    const leftOut = item === null && declared.length > 0 && !declared.some(allowsNull);
    return leftOut ? [] : [[name, dropNulls(item, declared)]];
  });
  return Object.fromEntries(kept);
}

/** Local models put their reasoning, a sentence or a code fence around the object. */
function findObject(text: string): unknown {
  const answer = text.replace(/^\s*<think>.*?<\/think>/s, '');
  try {
    return JSON.parse(answer.slice(answer.indexOf('{'), answer.lastIndexOf('}') + 1));
  } catch {
    return undefined;
  }
}

export interface AnswerFormat<T> {
  schema: JsonSchema;
  /** Undefined unless the text holds a valid answer. */
  read(text: string): { value: T } | undefined;
}

/** Providers want an object at the root, so any other answer travels as `{ "answer": ... }`. */
export function answerFormat<T>(wanted: ZodType<T>): AnswerFormat<T> {
  const toJson = (root: ZodType) => z.toJSONSchema(root, { io: 'input', unrepresentable: 'any' });
  const plain = toJson(wanted);
  const wrapped = plain.type === 'object' ? undefined : z.object({ answer: wanted });
  const schema = wrapped ? toJson(wrapped) : plain;
  const parser = wrapped?.transform(({ answer }) => answer) ?? wanted;
  return {
    schema,
    read(text) {
      const parsed = parser.safeParse(dropNulls(findObject(text), [schema]));
      return parsed.success ? { value: parsed.data } : undefined;
    },
  };
}
