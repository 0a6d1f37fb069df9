import { Router } from 'express';
import type { Backend } from './route.js';

export const webApp = (_backend: Backend): Router => Router();
