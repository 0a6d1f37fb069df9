import type { NewTodo } from '../../domain/todo.js';
import type { JobInput } from '../../domain/workflow.js';
import { runJob } from '../run.js';
import { approvedIds, type Picked } from './approved.js';

export function addTodo({ job, todo }: JobInput<{ todo: NewTodo }>) {
  return runJob(job, (run) => run.quick('addTodo', todo));
}

export function completeTodos({ job, ...picked }: JobInput<Picked>) {
  return runJob(job, async (run) =>
    run.quick('completeTodos', { ids: await approvedIds(run, picked, ['Complete', 'todo', 'done']) }),
  );
}

export function deleteTodos({ job, ...picked }: JobInput<Picked>) {
  return runJob(job, async (run) =>
    run.quick('deleteTodos', { ids: await approvedIds(run, picked, ['Delete', 'todo', 'deleted']) }),
  );
}
