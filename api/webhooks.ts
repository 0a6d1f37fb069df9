import { Router } from 'express';
import type { Backend } from './route.js';

export const webhookReceivers = (_backend: Backend): Router => Router();
