import { Router } from 'express';
import type { Backend } from './route.js';

export const mcpEndpoint = (_backend: Backend): Router => Router();
