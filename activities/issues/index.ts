import type { Services } from '../../runtime/services.js';

export const issueActivities = (_services: Services) => ({});
