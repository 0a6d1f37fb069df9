import type { PiperClientError } from './error.js';

export interface Socket {
  addEventListener(type: 'message', listener: (event: { data: unknown }) => void): void;
  addEventListener(type: 'open' | 'close' | 'error', listener: () => void): void;
  close(): void;
}

export interface ClientOptions {
  /** Where Piper is. On one of Piper's own pages, `location.origin`. */
  url: string;
  /** Without one, the browser's sign-in cookie is used. */
  apiKey?: string;
  /** Sent with every request. */
  headers?: Record<string, string>;
  /** How often a request that is safe to repeat is sent again, after a 502 to 504 or a lost connection. 4 unless given. */
  retries?: number;
  /** In place of the global WebSocket, which cannot send a key. */
  openSocket?(url: string, headers: Record<string, string>): Socket;
}

export interface RequestOptions {
  /** Requests with one key make one change. A write gets a key of its own unless you give one. */
  idempotencyKey?: string;
  /** How long Piper may hold its reply for a write to end, up to 120. */
  waitSeconds?: number;
  signal?: AbortSignal;
}

export interface UploadOptions extends RequestOptions {
  onProgress?(sentBytes: number, totalBytes: number): void;
}

export interface WatchOptions {
  /** Piper refused the stream for good, as for a revoked key. Without this, the error is thrown as an unhandled rejection. */
  onError?(error: PiperClientError): void;
  /** The connection was made, or was lost and is being made again. */
  onConnection?(connected: boolean): void;
}
