// What Piper sends, as a program sees it. A later release may add fields, and values to the fields typed `string`.

export type Args = Record<string, unknown>;

export type WorkflowStatus = 'pending' | 'running' | 'waiting' | 'completed' | 'failed' | 'cancelled';

/** How a message was understood. `action` is a command's name or `unknown`, and `context` holds its arguments. */
export interface Intent {
  category: string;
  action: string;
  confidence: number;
  context: Args;
}

/** Something that a reply showed: an issue, a project, a todo. `id` names it in a command's arguments. */
export interface Entity {
  kind: string;
  id: string;
  label: string;
  title: string;
}

/** Something to pick next: say its number or label in the same session, or run its `command` with its `args`. */
export interface Choice {
  label: string;
  command: string;
  args: Args;
}

/** A preview that waits for a decision. Its `id` is its workflow's. */
export interface Approval {
  id: string;
  summary: string;
  changes: { item: string; url?: string; before: unknown; after: unknown }[];
  expires_at: string;
  decision?: Decision['decision'];
}

export interface Decision {
  decision: 'approve' | 'reject';
  /** Positions of changes to leave out, counted from 1. */
  drop?: number[];
}

export interface Answer<Data = Args> {
  intent: Intent;
  /** Markdown, complete in itself: warnings and a question's options are in it. */
  response: string;
  data?: Data;
  entities: Entity[];
  choices: Choice[];
  warnings: string[];
  requires_clarification: boolean;
  /** Set for a write, with its `status`. */
  workflow_id: string | null;
  status?: WorkflowStatus;
  approval?: Approval;
  /** A source failed, so the answer is partial or empty. */
  fallback?: true;
  error?: string;
  suggestion?: string;
  session_id?: string | null;
  /** For `feedback`. */
  turn_id?: string | null;
}

export interface Task {
  id: string;
  type: string;
  status: 'running' | 'completed' | 'failed' | 'cancelled';
  result: { output_data: unknown } | null;
  error: string | null;
  progress?: { done: number; total?: number };
}

export interface Workflow {
  id: string;
  /** The command that started it. */
  type: string;
  status: WorkflowStatus;
  context: Args;
  tasks: Task[];
  response: string;
  data: Args | null;
  error: string | null;
  approval: Approval | null;
  session_id: string | null;
  /** For admins only. */
  temporal_url?: string;
  created_at: string;
  updated_at: string;
}

type TaskEvent = { task_id: string; task_type: string } & (
  | { type: 'workflow.task_started' }
  | { type: 'workflow.task_progress'; done: number; total?: number }
  | { type: 'workflow.task_completed'; result: { output_data: unknown } }
  | { type: 'workflow.task_retrying'; attempt: number; error: string; retry_after_ms?: number }
  | { type: 'workflow.task_failed'; error: string }
);

export type WorkflowEvent = { workflow_id: string; timestamp: string } & (
  | TaskEvent
  | { type: 'workflow.waiting'; approval: Approval; response: string }
  | { type: 'workflow.resumed'; decision: Decision['decision'] }
  | { type: 'workflow.completed'; result: unknown; response: string }
  | { type: 'workflow.failed'; error: string; response: string }
  | { type: 'workflow.cancelled'; response: string }
);

export interface Notification {
  id: number;
  kind: string;
  /** Markdown. */
  text: string;
  /** It was due while Piper was down. */
  late: boolean;
  about?: { kind: string; id: string } | null;
  created_at: string;
  read_at: string | null;
}

export interface Command {
  name: string;
  title: string;
  description: string;
  group: string;
  effect: 'read' | 'write' | 'destructive';
  aliases: string[];
  keywords: string[];
  admin: boolean;
  examples: string[];
  /** A JSON Schema. */
  arguments: Args;
}

export interface Integration {
  provider: string;
  title: string;
  kind: string;
  /** What it takes to connect: some of `token`, `url` and `email`. */
  fields: string[];
  instructions: string;
  connected: boolean;
  account: string | null;
}

export interface Profile {
  user_id: string;
  workspace_id: string;
  name: string;
  is_admin: boolean;
  timezone: string;
  work_start: string;
  work_end: string;
}
