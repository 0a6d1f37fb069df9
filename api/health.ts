import { Router } from 'express';
import { readiness } from '../runtime/readiness.js';
import { metaFor } from './errors.js';
import type { Backend } from './route.js';

/** For probes, so they need no key. */
export function healthRoutes({ services }: Backend): Router {
  return Router()
    .get('/health', (_request, response) => {
      response.json({ status: 'ok', meta: metaFor(response.locals.requestId) });
    })
    .get('/ready', async (_request, response) => {
      const state = await readiness(services);
      response.status(state.ready ? 200 : 503).json({ ...state, meta: metaFor(response.locals.requestId) });
    });
}
