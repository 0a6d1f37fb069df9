import {
  CircuitState,
  ConsecutiveBreaker,
  circuitBreaker,
  DelegateBackoff,
  handleWhen,
  type IHalfOpenAfterBackoffContext,
} from 'cockatiel';
import { LRUCache } from 'lru-cache';
import type { CallOutcome, Metrics } from '../config/metrics.js';
import { isKind, PiperError } from '../domain/errors.js';

const FAILURES_TO_OPEN = 5;
const FIRST_WAIT_MS = 30_000;
const LONGEST_WAIT_MS = 300_000;
// Every call has a limit, because a probe that never ended would keep its breaker from closing.
const DEFAULT_TIMEOUT_MS = 60_000;
const MAX_PERSONAL_BREAKERS = 1000;

export type BreakerState = 'closed' | 'open' | 'half_open';

export interface Breakers {
  /**
   * Runs `call` behind the service's breaker, and gives up at the timeout even if it ignores `signal`.
   * `caldav:SUFFIX` has a breaker of its own, is measured as `caldav` and is left out of `states()`.
   */
  run<T>(service: string, call: (signal: AbortSignal) => Promise<T>, options?: { timeoutMs?: number }): Promise<T>;
  states(): Record<string, BreakerState>;
}

/** One user's bad token, rate limit or input says nothing about the service, so it never opens it for others. */
function isOutage(error: unknown): boolean {
  return !(error instanceof PiperError) || error.kind === 'unavailable';
}

function outcomeOf(error: unknown): CallOutcome {
  if (!isOutage(error)) return 'refused';
  return isKind(error, 'unavailable') && error.details?.timeout_ms !== undefined ? 'timeout' : 'failed';
}

/** Rejects as `unavailable` when the time is up, then aborts the call. */
export async function withTimeout<T>(
  provider: string,
  timeoutMs: number,
  call: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const controller = new AbortController();
  let timer: NodeJS.Timeout | undefined;
  const expiry = new Promise<never>((_resolve, reject) => {
    timer = setTimeout(() => {
      const message = `${provider} did not answer in time. Try again shortly.`;
      reject(new PiperError('unavailable', message, { provider, details: { timeout_ms: timeoutMs } }));
      controller.abort();
    }, timeoutMs);
  });
  try {
    return await Promise.race([expiry, call(controller.signal)]);
  } finally {
    clearTimeout(timer);
  }
}

function createBreaker() {
  let probeAt = 0;
  const policy = circuitBreaker(handleWhen(isOutage), {
    breaker: new ConsecutiveBreaker(FAILURES_TO_OPEN),
    halfOpenAfter: new DelegateBackoff(({ attempt }: IHalfOpenAfterBackoffContext) => {
      const waitMs = Math.min(FIRST_WAIT_MS * 2 ** (attempt - 1), LONGEST_WAIT_MS);
      probeAt = Date.now() + waitMs;
      // `blocked` does the waiting, so that two clocks cannot disagree about when it ends.
      return 0;
    }),
  });
  const waitMs = () => probeAt - Date.now();
  const state = (): BreakerState => {
    if (policy.state === CircuitState.Closed) return 'closed';
    return waitMs() > 0 ? 'open' : 'half_open';
  };
  // Cockatiel would queue calls behind a probe, and a read cannot afford that wait.
  const blocked = () => policy.state === CircuitState.HalfOpen || state() === 'open';
  return { policy, state, blocked, waitMs };
}

type Breaker = ReturnType<typeof createBreaker>;

export function createBreakers(metrics: Metrics): Breakers {
  const shared = new Map<string, Breaker>();
  const personal = new LRUCache<string, Breaker>({ max: MAX_PERSONAL_BREAKERS });

  return {
    async run(service, call, { timeoutMs = DEFAULT_TIMEOUT_MS } = {}) {
      const [provider = service] = service.split(':');
      const known = provider === service ? shared : personal;
      const breaker = known.get(service) ?? createBreaker();
      known.set(service, breaker);

      if (breaker.blocked()) {
        metrics.observeCall(provider, 'skipped', 0);
        const retryAfterMs = Math.max(breaker.waitMs(), 1000);
        const message = `${provider} keeps failing. Try again in ${Math.ceil(retryAfterMs / 1000)} s.`;
        throw new PiperError('unavailable', message, { provider, retryAfterMs, neverSent: true });
      }

      const startedAt = performance.now();
      let outcome: CallOutcome = 'ok';
      try {
        return await breaker.policy.execute(() => withTimeout(provider, timeoutMs, call));
      } catch (error) {
        outcome = outcomeOf(error);
        throw error;
      } finally {
        metrics.observeCall(provider, outcome, performance.now() - startedAt);
      }
    },

    states: () => Object.fromEntries([...shared].map(([service, breaker]) => [service, breaker.state()])),
  };
}
