import { Router } from 'express';
import type { Backend } from '../route.js';

export const chatReceivers = (_backend: Backend): Router => Router();
