import { z } from 'zod';
import { PiperError } from '../domain/errors.js';
import type { Args, EntityKind } from '../domain/reply.js';
import { count, listOf } from '../domain/words.js';
import type { Command } from './command.js';

/** Text that is not blank. */
export const text = (maxLength: number) => z.string().trim().min(1, 'must not be empty').max(maxLength);

/** The arguments of every list. */
export const paging = {
  limit: z.int().min(1).max(100).default(20).describe('How many to show'),
  offset: z.int().min(0).max(1_000_000).default(0).describe('How many to skip'),
};

/** "3 projects", or "21 to 40 of 57 projects" when the list is one page of more. */
export function pageCount(shown: number, total: number, offset: number, noun: string): string {
  if (shown === total) return count(total, noun);
  return `${shown ? `${offset + 1} to ${offset + shown}` : 'None'} of ${count(total, noun)}`;
}

/** One argument of a command, as help, the CLI and the LLM see it. */
export interface Argument {
  name: string;
  type: 'string' | 'number' | 'boolean' | 'array' | 'object';
  required: boolean;
  description: string;
  options?: string[];
  ask?: string;
  refers?: EntityKind;
}

const property = z.looseObject({
  type: z.unknown().optional(),
  description: z.string().default(''),
  enum: z.array(z.string()).optional(),
  ask: z.string().optional(),
  refers: z.custom<EntityKind>().optional(),
});

export const jsonSchemaOf = (command: Command) => z.toJSONSchema(command.args, { io: 'input', unrepresentable: 'any' });

const known = new WeakMap<Command, Argument[]>();

export function argumentsOf(command: Command): Argument[] {
  const cached = known.get(command);
  if (cached) return cached;
  const schema = jsonSchemaOf(command);
  const list = Object.entries(schema.properties ?? {}).map(([name, value]): Argument => {
    const { type, description, enum: options, ask, refers } = property.parse(value);
    const plain = type === 'number' || type === 'boolean' || type === 'array' || type === 'object' ? type : 'string';
    const required = schema.required?.includes(name) ?? false;
    return { name, type: type === 'integer' ? 'number' : plain, required, description, options, ask, refers };
  });
  known.set(command, list);
  return list;
}

function fromText({ type }: Argument, value: string): unknown {
  if (type === 'number') return value.trim() && Number.isFinite(Number(value)) ? Number(value) : value;
  if (type === 'boolean') return /^(true|yes|1)$/i.test(value) || (/^(false|no|0)$/i.test(value) ? false : value);
  if (type === 'string') return value;
  if (/^\s*[[{]/.test(value)) {
    try {
      return JSON.parse(value);
    } catch {
      // Not JSON after all: validation names the argument.
    }
  }
  return type === 'array' ? value.split(',').flatMap((item) => item.trim() || []) : value;
}

/** Gives their types to arguments that arrived as text: in a query string, a flag, an answer or from an LLM. */
export function coerceArgs(command: Command, args: Args): Args {
  const typed = { ...args };
  for (const argument of argumentsOf(command)) {
    const value = args[argument.name];
    if (typeof value === 'string') typed[argument.name] = fromText(argument, value);
  }
  return typed;
}

/** Parses input from outside, with an error that names each field at fault. */
export function validate<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  const parsed = schema.safeParse(input, { error: (issue) => (issue.input === undefined ? 'is required' : undefined) });
  if (parsed.success) return parsed.data;
  const fields = parsed.error.issues.map(({ path, message }) => ({ field: path.join('.') || 'body', message }));
  const faults = fields.slice(0, 10).map(({ field, message }) => `${field}: ${message}`);
  throw new PiperError('invalid', `Fix the request and send it again. ${faults.join('; ')}.`, { details: { fields } });
}

/** Refuses an argument that the command does not have, since dropping a misspelt one would lose it silently. */
export function validateArgs(command: Command, args: Args): Args {
  const names = Object.keys(command.args.shape);
  const unknown = Object.keys(args).filter((name) => !names.includes(name) && args[name] !== undefined);
  if (unknown.length > 0) {
    const takes = names.length > 0 ? `It takes ${listOf(names)}.` : 'It takes none.';
    throw new PiperError('invalid', `${command.name} has no argument ${listOf(unknown.slice(0, 5), 'or')}. ${takes}`);
  }
  // Many clients send null for what they leave out.
  return validate(command.args, Object.fromEntries(Object.entries(args).filter(([, value]) => value !== null)));
}
