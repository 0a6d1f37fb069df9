import { useEffect, useState } from 'preact/hooks';
import { messageOf } from '../../domain/errors.js';
import type { Args } from '../../domain/reply.js';
import { changes, noticeSignOut, piper } from './api.js';
import { useStore } from './store.js';

const MOST_KEPT = 100;

export interface Query<T> {
  value?: T;
  error?: string;
}

const kept = new Map<string, unknown>();

function keep(key: string, value: unknown): void {
  kept.delete(key);
  kept.set(key, value);
  for (const oldest of [...kept.keys()].slice(0, -MOST_KEPT)) kept.delete(oldest);
}

/** Shows what `key` gave last time at once, and loads it again now and after every change. `extent` asks for more of it. */
export function useQuery<T>(key: string, load: () => Promise<T>, extent?: unknown): Query<T> {
  const version = useStore(changes);
  const [latest, setLatest] = useState<Query<T> & { key: string }>();
  useEffect(() => {
    let current = true;
    load().then(
      (value) => {
        if (!current) return;
        keep(key, value);
        setLatest({ key, value });
      },
      (error) => {
        noticeSignOut(error);
        if (current) setLatest({ key, value: kept.get(key) as T | undefined, error: messageOf(error) });
      },
    );
    return () => {
      current = false;
    };
  }, [key, version, extent]);
  return latest?.key === key ? latest : { value: kept.get(key) as T | undefined };
}

export const useGet = <T>(path: string) => useQuery(path, () => piper.request<T>('GET', path));

export const useRead = <Data>(command: string, args: Args = {}) =>
  useQuery(JSON.stringify([command, args]), () => piper.run<Data>(command, args));

/** The value once it has stopped changing, for searching as someone types. */
export function useSettled<T>(value: T): T {
  const [settled, setSettled] = useState(value);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(value), 180);
    return () => clearTimeout(timer);
  }, [value]);
  return settled;
}
