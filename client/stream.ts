import { backOff } from './backoff.js';
import { PiperClientError } from './error.js';
import { identityOf, isAway } from './http.js';
import type { ClientOptions, Socket, WatchOptions } from './options.js';

declare const WebSocket: new (url: string) => Socket;

/** A connection that lasted this long was a good one, so the next is tried at once. */
const STEADY_MS = 5000;

interface Source {
  /**
   * Asked before each connection, for the path to resume at. It makes an ordinary request when `again` is set, since a
   * browser is never told why a socket was refused.
   */
  path(again: boolean, signal: AbortSignal): Promise<string>;
  /** True after the last message. */
  receive(message: string): boolean;
}

/** Keeps a socket open until its source ends, Piper refuses it, or the function it gives is called. */
export function stream(client: ClientOptions, source: Source, { onError, onConnection }: WatchOptions): () => void {
  const { url, openSocket = (address) => new WebSocket(address) } = client;
  const stopping = new AbortController();
  const { signal } = stopping;
  let failures = 0;

  function listen(path: string): Promise<void> {
    const socket = openSocket(`${url.replace(/^http/, 'ws')}${path}`, identityOf(client));
    const close = () => socket.close();
    signal.addEventListener('abort', close);
    socket.addEventListener('open', () => onConnection?.(true));
    socket.addEventListener('message', ({ data }) => {
      if (!signal.aborted && source.receive(String(data))) stopping.abort();
    });
    // A close follows every error.
    socket.addEventListener('error', () => {});
    const closed = new Promise<void>((resolve) => socket.addEventListener('close', () => resolve()));
    return closed.finally(() => signal.removeEventListener('abort', close));
  }

  async function run(): Promise<void> {
    for (let again = false; !signal.aborted; again = true) {
      const startedAt = Date.now();
      const path = await source.path(again, signal).catch((error) => {
        const passing = error instanceof PiperClientError && (isAway(error.status) || error.status === 429);
        if (!passing && !signal.aborted) throw error;
      });
      if (path && !signal.aborted) await listen(path);
      if (signal.aborted) return;
      onConnection?.(false);
      if (Date.now() - startedAt > STEADY_MS) failures = 0;
      await backOff(failures++, signal);
    }
  }

  void run().catch((error) => {
    if (!onError || !(error instanceof PiperClientError)) throw error;
    onError(error);
  });
  return () => stopping.abort();
}
