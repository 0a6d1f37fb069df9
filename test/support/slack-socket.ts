import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { WebSocketServer } from 'ws';

export const APP_TOKEN = 'xapp-test-token';

/** Slack's end of Socket Mode: it hands out its address, greets, sends envelopes and takes acknowledgements. */
export async function startSlackSocket(proxy) {
  const server = new WebSocketServer({ host: '127.0.0.1', port: 0 });
  await once(server, 'listening');
  const waiting = new Map();
  const sockets = [];
  server.on('connection', (socket) => {
    socket.on('message', (data) => {
      const { envelope_id, payload } = JSON.parse(String(data));
      waiting.get(envelope_id)?.({ status: 200, body: payload });
    });
    socket.send(JSON.stringify({ type: 'hello', num_connections: 1 }));
    sockets.push(socket);
  });
  const when = ({ headers }) => headers.authorization === `Bearer ${APP_TOKEN}`;
  const opening = { path: '/api/apps.connections.open', when };

  return {
    opening,
    connections: () => sockets.length,
    allow: () =>
      proxy.answer(opening, { status: 200, body: { ok: true, url: `ws://127.0.0.1:${server.address().port}` } }),
    /** Resolves at the acknowledgement. */
    send(payload) {
      const envelope_id = randomUUID();
      const type =
        payload.type === 'event_callback' ? 'events_api' : payload.command ? 'slash_commands' : 'interactive';
      sockets
        .at(-1)
        .send(JSON.stringify({ envelope_id, type, payload, accepts_response_payload: type !== 'events_api' }));
      return new Promise((resolve) => waiting.set(envelope_id, resolve));
    },
    askToReconnect: () => sockets.at(-1).send(JSON.stringify({ type: 'disconnect', reason: 'refresh_requested' })),
    async close() {
      for (const socket of sockets) socket.terminate();
      await new Promise((resolve) => server.close(resolve));
    },
  };
}
