import { randomUUID } from 'node:crypto';
import { inject } from 'vitest';
import { createTestDatabase } from './database.js';
import { runPiperWith } from './running-piper.js';

export { userOf } from './user.js';

/**
 * The real API and worker in this process, on the run's servers, with a database and a task queue of their own.
 * Pass another Piper's `env` to run beside it on the same data.
 */
export async function startPiper(extraEnv = {}, options = {}) {
  const database = extraEnv.DATABASE_URL ? undefined : await createTestDatabase();
  await database?.db.destroy();
  const env = {
    ...inject('stackEnv'),
    PIPER_CACHE: process.env.PIPER_CACHE,
    DATABASE_URL: database?.url,
    PIPER_TASK_QUEUE: `test-${randomUUID()}`,
    PORT: '0',
    PIPER_LLM: 'none',
    PIPER_SEND_SETTLE_MS: '500',
    ...extraEnv,
  };
  return runPiperWith(env, options);
}
