import type { Services } from '../../runtime/services.js';
import { changeActivities } from './changes.js';
import { replyActivities } from './reply.js';

export const chatActivities = (services: Services) => ({ ...replyActivities(services), ...changeActivities(services) });
