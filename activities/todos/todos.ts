import { todoStore } from '../../db/todos.js';
import type { NewTodo, Todo } from '../../domain/todo.js';
import { count } from '../../domain/words.js';
import type { Step } from '../../domain/workflow.js';
import type { Services } from '../../runtime/services.js';
import { defineInverse } from '../inverse.js';
import { changeOnce } from '../once.js';

const removeTodos = defineInverse<{ ids: string[] }>('todo.added', async ({ db }, { job }, { ids }) => {
  await todoStore(db, job).remove(ids);
});

const reopenTodos = defineInverse<{ ids: string[] }>('todo.completed', async ({ db }, { job }, { ids }) => {
  await todoStore(db, job).setDone(ids, false);
});

const restoreTodos = defineInverse<{ todos: Todo[] }>('todo.deleted', async ({ db }, { job }, { todos }) => {
  for (const todo of todos) await todoStore(db, job).add(todo);
});

const idsOf = (todos: Todo[]) => todos.map(({ id }) => id);
const titlesOf = (todos: Todo[]) => todos.map(({ title }) => title);
const named = (todos: Todo[]) => (todos.length === 1 ? `the todo "${todos[0]?.title}"` : count(todos.length, 'todo'));

export function todoListActivities(services: Services) {
  return {
    addTodo: (step: Step, wanted: NewTodo) =>
      changeOnce(services, step, async (trx) => {
        const todos = await todoStore(trx, step.job).add(wanted);
        const inverse = removeTodos({ ids: idsOf(todos) });
        return { result: { todos }, receipt: { summary: `Added ${named(todos)}`, after: wanted, inverse } };
      }),

    completeTodos: (step: Step, { ids }: { ids: string[] }) =>
      changeOnce(services, step, async (trx) => {
        const todos = await todoStore(trx, step.job).setDone(ids, true);
        const result = { todos, unchanged: ids.length - todos.length };
        if (todos.length === 0) return { result };
        const inverse = reopenTodos({ ids: idsOf(todos) });
        return { result, receipt: { summary: `Completed ${named(todos)}`, after: { done: titlesOf(todos) }, inverse } };
      }),

    deleteTodos: (step: Step, { ids }: { ids: string[] }) =>
      changeOnce(services, step, async (trx) => {
        const todos = await todoStore(trx, step.job).remove(ids);
        const result = { todos, unchanged: ids.length - todos.length };
        if (todos.length === 0) return { result };
        return {
          result,
          receipt: { summary: `Deleted ${named(todos)}`, before: titlesOf(todos), inverse: restoreTodos({ todos }) },
        };
      }),
  };
}
