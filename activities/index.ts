import type { Services } from '../runtime/services.js';
import { backlogActivities } from './backlog/index.js';
import { calendarActivities } from './calendar/index.js';
import { chatActivities } from './chat/index.js';
import type { Handed } from './handed.js';
import { issueActivities } from './issues/index.js';
import { knowledgeActivities } from './knowledge/index.js';
import { lifecycleActivities } from './lifecycle.js';
import { projectActivities } from './projects.js';
import { roomActivities } from './rooms/index.js';
import { settingsActivities } from './settings.js';
import { standupActivities } from './standup/index.js';
import { todoActivities } from './todos/index.js';
import { undoActivities } from './undo.js';
import { webhookActivities } from './webhooks/index.js';

/** Every activity is `(step, input)`. Running workflows refer to these names. */
export function createActivities(services: Services, handed: Handed) {
  return {
    ...lifecycleActivities(services, handed.wordResult),
    ...projectActivities(services),
    ...issueActivities(services),
    ...backlogActivities(services),
    ...knowledgeActivities(services),
    ...todoActivities(services),
    ...calendarActivities(services),
    ...standupActivities(services, handed.runRead),
    ...chatActivities(services),
    ...webhookActivities(services),
    ...roomActivities(services),
    ...settingsActivities(services),
    ...undoActivities(services),
  };
}

export type Activities = ReturnType<typeof createActivities>;
