import { useLayoutEffect, useState } from 'preact/hooks';

/** A value that several components share. */
export function createStore<T>(initial: T) {
  let value = initial;
  const listeners = new Set<(value: T) => void>();
  return {
    get: () => value,
    set(next: T) {
      value = next;
      for (const listener of listeners) listener(next);
    },
    listen(listener: (value: T) => void) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
  };
}

export function useStore<T>(store: ReturnType<typeof createStore<T>>): T {
  const [, setSeen] = useState(store.get);
  useLayoutEffect(() => {
    setSeen(store.get);
    return store.listen(() => setSeen(store.get));
  }, [store]);
  return store.get();
}

/** Storage can be full or forbidden, and the app works without it. */
export function stored(kind: 'localStorage' | 'sessionStorage') {
  function attempt<T>(use: (storage: Storage) => T): T | undefined {
    try {
      return use(window[kind]);
    } catch {
      return undefined;
    }
  }
  return {
    get: <T>(key: string) =>
      attempt<T | undefined>((storage) => JSON.parse(storage.getItem(key) ?? 'null') ?? undefined),
    set: (key: string, value: unknown) => attempt((storage) => storage.setItem(key, JSON.stringify(value))),
    clear: () => attempt((storage) => storage.clear()),
  };
}
