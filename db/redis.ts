import { Redis } from 'ioredis';
import type { Log } from '../config/log.js';

/** A connection that fails at once while Redis is away, and keeps trying to come back. */
export function openRedis(url: string, log: Log): Redis {
  const redis = new Redis(url, {
    enableOfflineQueue: false,
    maxRetriesPerRequest: 0,
    commandTimeout: 250,
    retryStrategy: (attempt) => Math.min(attempt * 100, 1000),
  });
  redis.on('error', (err) => log.debug({ err }, 'Redis is unreachable'));
  return redis;
}
