import type { Services } from '../../runtime/services.js';

export const todoActivities = (_services: Services) => ({});
