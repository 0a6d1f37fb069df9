import type { Services } from '../../runtime/services.js';

export const chatActivities = (_services: Services) => ({});
