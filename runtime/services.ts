import type { ConnectionLike } from '@temporalio/client';
import type { Redis } from 'ioredis';
import type { Log } from '../config/log.js';
import { createMetrics, type Metrics } from '../config/metrics.js';
import type { Settings } from '../config/settings.js';
import { openTracing, type Tracing } from '../config/tracing.js';
import { type Bus, createBus } from '../db/bus.js';
import { type Cache, createCache } from '../db/cache.js';
import { openDatabase } from '../db/database.js';
import { openRedis } from '../db/redis.js';
import type { Database } from '../db/schema.js';
import { createSecrets, type Secrets } from '../db/secrets.js';
import { PiperError } from '../domain/errors.js';
import { type Breakers, createBreakers } from '../integrations/breakers.js';
import { createLlm } from '../integrations/llm/llm.js';
import type { Llm } from '../integrations/llm/types.js';
import { type Embedder, openLocalEmbedder } from '../knowledge/embedder.js';
import { openVectors, type Vectors } from '../knowledge/vectors/chroma.js';
import { openTemporal, type Temporal } from './temporal.js';

/** Everything that commands and activities depend on. One process has one. */
export interface Services {
  settings: Settings;
  log: Log;
  metrics: Metrics;
  breakers: Breakers;
  db: Database;
  secrets: Secrets;
  redis?: Redis;
  cache: Cache;
  bus: Bus;
  llm: Llm;
  /** The local model. Absent when it could not be downloaded. */
  embedder?: Embedder;
  /** Documents' vectors. Absent without Chroma or a model. */
  vectors?: Vectors;
  temporal: Temporal;
  tracing?: Tracing;
  close(): Promise<void>;
}

export function openServices(settings: Settings, log: Log, workerConnection?: ConnectionLike): Services {
  const required = (name: 'DATABASE_URL' | 'TEMPORAL_ADDRESS' | 'PIPER_SECRET_KEY') => {
    const value = settings[name];
    if (!value)
      throw new PiperError('invalid', `${name} is not set. Set it, or start local servers with \`piper up\`.`);
    return value;
  };
  required('TEMPORAL_ADDRESS');
  const secrets = createSecrets(required('PIPER_SECRET_KEY'), settings.PIPER_OLD_SECRET_KEYS);
  const db = openDatabase(required('DATABASE_URL'), log);
  const metrics = createMetrics();
  const breakers = createBreakers(metrics);
  const llm = createLlm({ settings, db, breakers, log });
  const redis = settings.REDIS_URL ? openRedis(settings.REDIS_URL, log) : undefined;
  const cache = createCache(redis, (call) => breakers.run('redis', call));
  const bus = createBus(redis);
  const embedder = openLocalEmbedder(settings);
  const vectors = openVectors(settings, embedder);
  const temporal = openTemporal({ settings, secrets, log }, workerConnection);
  const tracing = openTracing(settings);

  async function close() {
    bus.close();
    temporal.close();
    redis?.disconnect();
    await Promise.all([db.destroy(), tracing?.close(), embedder?.close()]);
  }

  return {
    settings,
    log,
    metrics,
    breakers,
    db,
    secrets,
    redis,
    cache,
    bus,
    llm,
    embedder,
    vectors,
    temporal,
    tracing,
    close,
  };
}
