import { todoStore } from '../../db/todos.js';
import type { WorkItem } from '../../domain/attention.js';
import { atTime } from '../../domain/dates/clock.js';
import type { Todo } from '../../domain/todo.js';
import type { Source } from './source.js';

function todoItem(todo: Todo, zone: string): WorkItem {
  const { id, title, status: state, priority, due, due_time, created_at, completed_at: closed_at } = todo;
  return {
    ...{ kind: 'todo', id, title, state, mine: true, created_at, closed_at },
    project: todo.project ?? undefined,
    project_id: todo.project_id ?? undefined,
    priority: priority === 'normal' ? undefined : priority,
    due: due && due_time ? atTime(due, due_time, zone) : due,
  };
}

export const todos: Source = ({ db }, ctx, { period, project }) => {
  async function ask() {
    const [store, project_id] = [todoStore(db, ctx), project?.id];
    const lists = await Promise.all([
      store.all({ status: 'open', project_id }),
      period ? store.all({ completed: period, project_id }) : [],
    ]);
    return { items: lists.flat().map((todo) => todoItem(todo, ctx.timezone)) };
  }
  return [{ name: 'your todos', ask }];
};
