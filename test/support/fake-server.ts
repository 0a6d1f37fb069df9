import { once } from 'node:events';

/** Serves an Express app on a free loopback port. */
export async function serve(app) {
  const server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');
  return { url: `http://127.0.0.1:${server.address().port}`, close: async () => server.close().closeAllConnections() };
}

/** Whether a text holds every word of a query, as a search index would have it. */
export function holdsWords(text: string, query: string): boolean {
  const words = (of) => of.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
  return words(query).every((word) => words(text).includes(word));
}
