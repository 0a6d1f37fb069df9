import { workflowStore } from '../db/workflows.js';
import type { Step, WorkflowEvent } from '../domain/workflow.js';
import type { Services } from '../runtime/services.js';

type TaskEvent<Event = WorkflowEvent> = Event extends { task_id: string }
  ? Omit<Event, 'task_id' | 'task_type'>
  : never;

/** Records an event of the step's task, once for each `occasion`. A quiet step has no events. */
export async function recordTaskEvent(
  { db, bus }: Services,
  step: Step,
  event: TaskEvent,
  occasion: string | number = '',
) {
  if (!step.task) return;
  const key = `${step.id}:${event.type}:${occasion}`;
  await workflowStore(db, step.job).record(step.workflow_id, key, { ...event, task_id: step.id, task_type: step.task });
  bus.publish(step.job, step.workflow_id);
}
