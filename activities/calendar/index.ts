import type { Services } from '../../runtime/services.js';

export const calendarActivities = (_services: Services) => ({});
