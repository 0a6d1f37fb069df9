import type { Services } from '../runtime/services.js';
import { issueActivities } from './issues.js';
import { lifecycleActivities, type WordResult } from './lifecycle.js';
import { projectActivities } from './projects.js';
import { settingsActivities } from './settings.js';
import { undoActivities } from './undo.js';

/** What activities need from the layers above them. */
export interface Handed {
  wordResult: WordResult;
}

/** Every activity is `(step, input)`. Running workflows refer to these names. */
export function createActivities(services: Services, handed: Handed) {
  return {
    ...lifecycleActivities(services, handed.wordResult),
    ...projectActivities(services),
    ...issueActivities(services),
    ...settingsActivities(services),
    ...undoActivities(services),
  };
}

export type Activities = ReturnType<typeof createActivities>;
