import type { z } from 'zod';
import type { JobContext, RequestContext, Surface } from '../domain/context.js';
import type { Category } from '../domain/intent.js';
import type { Said } from '../domain/language/said.js';
import type { Project } from '../domain/project.js';
import type { Action, Args, EntityKind, Reply } from '../domain/reply.js';
import type { Services } from '../runtime/services.js';
import type * as workflows from '../workflows/index.js';

export const GROUPS = ['help', 'projects', 'issues', 'todos', 'calendar', 'standup', 'knowledge', 'settings'] as const;
export type Group = (typeof GROUPS)[number];

declare module 'zod' {
  interface GlobalMeta {
    /** The question to put when a sentence leaves this argument out. */
    ask?: string;
    /** The argument names something of this kind, so "that one" is replaced by an id before the command sees it. */
    refers?: EntityKind;
  }
}

/** What a command runs with. */
export interface Call {
  ctx: RequestContext;
  services: Services;
  /** The commands this caller can use. */
  commands: Command[];
  sessionId?: string;
  /** The caller's projects, when the turn has read them already. Use `projectsOf`. */
  projects?: Project[];
  /** The sentence that asked for this. Absent when a program named the command itself. */
  message?: string;
  /** Tells a surface with a deadline that no workflow is coming, so that it can acknowledge now. */
  onRead?(): void;
  /** The command and arguments that a sentence surely means, with no LLM. */
  interpret?(sentence: string): Promise<Action | undefined>;
}

interface Definition<Schema extends z.ZodObject> {
  name: string;
  title: string;
  description: string;
  group: Group;
  args: Schema;
  /** How people ask for it, with any free text in [brackets]. The classifier learns from these; help shows the first. */
  examples: string[];
  /** Pulls arguments from a sentence. A named project is found before this runs. */
  parse?(said: Said): Partial<z.input<Schema>>;
  keywords?: string[];
  aliases?: string[];
  admin?: boolean;
  needs?: 'tracker' | 'calendar' | 'chat';
  /** On everywhere unless set to false here. On Slack a reply is ephemeral unless set to `in_channel`. */
  interfaces?: Partial<Record<Surface, false | 'in_channel'>>;
  /** Another HTTP path, below /api/v1. */
  path?: string;
}

interface ReadDefinition<Schema extends z.ZodObject> extends Definition<Schema> {
  /** `query` unless given. */
  category?: Category;
  read(call: Call, args: z.output<Schema>): Promise<Reply> | Reply;
}

/** What `prepare` decides. It only reads: it may run twice, and its workflow may never start. */
export interface Start<Input> {
  input: Input;
  /** Said at once, in the present tense: "Filing an issue in Mobile App." */
  text: string;
  /** Hold the reply until the workflow shows its preview or ends. Always so for a destructive command. */
  hold?: boolean;
  /** Whether the workflow shows a preview. Taken to be so when the reply is held, unless this says otherwise. */
  previews?: boolean;
}

interface WriteDefinition<Schema extends z.ZodObject, Name, Input, Result> extends Definition<Schema> {
  effect?: 'write' | 'destructive';
  workflow: Name;
  prepare(call: Call, args: z.output<Schema>): Promise<Start<Input>> | Start<Input>;
  /** Words the workflow's recorded result. */
  done(result: Result, job: JobContext): Reply;
}

export type ReadCommand = ReadDefinition<z.ZodObject> & { effect: 'read' };
export type WriteCommand = WriteDefinition<z.ZodObject, string, Args, unknown> & { effect: 'write' | 'destructive' };
export type Command = ReadCommand | WriteCommand;

type Workflows = typeof workflows;
type InputOf<Name extends keyof Workflows> = Omit<Parameters<Workflows[Name]>[0], 'job'>;
type ResultOf<Name extends keyof Workflows> = Awaited<ReturnType<Workflows[Name]>>;

export function readCommand<Schema extends z.ZodObject>(definition: ReadDefinition<Schema>): ReadCommand {
  return { ...definition, effect: 'read' };
}

export function writeCommand<Schema extends z.ZodObject, Name extends keyof Workflows>(
  definition: WriteDefinition<Schema, Name, InputOf<Name>, ResultOf<Name>>,
): WriteCommand {
  return { ...definition, effect: definition.effect ?? 'write' };
}

export function categoryOf(command: Command): Category {
  return command.effect === 'read' ? (command.category ?? 'query') : 'execution';
}

/** An example as a person would type it. */
export const plainExample = (example: string): string => example.replace(/[[\]]/g, '');

export const exampleOf = (command: Command): string => plainExample(command.examples[0] ?? command.name);
