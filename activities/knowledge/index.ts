import type { Services } from '../../runtime/services.js';

export const knowledgeActivities = (_services: Services) => ({});
