export { cancelReminders, createReminder, snoozeReminder } from './reminders.js';
export { reminderTimer } from './timer.js';
export { addTodo, completeTodos, deleteTodos } from './todos.js';
