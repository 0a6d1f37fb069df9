import type { JobContext } from './context.js';

export const WORKFLOW_STATUSES = ['pending', 'running', 'waiting', 'completed', 'failed', 'cancelled'] as const;
export type WorkflowStatus = (typeof WORKFLOW_STATUSES)[number];

export const OPEN_STATUSES: WorkflowStatus[] = ['pending', 'running', 'waiting'];
export const hasEnded = (status: WorkflowStatus): boolean => !OPEN_STATUSES.includes(status);

/** A workflow's input: the job, then the command's own fields. */
export type JobInput<Fields> = { job: JobContext } & Fields;

/** The first argument of every activity. */
export interface Step {
  job: JobContext;
  /** The request's workflow, also in a child workflow. */
  workflow_id: string;
  /** The same on every attempt, and unique within the request. */
  id: string;
  /** The task type under which progress is shown. A quiet step has none. */
  task?: string;
}

/** One line of a preview. */
export interface Change {
  item: string;
  url?: string;
  before: unknown;
  after: unknown;
}

export interface Preview {
  summary: string;
  changes: Change[];
}

export interface Approval extends Preview {
  /** A workflow shows one preview, so this is the workflow's id. */
  id: string;
  expires_at: string;
  decision?: Decision['decision'];
}

export const DECISION_SIGNAL = 'decision';

export interface Decision {
  decision: 'approve' | 'reject';
  /** Positions of changes to leave out, counted from 1. */
  drop?: number[];
}

export type Outcome = { status: 'completed'; result: unknown } | { status: 'failed' | 'cancelled'; reason: string };

interface TaskFields {
  task_id: string;
  task_type: string;
}

export type WorkflowEvent =
  | ({ type: 'workflow.task_started' } & TaskFields)
  | ({ type: 'workflow.task_progress'; done: number; total?: number } & TaskFields)
  | ({ type: 'workflow.task_completed'; result: { output_data: unknown } } & TaskFields)
  | ({ type: 'workflow.task_retrying'; attempt: number; error: string; retry_after_ms?: number } & TaskFields)
  | ({ type: 'workflow.task_failed'; error: string } & TaskFields)
  | { type: 'workflow.waiting'; approval: Approval; response: string }
  | { type: 'workflow.resumed'; decision: Decision['decision'] }
  | { type: 'workflow.completed'; result: unknown; response: string }
  | { type: 'workflow.failed'; error: string; response: string }
  | { type: 'workflow.cancelled'; response: string };

export interface Task {
  id: string;
  type: string;
  status: 'running' | 'completed' | 'failed' | 'cancelled';
  result: { output_data: unknown } | null;
  /** Why it failed, or why it is being retried. */
  error: string | null;
  progress?: { done: number; total?: number };
}

/** A workflow's tasks in running order, as its events tell them. */
export function tasksFrom(events: WorkflowEvent[], status: WorkflowStatus): Task[] {
  const unfinished = status === 'failed' || status === 'cancelled' ? status : 'running';
  const tasks = new Map<string, Task>();
  for (const event of events) {
    if (!('task_id' in event)) continue;
    const { task_id: id, task_type: type } = event;
    const task = tasks.get(id) ?? { id, type, status: unfinished, result: null, error: null };
    tasks.set(id, task);
    if (event.type === 'workflow.task_progress') task.progress = { done: event.done, total: event.total };
    if (event.type === 'workflow.task_retrying') task.error = event.error;
    if (event.type === 'workflow.task_failed') Object.assign(task, { status: 'failed', error: event.error });
    if (event.type === 'workflow.task_completed') {
      Object.assign(task, { status: 'completed', result: event.result, error: null });
    }
  }
  return [...tasks.values()];
}
