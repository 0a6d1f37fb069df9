import type { Services } from '../../runtime/services.js';
import { filingActivities } from './create.js';

export const backlogActivities = (services: Services) => ({ ...filingActivities(services) });
