import type { Route } from '../route.js';

export const oauthRoutes: Route[] = [];
