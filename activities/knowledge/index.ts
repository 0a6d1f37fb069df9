import type { Services } from '../../runtime/services.js';
import { fileActivities } from './files.js';
import { specActivities } from './spec.js';
import { summaryActivities } from './summaries.js';
import { vectorActivities } from './vectors.js';

export const knowledgeActivities = (services: Services) => ({
  ...fileActivities(services),
  ...vectorActivities(services),
  ...summaryActivities(services),
  ...specActivities(services),
});
