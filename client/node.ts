import { WebSocket } from 'ws';
import { type Client, type ClientOptions, createClient as createAnywhere } from './client.js';

export * from './client.js';

/** A client of one Piper, as one user, whose streams send its key. */
export const createClient = (options: ClientOptions): Client =>
  createAnywhere({
    openSocket: (url, headers) => new WebSocket(url, { headers, handshakeTimeout: 10_000 }),
    ...options,
  });
