import type { Services } from '../../runtime/services.js';

export const roomActivities = (_services: Services) => ({});
