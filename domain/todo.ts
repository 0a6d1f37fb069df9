export const PRIORITIES = ['urgent', 'high', 'normal', 'low'] as const;

export interface NewTodo {
  title: string;
  /** A plain date, which stays the same in every zone. */
  due: string | null;
  /** As `15:00`, when a time of day was given. */
  due_time: string | null;
  priority: (typeof PRIORITIES)[number];
  project_id: string | null;
}

export interface Todo extends NewTodo {
  id: string;
  /** The project's name. */
  project: string | null;
  status: 'open' | 'done';
  created_at: string;
  completed_at: string | null;
}
