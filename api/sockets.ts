import { type IncomingMessage, STATUS_CODES } from 'node:http';
import type { Duplex } from 'node:stream';
import { type WebSocket, WebSocketServer } from 'ws';
import { PiperError } from '../domain/errors.js';
import { authenticate, requestIdOf } from './auth.js';
import { errorBody, metaFor, toPiperError } from './errors.js';
import type { Backend } from './route.js';
import { streams } from './routes/index.js';

const PING_MS = 30_000;
const SOCKETS_PER_USER = 100;
const CLOSE = { done: 1000, goingAway: 1001, revoked: 1008, failed: 1011 };

function refuse(socket: Duplex, error: PiperError, requestId: string): void {
  const body = JSON.stringify({ ...errorBody(error), meta: metaFor(requestId) });
  const head = [
    `HTTP/1.1 ${error.status} ${STATUS_CODES[error.status]}`,
    'Connection: close',
    'Content-Type: application/json',
    `Content-Length: ${Buffer.byteLength(body)}`,
  ];
  socket.end(`${head.join('\r\n')}\r\n\r\n${body}`);
}

/** Serves the streams. A socket is refused with the same status and body that a request would get. */
export function createSockets(backend: Backend) {
  const { services } = backend;
  const server = new WebSocketServer({ noServer: true, maxPayload: 1024 });
  const openByUser = new Map<string, number>();

  function countIn(userId: string, socket: Duplex): void {
    const open = openByUser.get(userId) ?? 0;
    if (open >= SOCKETS_PER_USER)
      throw new PiperError('over_limit', `You have ${open} sockets open. Close some first.`);
    if (socket.destroyed) return;
    openByUser.set(userId, open + 1);
    socket.once('close', () => {
      const left = (openByUser.get(userId) ?? 1) - 1;
      if (left > 0) openByUser.set(userId, left);
      else openByUser.delete(userId);
    });
  }

  async function pump(client: WebSocket, events: AsyncIterable<object>, request: IncomingMessage, requestId: string) {
    let answered = true;
    // Also ends the socket of a key that has been revoked since it opened.
    const ping = setInterval(() => {
      if (!answered) return client.terminate();
      answered = false;
      client.ping();
      authenticate(backend, request, requestId).catch((error) =>
        client.close(toPiperError(error).status === 401 ? CLOSE.revoked : CLOSE.failed),
      );
    }, PING_MS);
    client
      .on('error', () => client.terminate())
      .on('pong', () => {
        answered = true;
      });
    try {
      for await (const event of events) client.send(JSON.stringify(event));
      client.close(CLOSE.done);
    } catch (err) {
      services.log.warn({ err, request_id: requestId }, 'a stream failed');
      client.close(CLOSE.failed);
    } finally {
      clearInterval(ping);
    }
  }

  return {
    async upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): Promise<void> {
      const requestId = requestIdOf(request);
      const closed = new AbortController();
      socket.on('error', () => socket.destroy()).once('close', () => closed.abort());
      try {
        const ctx = await authenticate(backend, request, requestId);
        const [path = '', search] = (request.url ?? '').split('?');
        const stream = streams.find((candidate) => candidate.path.test(path));
        if (!stream) throw new PiperError('not_found', 'There is no such stream.');
        countIn(ctx.userId, socket);
        const params = stream.path.exec(path)?.slice(1) ?? [];
        const events = await stream.open(backend, ctx, {
          params,
          query: new URLSearchParams(search),
          signal: closed.signal,
        });
        server.handleUpgrade(request, socket, head, (client) => void pump(client, events, request, requestId));
      } catch (error) {
        refuse(socket, toPiperError(error), requestId);
      }
    },

    close(): void {
      for (const client of server.clients) client.close(CLOSE.goingAway);
    },
  };
}
