import { z } from 'zod';
import { todoStore } from '../../db/todos.js';
import { PiperError } from '../../domain/errors.js';
import type { Said } from '../../domain/language/said.js';
import { bullets, md, paragraphs } from '../../domain/markdown.js';
import type { Reply } from '../../domain/reply.js';
import type { Todo } from '../../domain/todo.js';
import { count } from '../../domain/words.js';
import { type Call, writeCommand } from '../command.js';
import { examples } from './examples.js';
import { itemName, namesIn, pickEach, pickOne, whichOf } from './pick.js';
import { todoEntity } from './todo-args.js';

const MOST_AT_ONCE = 200;
const EVERYTHING =
  /\b(?:all|everything|every|(?:clear|empty|wipe)(?: out)? (?:my|the) (?:\S+ ){0,2}(?:list|todos|to-dos|tasks)|(?:delete|erase) (?:my|the) (?:\S+ ){0,2}list)\b/i;
const THE_DONE = /\b(?:(?:my|the) )?(?:completed|finished|done) (?:to-?dos|tasks|items|ones)\b/i;

const args = {
  todos: z
    .array(itemName)
    .min(1)
    .max(MOST_AT_ONCE)
    .optional()
    .meta({ description: 'Each by its id, its number in the list, or words from it', refers: 'todo' }),
  todo: itemName.optional().meta({ description: 'Just one, named the same way', refers: 'todo' }),
  all: z.boolean().optional().describe('Every open todo'),
};

function parse(said: Said) {
  // "All but 2" must not be read as "2". The preview of them all lets the user leave some out.
  if (said.has(/\b(?:except|but|apart from|other than)\b/i) && said.has(EVERYTHING)) return { all: true };
  const todos = namesIn(said, 'todo');
  const pointsAtSome = todos?.some(
    (name) => !/^(?:all |every|(?:my|the) (?:to.?dos?|tasks?|items|things)\b)/i.test(name),
  );
  return said.has(EVERYTHING) && !pointsAtSome ? { all: true } : { todos };
}

async function picked(
  call: Call,
  { todo, todos = [], all, completed }: z.output<z.ZodObject<typeof args>> & { completed?: boolean },
) {
  const stored = await todoStore(call.services.db, call.ctx).all({});
  const [listed = [], others = []] = ['open', 'done'].map((wanted) => stored.filter(({ status }) => status === wanted));
  const names = todo === undefined ? todos : [todo, ...todos];
  const whole = completed ? others : listed;
  if (names.length === 0 && whole.length === 0)
    throw new PiperError('not_found', `You have no ${completed ? 'completed' : 'open'} todos.`);
  if (names.length === 0 && !all && !completed)
    throw whichOf('Which todo?', listed.map(todoEntity), 'todos', (id) => ({ todos: [id] }));
  const shelf = { kind: 'todo', listed, others, entityOf: todoEntity } as const;
  const chosen =
    names.length === 0
      ? whole.slice(0, MOST_AT_ONCE)
      : [
          ...(todo === undefined ? [] : [await pickOne(call, shelf, String(todo), 'todo', (id) => ({ todo: id }))]),
          ...(await pickEach(call, shelf, todos, 'todos')),
        ];
  return {
    items: [...new Set(chosen)].map(({ id, title, status }) => ({ id, title, state: status })),
    preview: names.length === 0,
    beyond: names.length === 0 ? whole.length - chosen.length : 0,
  };
}

function report(verb: string, { todos, unchanged }: { todos: Todo[]; unchanged: number }, already: string): Reply {
  const [first, second] = todos;
  const several =
    second && paragraphs(`${verb} ${count(todos.length, 'todo')}:`, bullets(todos.map(({ title }) => md`${title}`)));
  const rest = unchanged > 0 && `${count(unchanged, 'todo was', 'todos were')} already ${already}.`;
  return {
    text: paragraphs(several ?? (first && md`${verb}: ${first.title}`), rest) || 'Nothing was changed.',
    data: { todos },
    // Several would count as a new list, and "3" must go on meaning the third of the list that the user is working down.
    entities: second ? [] : todos.map(todoEntity),
  };
}

export const completeTodo = writeCommand({
  name: 'complete_todo',
  title: 'Complete todos',
  description: 'Marks one or several todos as done.',
  group: 'todos',
  keywords: ['done', 'finish', 'tick', 'check off'],
  args: z.object(args),
  examples: examples.complete_todo,
  parse,
  workflow: 'completeTodos',
  async prepare(call, named) {
    const input = await picked(call, named);
    return { input, text: `Completing ${count(input.items.length, 'todo')}.`, hold: input.preview };
  },
  done: (result) => report('Completed', result, 'done'),
});

export const deleteTodo = writeCommand({
  name: 'delete_todo',
  title: 'Delete todos',
  description: 'Removes todos from your list, after showing you which.',
  group: 'todos',
  effect: 'destructive',
  keywords: ['remove', 'clear'],
  args: z.object({ ...args, completed: z.boolean().optional().describe('Every completed todo') }),
  examples: examples.delete_todo,
  parse: (said) => (said.take(THE_DONE) ? { completed: true } : parse(said)),
  workflow: 'deleteTodos',
  async prepare(call, named) {
    const { items } = await picked(call, named);
    return { input: { items, preview: true }, text: `Preparing to delete ${count(items.length, 'todo')}.` };
  },
  done: (result) => report('Deleted', result, 'gone'),
});
