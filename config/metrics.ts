import { Histogram, Registry } from 'prom-client';

/** `refused` is the caller's own fault, such as a bad token; `skipped` is a call that an open breaker held back. */
export type CallOutcome = 'ok' | 'refused' | 'failed' | 'timeout' | 'skipped';

export interface Metrics {
  /** A feature adds its own metrics with `registers: [metrics.registry]`. */
  registry: Registry;
  observeCall(service: string, outcome: CallOutcome, durationMs: number): void;
  /** Since this process started. A `refused` call is no fault of the service's. */
  callsByService(): Promise<{ service: string; calls: number; failed: number; refused: number; error_rate: number }[]>;
}

/** Never prom-client's global registry, since one process can hold several apps. */
export function createMetrics(): Metrics {
  const registry = new Registry();
  const calls = new Histogram({
    name: 'piper_service_call_duration_seconds',
    help: 'Calls to other services, by service and outcome',
    labelNames: ['service', 'outcome'],
    buckets: [0.001, 0.005, 0.025, 0.1, 0.2, 0.5, 1, 2.5, 5, 15, 60],
    registers: [registry],
  });
  return {
    registry,
    observeCall: (service, outcome, durationMs) => calls.observe({ service, outcome }, durationMs / 1000),
    async callsByService() {
      const counts = (await calls.get()).values.filter(({ metricName }) => metricName?.endsWith('_count'));
      return [...new Set(counts.map(({ labels }) => String(labels.service)))].sort().map((service) => {
        const sum = (...outcomes: CallOutcome[]) =>
          counts
            .filter(
              ({ labels }) => labels.service === service && outcomes.some((outcome) => outcome === labels.outcome),
            )
            .reduce((total, { value }) => total + value, 0);
        const [failed, refused] = [sum('failed', 'timeout', 'skipped'), sum('refused')];
        const all = failed + refused + sum('ok');
        return { service, calls: all, failed, refused, error_rate: failed / all };
      });
    },
  };
}
