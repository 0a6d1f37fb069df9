import type { Route } from '../route.js';

export const webRoutes: Route[] = [];
