import type { Command } from '../command.js';
import { cancelReminder, snoozeReminder } from './change-reminders.js';
import { completeTodo, deleteTodo } from './finish-todos.js';
import { followUp } from './follow-up.js';
import { createReminder, listReminders } from './reminders.js';
import { addTodo, listTodos } from './todos.js';

export const todoCommands: Command[] = [
  listTodos,
  addTodo,
  completeTodo,
  deleteTodo,
  listReminders,
  createReminder,
  snoozeReminder,
  cancelReminder,
  followUp,
];
