import type { Services } from '../../runtime/services.js';
import type { RunRead } from '../handed.js';

export const standupActivities = (_services: Services, _runRead: RunRead) => ({});
