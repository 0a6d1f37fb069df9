import type { Services } from '../../runtime/services.js';

export const webhookActivities = (_services: Services) => ({});
