import { Counter, Histogram } from 'prom-client';
import { registry } from '../../commands/registry.js';
import type { RequestContext } from '../../domain/context.js';
import { digest } from '../../domain/ids.js';
import type { Services } from '../../runtime/services.js';
import type { Session } from '../session.js';
import { readWithLlm } from './llm.js';
import { createLocalClassifier } from './local.js';
import type { Asker, Classification, Reading } from './reading.js';

const TARGET_MS = 200;
const LLM_SURE = { read: 0.6, write: 0.85 };

type Arm = 'local_first' | 'llm_first';

/** Exact forms, then the local model, then the LLM when unsure; or the LLM before the local model, by arm. */
export async function createClassifier(services: Services) {
  const { settings, embedder, llm, log, metrics } = services;
  const local = await createLocalClassifier({ commands: registry, embedder, cacheDir: settings.PIPER_CACHE, log });
  const registers = [metrics.registry];
  const durations = new Histogram({
    name: 'piper_classification_duration_seconds',
    help: 'Messages classified, by arm and by whether the arm reached a verdict',
    labelNames: ['arm', 'outcome'],
    buckets: [0.001, 0.01, 0.05, 0.2, 1, 2.5],
    registers,
  });
  const misses = new Counter({
    name: 'piper_classification_target_misses_total',
    help: `Classifications that took over ${TARGET_MS} ms`,
    labelNames: ['arm'],
    registers,
  });

  function armOf(ctx: RequestContext, { id, settings: { performance_mode } }: Session): Arm {
    if (!llm.configured || performance_mode === 'speed') return 'local_first';
    const share = Number.parseInt(digest(ctx.userId, id).slice(0, 8), 16) / 2 ** 32;
    return performance_mode === 'high_accuracy' || share * 100 < settings.PIPER_LLM_FIRST_PERCENT
      ? 'llm_first'
      : 'local_first';
  }

  function merge(message: string, asker: Asker, own: Classification, reading: Reading | undefined): Classification {
    if (!reading)
      return own.complaint ? own : { ...own, verdict: 'off_topic', readings: [], method: 'llm', steps: undefined };
    const writes = reading.command.effect !== 'read';
    if (writes && own.forbidsWrite) return own;
    const args = { ...local.argumentsFor(reading.command, message, asker), ...reading.args };
    const others = own.readings.filter(({ command }) => command !== reading.command);
    const verdict = reading.confidence >= LLM_SURE[writes ? 'write' : 'read'] ? 'sure' : 'unsure';
    return {
      verdict,
      readings: [{ ...reading, args }, ...others].slice(0, 3),
      method: 'llm',
      forbidsWrite: own.forbidsWrite,
    };
  }

  async function classify(
    ctx: RequestContext,
    message: string,
    asker: Asker,
    session: Session,
  ): Promise<Classification> {
    const startedAt = performance.now();
    const arm = armOf(ctx, session);
    const own = await local.classify(message, asker);
    const settled =
      own.method !== 'local' || own.verdict === 'negated' || own.steps !== undefined || own.unclear !== undefined;
    const wanted = arm === 'llm_first' || own.verdict !== 'sure';
    let result = own;
    let llmFailed = false;
    if (llm.configured && session.settings.performance_mode !== 'speed' && wanted && !settled) {
      try {
        result = merge(message, asker, own, await readWithLlm(services, ctx, message, asker, await session.turns()));
      } catch {
        // The chain has logged why. The local answer stands.
        llmFailed = true;
      }
    }
    const tookMs = performance.now() - startedAt;
    durations.observe(
      { arm, outcome: llmFailed || result.verdict === 'unsure' ? 'failure' : 'success' },
      tookMs / 1000,
    );
    if (tookMs > TARGET_MS) misses.inc({ arm });
    return result;
  }

  /** Both arms' figures since this process started. */
  async function arms() {
    const [{ values }, missed] = await Promise.all([durations.get(), misses.get()]);
    return (['local_first', 'llm_first'] as const).map((arm) => {
      const sum = (suffix: string, outcome?: string) =>
        values
          .filter(
            ({ metricName, labels }) =>
              metricName?.endsWith(suffix) && labels.arm === arm && (outcome ?? labels.outcome) === labels.outcome,
          )
          .reduce((total, { value }) => total + value, 0);
      const calls = sum('_count');
      return {
        arm,
        calls,
        success_rate: calls > 0 ? sum('_count', 'success') / calls : null,
        average_latency_ms: calls > 0 ? (sum('_sum') * 1000) / calls : null,
        target_ms: TARGET_MS,
        target_misses: missed.values.find(({ labels }) => labels.arm === arm)?.value ?? 0,
      };
    });
  }

  return { classify, arms, local };
}

export type Classifier = Awaited<ReturnType<typeof createClassifier>>;
