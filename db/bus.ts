import { randomUUID } from 'node:crypto';
import { EventEmitter } from 'node:events';
import type { Redis } from 'ioredis';
import { type Owner, ownerKey } from '../domain/context.js';

const CHANNEL = 'piper:changed';
const POLL_MS = 1000;

/**
 * Tells watchers, in any process, that something of an owner's has changed in Postgres. It carries no data and
 * watchers also wake by themselves, so with Redis lost they are only slower.
 */
export interface Bus {
  publish(owner: Owner, topic: string): void;
  /** Yields at once and then after each change, until the signal aborts. Read Postgres on each. */
  watch(owner: Owner, topic: string, signal: AbortSignal): AsyncGenerator<void>;
  close(): void;
}

export function createBus(redis?: Redis): Bus {
  const origin = randomUUID();
  const local = new EventEmitter().setMaxListeners(0);
  const subscriber = redis?.duplicate({ commandTimeout: undefined, autoResubscribe: false });
  const ignore = () => {};
  subscriber?.on('error', ignore).on('ready', () => subscriber.subscribe(CHANNEL).catch(ignore));
  subscriber?.on('message', (_channel, message: string) => {
    if (!message.startsWith(origin)) local.emit(message.slice(origin.length));
  });

  return {
    publish(owner, topic) {
      const name = `${ownerKey(owner)}:${topic}`;
      local.emit(name);
      redis?.publish(CHANNEL, origin + name).catch(ignore);
    },

    async *watch(owner, topic, signal) {
      const name = `${ownerKey(owner)}:${topic}`;
      let wake = ignore;
      const onChange = () => wake();
      const poll = setInterval(onChange, POLL_MS);
      local.on(name, onChange);
      signal.addEventListener('abort', onChange);
      try {
        while (!signal.aborted) {
          // Armed before the watcher reads, so a change during its read is not missed.
          const changed = new Promise<void>((resolve) => {
            wake = resolve;
          });
          yield;
          await changed;
        }
      } finally {
        clearInterval(poll);
        local.off(name, onChange);
        signal.removeEventListener('abort', onChange);
      }
    },

    close: () => subscriber?.disconnect(),
  };
}
