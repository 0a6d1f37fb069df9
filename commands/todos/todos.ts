import { z } from 'zod';
import { todoStore } from '../../db/todos.js';
import { dateOf, todayOf } from '../../domain/dates/clock.js';
import { parseDays, parsePeriod } from '../../domain/dates/days.js';
import { numbered, paragraphs } from '../../domain/markdown.js';
import { PRIORITIES } from '../../domain/todo.js';
import { clockOf } from '../../runtime/clock.js';
import { pageCount, paging, text } from '../arguments.js';
import { readCommand, writeCommand } from '../command.js';
import { maybeProject, namedProject } from '../project-args.js';
import { examples } from './examples.js';
import { dueOf, priorityIn, splitDue, todoEntity, todoLine } from './todo-args.js';
import { orAsk, whenIn } from './when.js';

export const listTodos = readCommand({
  name: 'list_todos',
  title: 'List todos',
  description: 'Shows your todos, the soonest due first.',
  group: 'todos',
  keywords: ['tasks', 'checklist', 'overdue'],
  args: z.object({
    status: z.enum(['open', 'done', 'all']).default('open').describe('Which todos to show'),
    due: text(200).optional().describe('Only those due by this day, or "overdue"'),
    completed: text(200).optional().describe('Only those completed in this period, such as "last week"'),
    priority: z.enum(PRIORITIES).optional().describe('Only those of this priority; high includes urgent'),
    ...maybeProject,
    ...paging,
  }),
  examples: examples.list_todos,
  parse(said) {
    const done =
      said.has(/\b(?:completed?|finish(?:ed)?|done|ticked|checked off)\b/i) &&
      !said.has(/\b(?:not|get|to be|to) (?:done|finish|complete)|n't/i);
    const when = said.has(/\b(?:overdue|late|past due)\b/i) ? 'overdue' : said.when();
    return {
      status: done ? ('done' as const) : undefined,
      [done ? 'completed' : 'due']: when,
      priority: priorityIn(said),
    };
  },
  async read(call, { status: wanted, due, completed, priority, limit, offset, ...where }) {
    const { services, ctx } = call;
    const [clock, project] = await Promise.all([clockOf(services.db, ctx), namedProject(call, where)]);
    const yesterday = dateOf(todayOf(clock)).minus({ days: 1 }).toISODate();
    const status = completed ? 'done' : wanted;
    const filter = {
      status: status === 'all' ? undefined : status,
      project_id: project?.id,
      priorities: priority && (priority === 'high' ? PRIORITIES.slice(0, 2) : [priority]),
      due_by: due && (/^overdue$/i.test(due) ? yesterday : parseDays(due, clock).to),
      completed: completed ? parsePeriod(completed, clock) : undefined,
    };
    const { rows: todos, total_count } = await todoStore(services.db, ctx).page(filter, { limit, offset });
    const noun = status === 'all' ? 'todo' : `${status === 'done' ? 'completed' : status} todo`;
    const filtered = due || completed || priority || project;
    const none =
      filtered || status === 'done'
        ? `You have no ${noun}s${filtered ? ' like that' : ''}.`
        : `You have no ${noun}s. Say "add a todo: review the roadmap" to add one.`;
    const heading = `${pageCount(todos.length, total_count, offset, filtered ? `matching ${noun}` : noun)}:`;
    return {
      text: total_count > 0 ? paragraphs(heading, numbered(todos.map((todo) => todoLine(todo, clock)))) : none,
      data: { todos, total_count },
      entities: todos.map(todoEntity),
    };
  },
});

export const addTodo = writeCommand({
  name: 'add_todo',
  title: 'Add a todo',
  description: 'Puts something on your own list, with a due date, a priority and a project if you like.',
  group: 'todos',
  keywords: ['task', 'note'],
  args: z.object({
    title: text(1000).meta({ description: 'What there is to do', ask: 'What should the todo say?' }),
    due: text(200).optional().describe('When it is due: a date, or words such as "Friday"'),
    priority: z.enum(PRIORITIES).default('normal').describe('How much it matters'),
    ...maybeProject,
  }),
  examples: examples.add_todo,
  parse(said) {
    const [priority, due] = [priorityIn(said), whenIn(said)];
    const title = said.subject()?.replace(/^I (?:need|have|want) to /i, '');
    return { priority, ...(due || !title ? { title, due } : splitDue(title)) };
  },
  workflow: 'addTodo',
  async prepare(call, { title, due, priority, ...where }) {
    const project_id = (await namedProject(call, where))?.id ?? null;
    const dates = due
      ? await orAsk(call, 'due', async () => dueOf(due, await clockOf(call.services.db, call.ctx)))
      : { due: null, due_time: null };
    return { input: { todo: { title, priority, project_id, ...dates } }, text: 'Adding the todo.' };
  },
  done: ({ todos }, { createdAt: now, timezone }) => ({
    text: todos.map((todo) => `Added to your todos: ${todoLine(todo, { now, timezone })}`).join(),
    data: { todo: todos[0] },
    entities: todos.map(todoEntity),
  }),
});
