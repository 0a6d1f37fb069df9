import express, { type ErrorRequestHandler, type RequestHandler } from 'express';
import { validate } from '../commands/arguments.js';
import type { RequestContext } from '../domain/context.js';
import { PiperError } from '../domain/errors.js';
import { authenticate } from './auth.js';
import { chatReceivers } from './chat/index.js';
import { codecEndpoint } from './codec.js';
import { BODY_LIMIT_BYTES, errorBody, metaFor, toPiperError } from './errors.js';
import { healthRoutes } from './health.js';
import { checkInput } from './input.js';
import { mcpEndpoint } from './mcp.js';
import { metricsEndpoint } from './metrics.js';
import { oauthCallback } from './oauth-callback.js';
import { observe } from './observe.js';
import { apiReference } from './openapi/reference.js';
import type { Backend, Route } from './route.js';
import { routes } from './routes/index.js';
import { signInPage } from './sign-in.js';
import { webApp } from './web.js';
import { webhookReceivers } from './webhooks.js';

declare global {
  namespace Express {
    interface Locals {
      requestId: string;
      ctx?: RequestContext;
      faultCode?: string;
      traceparent?: string;
    }
  }
}

// `curl -d` calls JSON a form unless told otherwise, so every body but an upload is read as JSON.
const readJson = express.json({
  limit: BODY_LIMIT_BYTES,
  type: ({ headers }) => !headers['content-type']?.startsWith('multipart/'),
});

function serve(backend: Backend, route: Route): RequestHandler {
  return async (request, response) => {
    const { requestId, traceparent } = response.locals;
    const ctx = { ...(await authenticate(backend, request, requestId)), traceparent };
    Object.assign(response.locals, { ctx, faultCode: route.faultCode });
    if (route.admin && !ctx.isAdmin) throw new PiperError('forbidden', 'Only an admin can do that.');
    await new Promise((resolve, reject) =>
      readJson(request, response, (error) => (error ? reject(error) : resolve(undefined))),
    );
    const given = { body: request.body ?? {}, query: request.query, params: request.params };
    checkInput(given);
    const result = await route.handle({
      ...backend,
      ctx,
      body: route.body && validate(route.body, given.body),
      query: route.query && validate(route.query, given.query),
      param: (name) => String(given.params[name]),
      request,
      response,
    });
    if (result)
      response.json({ ...result, meta: { ...metaFor(ctx.requestId), ...('meta' in result && Object(result.meta)) } });
  };
}

function answerErrors({ services: { log } }: Backend): ErrorRequestHandler {
  return (err, _request, response, _next) => {
    const error = toPiperError(err, response.locals.faultCode);
    const { requestId } = response.locals;
    if (error.status >= 500)
      log[error.kind === 'internal' ? 'error' : 'warn']({ err, request_id: requestId }, 'a request failed');
    if (response.headersSent) return void response.destroy();
    if (error.retryAfterMs) response.set('Retry-After', String(Math.ceil(error.retryAfterMs / 1000)));
    if (error.kind === 'unauthenticated') response.set('WWW-Authenticate', 'Bearer');
    response.status(error.status).json({ ...errorBody(error), meta: metaFor(requestId) });
  };
}

/** What has no API key, or takes its credentials its own way. The web app comes last, as it answers many paths. */
const routers = [
  healthRoutes,
  signInPage,
  oauthCallback,
  chatReceivers,
  webhookReceivers,
  metricsEndpoint,
  codecEndpoint,
  apiReference,
  mcpEndpoint,
  webApp,
];

export function createApp(backend: Backend): express.Express {
  const app = express().disable('x-powered-by').disable('etag');
  app.use(observe(backend));
  for (const route of routes) app[route.method](`/api/v1${route.path}`, serve(backend, route));
  for (const routerOf of routers) app.use(routerOf(backend));
  app.use(() => {
    throw new PiperError('not_found', 'There is no such route. GET /api/v1/commands lists what Piper can do.');
  });
  app.use(answerErrors(backend));
  return app;
}
