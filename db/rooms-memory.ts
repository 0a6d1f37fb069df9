import type { Redis } from 'ioredis';
import { MEMORY_MS, type Trace } from '../domain/rooms/memory.js';
import type { Territory } from './rooms.js';

export const TRACES_PER_ROOM = 1000;

// A room is a sorted set of ids by time and a hash of traces by id. One script keeps the two in step.
const ADD = `
local order, traces, since = KEYS[1], KEYS[2], KEYS[3]
local id, at, trace, now, life, most = ARGV[1], ARGV[2], ARGV[3], ARGV[4], ARGV[5], ARGV[6]
redis.call('set', since, now, 'nx')
redis.call('hsetnx', traces, id, trace)
redis.call('zadd', order, 'nx', at, id)
local spare = math.max(redis.call('zcount', order, '-inf', now - life), redis.call('zcard', order) - most)
if spare > 0 then
  for _, old in ipairs(redis.call('zrange', order, 0, spare - 1)) do redis.call('hdel', traces, old) end
  redis.call('zremrangebyrank', order, 0, spare - 1)
end
redis.call('pexpire', order, life)
redis.call('pexpire', traces, life)`;

/** What a territory's rooms have seen in a day. It is nobody's own, so the caller checks who belongs to a room. */
export function roomMemory(redis: Redis, { provider, team_id }: Territory) {
  const key = (...parts: string[]) => [`piper:rooms:{${provider}:${team_id}}`, ...parts].join(':');
  return {
    /** The first trace under an id stands. */
    async add(roomId: string, trace: Trace): Promise<void> {
      const keys = [key(roomId, 'order'), key(roomId, 'traces'), key('since')];
      const values = [trace.id, Date.parse(trace.at), JSON.stringify(trace), Date.now(), MEMORY_MS, TRACES_PER_ROOM];
      await redis.eval(ADD, keys.length, ...keys, ...values);
    },

    async traces(roomId: string): Promise<Trace[]> {
      const all: Trace[] = (await redis.hvals(key(roomId, 'traces'))).map((trace) => JSON.parse(trace));
      return all.filter(({ at }) => Date.parse(at) > Date.now() - MEMORY_MS);
    },

    /** When this memory began. It is lost with the rest, so an emptied Redis does not pass for a quiet day. */
    async beganMs(): Promise<number> {
      await redis.set(key('since'), Date.now(), 'NX');
      return Number((await redis.get(key('since'))) ?? Date.now());
    },
  };
}
