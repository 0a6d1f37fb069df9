import type { Redis } from 'ioredis';
import { type Owner, ownerKey } from '../domain/context.js';

/** A per-owner cache in Redis. When Redis is away it misses; it never fails a request. */
export interface Cache {
  get<T>(owner: Owner, key: string): Promise<T | undefined>;
  set(owner: Owner, key: string, value: unknown, ttlSeconds: number): Promise<void>;
  /** False when Redis is not set up, is disconnected, or failed the last call. */
  readonly available: boolean;
}

type Guard = <T>(call: () => Promise<T>) => Promise<T>;

export function createCache(redis: Redis | undefined, guard: Guard): Cache {
  let lastCallFailed = false;

  async function attempt<T>(call: (client: Redis) => Promise<T>): Promise<T | undefined> {
    // While disconnected a call fails for free, and the breaker is kept for a Redis that hangs.
    if (redis?.status !== 'ready') return undefined;
    try {
      const result = await guard(() => call(redis));
      lastCallFailed = false;
      return result;
    } catch {
      lastCallFailed = true;
      return undefined;
    }
  }

  const name = (owner: Owner, key: string) => `piper:${ownerKey(owner)}:${key}`;
  return {
    async get(owner, key) {
      const found = await attempt((client) => client.get(name(owner, key)));
      return found ? JSON.parse(found) : undefined;
    },
    async set(owner, key, value, ttlSeconds) {
      await attempt((client) => client.set(name(owner, key), JSON.stringify(value), 'EX', ttlSeconds));
    },
    get available() {
      return redis?.status === 'ready' && !lastCallFailed;
    },
  };
}
