import { Client, Connection, type ConnectionLike } from '@temporalio/client';
import type { Log } from '../config/log.js';
import type { Settings } from '../config/settings.js';
import type { Secrets } from '../db/secrets.js';
import { PiperError } from '../domain/errors.js';
import { withTimeout } from '../integrations/breakers.js';
import { connectionOptions, dataConverter, ownerInterceptor } from './temporal-options.js';

// A write must be refused within 5 s, and the SDK's own retries can outlast a gRPC deadline.
const DEADLINE_MS = 3500;

export interface Temporal {
  client: Client;
  /** The client shares a worker's connection, so a workflow's first task can skip the queue. */
  eager: boolean;
  /** Runs a call under a deadline. Any failure that `call` does not handle itself becomes `unavailable`. */
  call<T>(call: (client: Client) => Promise<T>, deadlineMs?: number): Promise<T>;
  close(): void;
}

/** Without a worker's connection, connects on first use, so that reads are served while Temporal is down. */
export function openTemporal(
  { settings, secrets, log }: { settings: Settings; secrets: Secrets; log: Log },
  workerConnection?: ConnectionLike,
): Temporal {
  const connection =
    workerConnection ??
    Connection.lazy({ ...connectionOptions(settings), channelArgs: { 'grpc.max_reconnect_backoff_ms': 1000 } });
  const client = new Client({
    connection,
    namespace: settings.TEMPORAL_NAMESPACE,
    dataConverter: dataConverter(settings, secrets),
    interceptors: { workflow: [ownerInterceptor(log)] },
  });
  const pending = new Set<Promise<unknown>>();
  function track<T>(promise: Promise<T>): Promise<T> {
    pending.add(promise);
    return promise.finally(() => pending.delete(promise));
  }

  return {
    client,
    // The SDK throws from a timer if the connection closes under a call that it is still retrying.
    close: () => void (workerConnection || Promise.allSettled(pending).then(() => connection.close())),
    eager: workerConnection !== undefined,
    async call(call, deadlineMs = DEADLINE_MS) {
      try {
        return await withTimeout('temporal', deadlineMs, () =>
          track(client.withDeadline(Date.now() + deadlineMs, () => call(client))),
        );
      } catch (error) {
        if (error instanceof PiperError && error.provider !== 'temporal') throw error;
        const message = 'Temporal, which runs every change, is not answering. Try again shortly.';
        throw new PiperError('unavailable', message, { provider: 'temporal', retryAfterMs: 2000 });
      }
    },
  };
}
