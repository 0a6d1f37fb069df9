import { sql } from 'kysely';
import { withTimeout } from '../integrations/breakers.js';
import type { Services } from './services.js';

const PROBE_MS = 2000;

/** `off` means that Piper was started without it. */
type State = 'up' | 'down' | 'off';

async function probe(call: ((signal: AbortSignal) => Promise<unknown>) | undefined): Promise<{ status: State }> {
  if (!call) return { status: 'off' };
  return {
    status: await withTimeout('probe', PROBE_MS, call).then(
      (): State => 'up',
      (): State => 'down',
    ),
  };
}

/** Asks each dependency now. Piper is ready when it can both read and write; the others only make it better. */
export async function readiness({ db, temporal, redis, settings, embedder, vectors, llm }: Services) {
  const [postgres, temporalState, redisState, chroma] = await Promise.all([
    probe(() => sql`select 1`.execute(db)),
    probe(() =>
      temporal.call(
        (client) => client.workflowService.describeNamespace({ namespace: settings.TEMPORAL_NAMESPACE }),
        PROBE_MS,
      ),
    ),
    probe(redis && (() => redis.ping())),
    probe(
      settings.CHROMA_URL === undefined
        ? undefined
        : async (signal) => {
            const reply = await fetch(`${settings.CHROMA_URL}/api/v2/heartbeat`, { signal });
            if (!reply.ok) throw new Error(`Chroma answered ${reply.status}`);
          },
    ),
  ]);
  const dependencies = {
    postgres,
    temporal: temporalState,
    redis: redisState,
    chroma,
    embeddings: { status: embedder || vectors ? 'up' : 'off' },
    llm: { status: llm.configured ? 'configured' : 'off' },
  };
  const ready = postgres.status === 'up' && temporalState.status === 'up';
  const degraded = Object.values(dependencies).some(({ status }) => status === 'down');
  return { ready, status: !ready ? 'unavailable' : degraded ? 'degraded' : 'ready', dependencies };
}
