import { Counter, Histogram, Registry } from 'prom-client';

/** `refused` is the caller's own fault, such as a bad token; `skipped` is a call that an open breaker held back. */
export type CallOutcome = 'ok' | 'refused' | 'failed' | 'timeout' | 'skipped';

export interface Metrics {
  /** A feature adds its own metrics with `registers: [metrics.registry]`. */
  registry: Registry;
  observeCall(service: string, outcome: CallOutcome, durationMs: number): void;
  observeRequest(labels: { method: string; route: string; status: number }, durationMs: number): void;
  observeActivity(labels: { activity: string; outcome: 'ok' | 'failed' }, durationMs: number): void;
  countEnding(status: string): void;
  /** Since this process started. A `refused` call is no fault of the service's. */
  callsByService(): Promise<{ service: string; calls: number; failed: number; refused: number; error_rate: number }[]>;
}

/** Never prom-client's global registry, since one process can hold several apps. */
export function createMetrics(): Metrics {
  const registry = new Registry();
  const registers = [registry];
  const durations = (name: string, help: string, labelNames: string[]) =>
    new Histogram({
      name: `piper_${name}_duration_seconds`,
      help,
      labelNames,
      buckets: [0.001, 0.005, 0.025, 0.1, 0.2, 0.5, 1, 2.5, 5, 15, 60],
      registers,
    });
  const calls = durations('service_call', 'Calls to other services, by service and outcome', ['service', 'outcome']);
  const requests = durations('http_request', 'HTTP requests, by method, route and status', [
    'method',
    'route',
    'status',
  ]);
  const activities = durations('activity', 'Attempts at activities, by name and outcome', ['activity', 'outcome']);
  const endings = new Counter({
    name: 'piper_workflows_ended_total',
    help: 'Requests that ended, by status',
    labelNames: ['status'],
    registers,
  });
  return {
    registry,
    observeRequest: (labels, durationMs) => requests.observe(labels, durationMs / 1000),
    observeActivity: (labels, durationMs) => activities.observe(labels, durationMs / 1000),
    countEnding: (status) => endings.inc({ status }),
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
