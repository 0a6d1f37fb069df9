import express, { Router } from 'express';
import { z } from 'zod';
import { validate } from '../commands/arguments.js';
import { PiperError } from '../domain/errors.js';
import { createCodec, fromWire, toWire } from '../runtime/codec.js';
import { authenticate } from './auth.js';
import type { Backend } from './route.js';

const body = z.object({
  payloads: z.array(z.object({ metadata: z.record(z.string(), z.string()).optional(), data: z.string().optional() })),
});

/** Lets the Temporal UI and CLI read encrypted payloads. It opens everyone's, so it is for admins. */
export function codecEndpoint(backend: Backend): Router {
  const { settings, secrets } = backend.services;
  const codec = createCodec(secrets, settings.PIPER_ENCRYPT_PAYLOADS === 'on');
  const uiOrigin = settings.TEMPORAL_UI_URL && new URL(settings.TEMPORAL_UI_URL).origin;

  const router = Router().use('/codec', async (request, response, next) => {
    if (uiOrigin && request.headers.origin === uiOrigin) {
      response.set({
        'Access-Control-Allow-Origin': uiOrigin,
        'Access-Control-Allow-Credentials': 'true',
        'Access-Control-Allow-Headers': 'authorization, content-type, x-namespace',
        Vary: 'Origin',
      });
    }
    if (request.method === 'OPTIONS') return void response.sendStatus(204);
    const { isAdmin } = await authenticate(backend, request, response.locals.requestId, uiOrigin);
    if (!isAdmin) throw new PiperError('forbidden', 'Only an admin can do that.');
    next();
  });
  for (const way of ['encode', 'decode'] as const) {
    router.post(`/codec/${way}`, express.json({ limit: '8mb' }), async (request, response) => {
      const payloads = await codec[way](validate(body, request.body).payloads.map(fromWire));
      response.json({ payloads: payloads.map(toWire) });
    });
  }
  return router;
}
