import { type Generated, sql } from 'kysely';
import type { Owner } from '../domain/context.js';
import type { Period } from '../domain/dates/days.js';
import { type NewTodo, PRIORITIES, type Todo } from '../domain/todo.js';
import {
  type Database,
  isUuid,
  type OwnerColumns,
  ownedBy,
  ownerColumns,
  type Page,
  pageOf,
  type Timestamp,
} from './schema.js';

declare module './schema.js' {
  interface Tables {
    todos: OwnerColumns & NewTodo & { id: Generated<string>; created_at: Timestamp; completed_at: string | null };
  }
}

export interface TodoFilter {
  status?: Todo['status'];
  project_id?: string;
  priorities?: Todo['priority'][];
  /** Plain dates, both included. */
  due_from?: string;
  due_by?: string;
  completed?: Period;
}

export function todoStore(db: Database, owner: Owner) {
  /** Open ones first, by due date, priority and age; then done ones, the latest first. */
  function matching({ status, project_id, priorities, due_from, due_by, completed }: TodoFilter) {
    let query = db
      .selectFrom('todos')
      .select(['id', 'title', 'due', 'due_time', 'priority', 'project_id', 'created_at', 'completed_at'])
      .select(sql<Todo['status']>`case when completed_at is null then 'open' else 'done' end`.as('status'))
      .select(sql<string | null>`(select name from projects where projects.id = project_id)`.as('project'))
      .where(ownedBy(owner))
      .orderBy(
        sql`completed_at desc, due, array_position(${[...PRIORITIES]}::text[], priority), due_time, created_at, id`,
      );
    if (status) query = query.where('completed_at', status === 'open' ? 'is' : 'is not', null);
    if (project_id) query = query.where('project_id', '=', project_id);
    if (priorities) query = query.where('priority', 'in', priorities);
    if (due_from) query = query.where('due', '>=', due_from);
    if (due_by) query = query.where('due', '<=', due_by);
    if (completed) query = query.where('completed_at', '>=', completed.from).where('completed_at', '<', completed.to);
    return query;
  }

  const among = (ids: string[]) => sql<boolean>`id = any(${ids.filter(isUuid)}::uuid[])`;
  const byIds = (ids: string[]): Promise<Todo[]> => matching({}).where(among(ids)).execute();

  return {
    all: (filter: TodoFilter): Promise<Todo[]> => matching(filter).execute(),
    page: (filter: TodoFilter, page: Page) => pageOf(matching(filter), page),
    byIds,

    /** A deleted todo comes back under its own id. */
    async add({ project, status, ...todo }: NewTodo & Partial<Todo>): Promise<Todo[]> {
      const insert = db.insertInto('todos').values({ ...ownerColumns(owner), ...todo });
      const added = await insert
        .onConflict((conflict) => conflict.doNothing())
        .returning('id')
        .execute();
      return byIds(added.map(({ id }) => id));
    },

    /** Gives those that this changed. */
    async setDone(ids: string[], done: boolean): Promise<Todo[]> {
      const changed = await db
        .updateTable('todos')
        .set({ completed_at: done ? sql`now()` : null })
        .where(ownedBy(owner))
        .where(among(ids))
        .where('completed_at', done ? 'is' : 'is not', null)
        .returning('id')
        .execute();
      return byIds(changed.map(({ id }) => id));
    },

    /** Gives them as they were. Call it in a transaction. */
    async remove(ids: string[]): Promise<Todo[]> {
      const todos = await matching({}).where(among(ids)).forUpdate().execute();
      await db.deleteFrom('todos').where(ownedBy(owner)).where(among(ids)).execute();
      return todos;
    },
  };
}
