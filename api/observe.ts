import type { RequestHandler } from 'express';
import { requestIdOf } from './auth.js';
import type { Backend } from './route.js';

/** Logs, measures and traces each request, by its route's pattern: the address can hold a user's words. */
export function observe({ services: { log, metrics, tracing } }: Backend): RequestHandler {
  return (request, response, next) => {
    const startedAt = performance.now();
    const request_id = requestIdOf(request);
    const span = tracing?.start('SERVER', request.headers.traceparent);
    Object.assign(response.locals, { requestId: request_id, traceparent: span?.traceparent });
    response
      .setHeader('X-Request-Id', request_id)
      .setHeader('X-Content-Type-Options', 'nosniff')
      .setHeader('Cache-Control', 'no-store');
    response.on('close', () => {
      const ms = performance.now() - startedAt;
      const { method } = request;
      const { statusCode: status } = response;
      const route = String(request.route?.path ?? 'other');
      log.info(
        { request_id, user_id: response.locals.ctx?.userId, method, route, status, ms: Math.round(ms) },
        'request',
      );
      metrics.observeRequest({ method, route, status }, ms);
      span?.end(
        `${method} ${route}`,
        { 'http.route': route, 'http.response.status_code': status, 'piper.request_id': request_id },
        status >= 500,
      );
    });
    next();
  };
}
