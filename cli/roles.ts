import type { Listener } from '../api/server.js';
import { forWorkflows } from '../commands/for-workflows.js';
import type { Log } from '../config/log.js';
import type { Settings } from '../config/settings.js';
import { isOutage } from '../db/database.js';
import { migrate } from '../db/migrate.js';
import { PiperError } from '../domain/errors.js';
import { openServices, type Services } from '../runtime/services.js';

export interface Running {
  services: Services;
  /** Until this is called the API answers 503, so that set-up can finish first. */
  serve(): Promise<void>;
  /** Rejects if the worker stops by itself. */
  failed: Promise<never>;
  stop(): Promise<void>;
}

/** Migrates, then runs the API (on a port already taken), a worker, or both in this process. */
export async function startRoles(
  given: Settings,
  log: Log,
  { api, worker }: { api?: Listener; worker: boolean },
): Promise<Running> {
  const settings = {
    ...given,
    PIPER_PUBLIC_URL: given.PIPER_PUBLIC_URL ?? api?.url ?? `http://127.0.0.1:${given.PORT ?? 8001}`,
  };
  // An API alone never loads the worker's native code.
  const workers = worker ? await import('../workers/worker.js') : undefined;
  const connection = await workers?.connectWorker(settings, log);
  const services = openServices(settings, log, connection);
  await migrate(services.db).catch((error) => {
    throw isOutage(error) ? new PiperError('unavailable', 'Postgres does not answer. Check DATABASE_URL.') : error;
  });
  const running = connection && (await workers?.startWorker(services, connection, forWorkflows(services)));

  return {
    services,
    serve: async () => api?.serve(services),
    failed: new Promise((_resolve, reject) => running?.running.catch(reject)),
    async stop() {
      await api?.close();
      await running?.stop();
      await services.close();
      await connection?.close().catch((err) => log.warn({ err }, 'could not close the connection to Temporal'));
    },
  };
}
