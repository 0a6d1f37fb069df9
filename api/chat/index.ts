import express, { Router } from 'express';
import { PiperError } from '../../domain/errors.js';
import { chatPlatforms, isConfigured } from '../../integrations/chat/index.js';
import type { Handle } from '../../integrations/chat/platform.js';
import { BODY_LIMIT_BYTES } from '../errors.js';
import type { Backend } from '../route.js';
import { handleIncoming } from './incoming.js';
import { linkPages } from './link.js';

const handlerOf =
  (backend: Backend): Handle =>
  (incoming) =>
    handleIncoming(backend, incoming);

export function chatReceivers(backend: Backend): Router {
  const { services } = backend;
  const router = Router().use(linkPages(backend));
  // Signatures are of the very bytes.
  const readBytes = express.raw({ type: () => true, limit: BODY_LIMIT_BYTES });

  for (const platform of chatPlatforms) {
    router.post(platform.path, readBytes, async (request, response) => {
      if (!isConfigured(platform, services.settings))
        throw new PiperError(
          'not_found',
          `Set ${platform.settings.join(', ')} to take requests from ${platform.title}.`,
        );
      const receive = await platform.receiver();
      const sent = { body: request.body ?? Buffer.alloc(0), header: (name: string) => request.get(name) };
      const answer = await receive(services, sent, handlerOf(backend));
      answer ? response.json(answer) : response.end();
    });
  }
  return router;
}

/** Loads each receiver ahead of its first request, which may have only 3 s, and opens Piper's own connections. */
export async function connectChats(backend: Backend, signal: AbortSignal): Promise<void> {
  const { services } = backend;
  for (const platform of chatPlatforms.filter((one) => isConfigured(one, services.settings))) {
    await platform.receiver();
    await platform.connect?.(services, handlerOf(backend), signal);
  }
}
