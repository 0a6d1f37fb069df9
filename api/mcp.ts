import express, { Router } from 'express';
import { PiperError } from '../domain/errors.js';
import { authenticate } from './auth.js';
import { publicUrl } from './cookies.js';
import { BODY_LIMIT_BYTES } from './errors.js';
import type { Backend } from './route.js';

/** MCP over streamable HTTP. Every request stands alone, so any API process can take it. */
export function mcpEndpoint(backend: Backend): Router {
  const ownOrigin = new URL(publicUrl(backend.services.settings)).origin;
  return Router().all(
    '/mcp',
    async (request, response, next) => {
      const { origin = ownOrigin, authorization = '' } = request.headers;
      if (origin !== ownOrigin) throw new PiperError('forbidden', 'A page of another site cannot use /mcp.');
      if (!/^Bearer +\S+$/i.test(authorization))
        throw new PiperError('unauthenticated', 'Send your API key as "Authorization: Bearer KEY".');
      response.locals.ctx = { ...(await authenticate(backend, request, response.locals.requestId)), source: 'mcp' };
      next();
    },
    express.json({ limit: BODY_LIMIT_BYTES }),
    async (request, response) => {
      const { ctx } = response.locals;
      // There is no session to end and nothing to push, which is what 405 tells a client.
      if (request.method !== 'POST' || !ctx) return void response.status(405).set('Allow', 'POST').end();
      await (await import('./mcp/over-http.js')).answerMcp(backend, ctx, request, response);
    },
  );
}
