import type { Route, Stream } from '../route.js';

export const notificationRoutes: Route[] = [];
export const notificationStreams: Stream[] = [];
