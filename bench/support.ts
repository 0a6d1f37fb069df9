import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startStack } from '../cli/stack/stack.js';
import { readSettings } from '../config/settings.js';
import { spawnPiper } from '../test/support/processes.js';
import { runPiperWith } from '../test/support/running-piper.js';

/** Runs `work` against servers set up as `npm start` sets them up, in a scratch folder. No setting but the cache is read. */
export async function withServers(work) {
  const base = { PIPER_HOME: await mkdtemp(join(tmpdir(), 'piper-bench-')), PIPER_CACHE: process.env.PIPER_CACHE };
  const stack = await startStack(readSettings(base), console.error);
  try {
    return await work({ ...base, ...stack.env, PORT: '0', PIPER_LLM: 'none', PIPER_RATE_LIMITS: 'off' });
  } finally {
    await stack.stop();
    await rm(base.PIPER_HOME, { recursive: true, force: true });
  }
}

/** The same, with an API and a worker in this process. `work` gets what tests get from `startPiper`. */
export function withPiper(work, extraEnv = {}) {
  return withServers(async (env) => {
    const piper = await runPiperWith({ ...env, PIPER_LOG_LEVEL: 'warn', ...extraEnv });
    try {
      return await work(piper);
    } finally {
      await piper.stop();
    }
  });
}

/** The same, with the built `piper up` in a process of its own. */
export function withProcess(work) {
  return withServers(async (env) => {
    const home = join(env.PIPER_HOME, 'piper');
    const up = await spawnPiper(['up'], { ...env, PIPER_HOME: home }, 'Try this');
    try {
      return await work({ url: /API +(\S+)/.exec(up.output())[1], env, pid: up.pid });
    } finally {
      await up.kill('SIGTERM');
    }
  });
}

/** Calls `work(index)` `times` times, `atOnce` at a time. Latencies are in milliseconds. */
export async function measure(times, work, atOnce = 1) {
  const took = [];
  let next = 0;
  const startedAt = performance.now();
  async function lane() {
    while (next < times) {
      const calledAt = performance.now();
      await work(next++);
      took.push(performance.now() - calledAt);
    }
  }
  await Promise.all(Array.from({ length: atOnce }, lane));
  const perSecond = times / ((performance.now() - startedAt) / 1000);
  took.sort((a, b) => a - b);
  const at = (share) => took[Math.min(Math.floor(times * share), times - 1)];
  return { p50: at(0.5), p99: at(0.99), perSecond };
}

/** Prints one figure, beside its target if it has one. A missed target fails the run. */
export function report(figure, value, unit, { atMost = undefined, atLeast = undefined } = {}) {
  const met = value <= (atMost ?? Infinity) && value >= (atLeast ?? -Infinity);
  const target = atMost === undefined ? atLeast !== undefined && `at least ${atLeast}` : `at most ${atMost}`;
  const shown = `${Number(value.toPrecision(3))} ${unit}`;
  console.log(
    `${figure.padEnd(72)}${shown.padEnd(14)}${target ? `${target}: ${met ? 'met' : 'MISSED'}` : ''}`.trimEnd(),
  );
  if (!met) process.exitCode = 1;
}
