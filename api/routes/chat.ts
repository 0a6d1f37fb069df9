import type { Route } from '../route.js';

export const chatRoutes: Route[] = [];
