import { join } from 'node:path';
import { type Logger, NativeConnection, Runtime, Worker } from '@temporalio/worker';
import type { Handed } from '../activities/handed.js';
import { createActivities } from '../activities/index.js';
import type { Log } from '../config/log.js';
import { packageRoot } from '../config/package-root.js';
import type { Settings } from '../config/settings.js';
import { PiperError } from '../domain/errors.js';
import type { Services } from '../runtime/services.js';
import { connectionOptions, dataConverter } from '../runtime/temporal-options.js';
import { activityInterceptor } from './interceptor.js';
import { startReconciler } from './reconciler.js';

export const workflowBundle = { codePath: join(packageRoot, 'dist/workflow-bundle.js') };

let runtimeInstalled = false;

// The SDK's log fields can hold a failure's text, so only its own message and the ids are kept.
function installRuntime(log: Log): void {
  if (runtimeInstalled) return;
  runtimeInstalled = true;
  const at =
    (level: 'debug' | 'warn' | 'error') =>
    (message: string, fields: Record<string, unknown> = {}) =>
      log[message === 'Activity failed' ? 'debug' : level](
        { workflow_id: fields.workflowId, err: fields.error },
        message,
      );
  const debug = at('debug');
  const logger: Logger = {
    trace: debug,
    debug,
    info: debug,
    warn: at('warn'),
    error: at('error'),
    log: (level, message, fields) =>
      at(level === 'ERROR' ? 'error' : level === 'WARN' ? 'warn' : 'debug')(message, fields),
  };
  const logging = { filter: { core: 'ERROR', other: 'ERROR' }, forward: {} } as const;
  Runtime.install({ logger, shutdownSignals: [], telemetryOptions: { logging } });
}

export async function connectWorker(settings: Settings, log: Log): Promise<NativeConnection> {
  installRuntime(log);
  const address = settings.TEMPORAL_ADDRESS;
  if (!address) throw new PiperError('invalid', 'TEMPORAL_ADDRESS is not set. Set it, or start with `piper up`.');
  return NativeConnection.connect(connectionOptions(settings)).catch(() => {
    throw new PiperError(
      'unavailable',
      `Temporal does not answer at ${address}. Check TEMPORAL_ADDRESS and its TLS settings.`,
    );
  });
}

export interface RunningWorker {
  /** Rejects if the worker stops by itself. */
  running: Promise<void>;
  /** Takes no new work, and lets what has begun finish. */
  stop(): Promise<void>;
}

export async function startWorker(
  services: Services,
  connection: NativeConnection,
  handed: Handed,
): Promise<RunningWorker> {
  const worker = await Worker.create({
    connection,
    namespace: services.settings.TEMPORAL_NAMESPACE,
    taskQueue: services.settings.PIPER_TASK_QUEUE,
    workflowBundle,
    dataConverter: dataConverter(services.settings, services.secrets),
    activities: createActivities(services, handed),
    interceptors: { activity: [activityInterceptor(services)] },
    maxCachedWorkflows: 200,
    // After a worker dies, this is how long its workflows wait for it before another takes over.
    stickyQueueScheduleToStartTimeout: '2s',
    maxHeartbeatThrottleInterval: '2s',
    shutdownGraceTime: '5s',
    shutdownForceTime: '20s',
  });
  const running = worker.run();
  const stopReconciler = startReconciler(services);
  return {
    running,
    async stop() {
      if (worker.getState() === 'RUNNING') worker.shutdown();
      await Promise.all([
        stopReconciler(),
        running.catch((err) => services.log.warn({ err }, 'the worker was cut short')),
      ]);
    },
  };
}
