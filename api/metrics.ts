import type { IncomingMessage } from 'node:http';
import { Router } from 'express';
import { PiperError } from '../domain/errors.js';
import { authenticate } from './auth.js';
import type { Backend } from './route.js';

/** Straight from this machine to a loopback name, and so not through a proxy on it. */
const isLocal = ({ socket, headers }: IncomingMessage) =>
  /^(::1|(::ffff:)?127\..*)$/.test(socket.remoteAddress ?? '') &&
  /^(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/.test(headers.host ?? '') &&
  !(headers['x-forwarded-for'] ?? headers.forwarded ?? headers.authorization);

export function metricsEndpoint(backend: Backend): Router {
  const { registry } = backend.services.metrics;
  return Router().get('/metrics', async (request, response) => {
    const allowed = isLocal(request) || (await authenticate(backend, request, response.locals.requestId)).isAdmin;
    if (!allowed) throw new PiperError('forbidden', 'Only an admin can do that.');
    response.type(registry.contentType).send(await registry.metrics());
  });
}
