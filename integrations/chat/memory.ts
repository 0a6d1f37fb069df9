import { LRUCache } from 'lru-cache';
import type { Settings } from '../../config/settings.js';
import type { ChatNeeds } from './platform.js';

const REMEMBER_MS = 10 * 60_000;

/** Calls at the same time share one look-up, and a failed one is not remembered. */
export function remembered<T extends object | string>(load: (id: string) => Promise<T>) {
  const cache = new LRUCache<string, T>({
    max: 5000,
    ttl: REMEMBER_MS,
    allowStale: true,
    noDeleteOnFetchRejection: true,
    ignoreFetchAbort: true,
    fetchMethod: load,
  });
  return (id: string) => cache.forceFetch(id);
}

/** Opens a thing once for each running Piper, so that its tokens, keys and names are shared. */
export function oncePerPiper<T>(open: (needs: ChatNeeds) => T): (needs: ChatNeeds) => T {
  const opened = new WeakMap<Settings, T>();
  return (needs) => {
    const one = opened.get(needs.settings) ?? open(needs);
    opened.set(needs.settings, one);
    return one;
  };
}
