import type { Services } from '../../runtime/services.js';
import { followUpActivities } from './follow-ups.js';
import { reminderActivities } from './reminders.js';
import { timerActivities } from './timer.js';
import { todoListActivities } from './todos.js';

export const todoActivities = (services: Services) => ({
  ...todoListActivities(services),
  ...reminderActivities(services),
  ...timerActivities(services),
  ...followUpActivities(services),
});
