import type { Route } from '../route.js';
import { doctorRoute } from './doctor.js';

export const openapiRoutes: Route[] = [doctorRoute];
