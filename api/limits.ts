import type { Response } from 'express';
import { RateLimiterMemory, RateLimiterRedis, RateLimiterRes } from 'rate-limiter-flexible';
import { PiperError } from '../domain/errors.js';
import type { Services } from '../runtime/services.js';

const HOUR_SECONDS = 3600;

const perHour = {
  session_messages: { points: 500, of: 'messages in one session' },
  session_settings: { points: 10, of: 'settings changes in one session' },
  user_requests: { points: 5000, of: 'messages and commands' },
  user_settings: { points: 200, of: 'settings changes' },
  classifications: { points: 20_000, of: 'classifications' },
  context_reads: { points: 1000, of: 'context reads' },
  failed_sign_ins: { points: 300, of: 'failed sign-ins from one address' },
  exports: { points: 5, of: 'exports' },
  batches: { points: 100, of: 'batches' },
};

type Counted = [limit: keyof typeof perHour, key: string];

/** Counted in Redis, and in this process while Redis is away. */
export function createLimits({ redis, settings }: Services) {
  const limiters = new Map(
    Object.entries(perHour).map(([name, { points }]) => {
      const options = { points, duration: HOUR_SECONDS, keyPrefix: `piper:limit:${name}` };
      const memory = new RateLimiterMemory(options);
      const shared =
        redis &&
        new RateLimiterRedis({ ...options, storeClient: redis, rejectIfRedisNotReady: true, insuranceLimiter: memory });
      return [name, shared ?? memory];
    }),
  );

  async function use([name, key]: Counted) {
    const limit = perHour[name];
    const state = await limiters
      .get(name)
      ?.consume(key)
      .catch((refusal) => {
        if (refusal instanceof RateLimiterRes) return refusal;
        throw refusal;
      });
    return { ...limit, left: limit.points - (state?.consumedPoints ?? 0), resetsInMs: state?.msBeforeNext ?? 0 };
  }

  return {
    /** Counts a request against each limit, and reports the tightest in the headers. */
    async count(response: Response | undefined, ...counted: Counted[]): Promise<void> {
      if (settings.PIPER_RATE_LIMITS === 'off') return;
      const [tightest] = (await Promise.all(counted.map(use))).sort((a, b) => a.left - b.left);
      if (!tightest) return;
      const { points, of, left, resetsInMs } = tightest;
      response?.set({
        'X-RateLimit-Limit': points,
        'X-RateLimit-Remaining': Math.max(left, 0),
        'X-RateLimit-Reset': Math.ceil((Date.now() + resetsInMs) / 1000),
      });
      if (left >= 0) return;
      const message = `That is over ${points} ${of} in an hour. Try again in ${Math.ceil(resetsInMs / 60_000)} minutes.`;
      throw new PiperError('over_limit', message, { retryAfterMs: resetsInMs });
    },
  };
}

export type Limits = ReturnType<typeof createLimits>;
