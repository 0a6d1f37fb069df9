import { once } from 'node:events';
import { createServer } from 'node:http';
import { collectDefaultMetrics } from 'prom-client';
import { listen } from '../api/server.js';
import { buffered, createLog } from '../config/log.js';
import { messageOf, PiperError } from '../domain/errors.js';
import { localSettings } from './local.js';
import { startRoles } from './roles.js';
import { ensureModel } from './stack/stack.js';

/** Resolves at the first request to stop. Later ones are ignored: npm passes a Ctrl-C on, so one press gives two. */
export function stopRequested(): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) process.on(signal, () => resolve());
  });
}

/** `piper api` and `piper worker`. */
export async function serve(role: 'api' | 'worker'): Promise<void> {
  const settings = localSettings();
  const log = createLog(settings, buffered(process.stdout.fd));
  const api = role === 'api' ? await listen(settings) : undefined;
  for (const sentence of await ensureModel(settings, (line) => log.info(line))) log.warn(sentence);
  const running = await startRoles(settings, log, { api, worker: role === 'worker' });
  await running.serve();
  const { registry } = running.services.metrics;
  if (settings.PIPER_METRICS_PORT) {
    const server = createServer(async (_request, response) =>
      response.setHeader('Content-Type', registry.contentType).end(await registry.metrics()),
    );
    await once(server.listen(settings.PIPER_METRICS_PORT, settings.HOST), 'listening').catch((error) => {
      throw new PiperError(
        'conflict',
        `Cannot serve metrics (${messageOf(error)}). Set PIPER_METRICS_PORT to a free port.`,
      );
    });
  }
  collectDefaultMetrics({ register: registry });
  const stopping = stopRequested();
  log.info({ role, url: api?.url }, 'ready');
  await Promise.race([stopping, running.failed]).finally(running.stop);
}
