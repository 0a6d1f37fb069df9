import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { createAssistant } from '../assistant/assistant.js';
import type { Settings } from '../config/settings.js';
import { messageOf, PiperError } from '../domain/errors.js';
import type { Services } from '../runtime/services.js';
import { createApp } from './app.js';
import { requestIdOf } from './auth.js';
import { connectChats } from './chat/index.js';
import { errorBody, metaFor } from './errors.js';
import { createLimits } from './limits.js';
import { createSockets } from './sockets.js';

const USUAL_PORTS = Array.from({ length: 20 }, (_, index) => 8001 + index);
const DRAIN_MS = 5000;

const starting: RequestListener = (request, response) => {
  response.writeHead(503, { 'Content-Type': 'application/json', 'Retry-After': '1' });
  response.end(
    JSON.stringify({
      ...errorBody(new PiperError('unavailable', 'Piper is starting. Try again in a moment.')),
      meta: metaFor(requestIdOf(request)),
    }),
  );
};

/** Takes the port first, so that a busy one is known before anything else starts. Answers 503 until `serve`. */
export async function listen({ HOST, PORT }: Settings) {
  let handler = starting;
  const server = createServer((request, response) => handler(request, response));
  server.keepAliveTimeout = 65_000;
  const ports = PORT === undefined ? [...USUAL_PORTS, 0] : [PORT];
  for (const port of ports) {
    const error = await once(server.listen(port, HOST), 'listening').then(() => undefined, messageOf);
    if (!error) break;
    if (!error.includes('EADDRINUSE'))
      throw new PiperError('invalid', `Cannot listen on ${HOST}:${port} (${error}). Check HOST and PORT.`);
    if (port === ports.at(-1))
      throw new PiperError('conflict', `Port ${port} is in use. Stop what is using it, or set PORT to another.`);
  }
  const host = ['0.0.0.0', '::'].includes(HOST) ? '127.0.0.1' : HOST.includes(':') ? `[${HOST}]` : HOST;
  let closeSockets = () => {};
  const closing = new AbortController();

  return {
    url: `http://${host}:${(server.address() as AddressInfo).port}`,

    async serve(services: Services): Promise<void> {
      const backend = { services, assistant: await createAssistant(services), limits: createLimits(services) };
      const sockets = createSockets(backend);
      server.on('upgrade', sockets.upgrade);
      closeSockets = sockets.close;
      await connectChats(backend, closing.signal);
      handler = createApp(backend);
    },

    /** Lets requests under way finish, for a few seconds. */
    async close(): Promise<void> {
      const closed = new Promise((resolve) => server.close(resolve));
      closeSockets();
      closing.abort();
      const idle = setInterval(() => server.closeIdleConnections(), 50);
      await Promise.race([closed, once(AbortSignal.timeout(DRAIN_MS), 'abort')]);
      clearInterval(idle);
      server.closeAllConnections();
    },
  };
}

export type Listener = Awaited<ReturnType<typeof listen>>;
