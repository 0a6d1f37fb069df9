import type { Services } from '../../runtime/services.js';
import { filingActivities } from './create.js';
import { indexingActivities } from './indexing.js';
import { reviewActivities } from './review.js';

export const backlogActivities = (services: Services) => ({
  ...filingActivities(services),
  ...indexingActivities(services),
  ...reviewActivities(services),
});
