import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { startFaultProxy } from './fault-proxy.js';

export const unique = () => randomBytes(4).toString('hex');

let lastMs = 0;
/** Never the same twice, so that orders are certain. */
export function now(): string {
  lastMs = Math.max(lastMs + 1, Date.now());
  return new Date(lastMs).toISOString();
}

/** Ends a request to a fake with this reply. */
export function refuse(status: number, body: unknown): never {
  throw Object.assign(new Error('refused'), { reply: { status, body } });
}

/** The part named `file` of a multipart request that `express.raw` has read. */
export async function filePart(request) {
  const headers = { 'content-type': request.get('content-type') };
  const file = (await new Response(request.body, { headers }).formData()).get('file');
  return { name: file.name, content: Buffer.from(await file.arrayBuffer()) };
}

/** Serves an Express app on loopback, behind a fault proxy. */
export async function serve(app) {
  app.use((error, _request, response, _next) => {
    const { status, body } = error.reply ?? { status: 500, body: { message: error.stack } };
    response.status(status).json(body);
  });
  const server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');
  const proxy = await startFaultProxy(`http://127.0.0.1:${server.address().port}`);
  return {
    url: proxy.url,
    proxy,
    async close() {
      await proxy.close();
      server.close().closeAllConnections();
    },
  };
}
