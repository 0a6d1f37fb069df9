import type { Services } from '../../runtime/services.js';
import { fileActivities } from './files.js';
import { importActivities } from './imports.js';
import { publishActivities } from './publish.js';
import { specActivities } from './spec.js';
import { summaryActivities } from './summaries.js';
import { vectorActivities } from './vectors.js';

export const knowledgeActivities = (services: Services) => ({
  ...fileActivities(services),
  ...vectorActivities(services),
  ...summaryActivities(services),
  ...specActivities(services),
  ...importActivities(services),
  ...publishActivities(services),
});
