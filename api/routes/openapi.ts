import type { Route } from '../route.js';

export const openapiRoutes: Route[] = [];
