import { createClient, PiperClientError } from '../../client/client.js';
import { isAway, newKey } from '../../client/http.js';
import { createStore, stored } from './store.js';
import type { Me } from './types.js';

export { newKey };

export const piper = createClient({ url: location.origin });

/** Undefined until it is known, and null when nobody is signed in. */
export const session = createStore<Me | null | undefined>(undefined);

/** Rises whenever something may have changed, and whatever is on the screen is then read again. */
export const changes = createStore(0);

export const refresh = (): void => changes.set(changes.get() + 1);

/** Piper did not answer, so the request must be sent again with the same key. */
export const mayHaveLanded = (error: unknown): boolean => error instanceof PiperClientError && isAway(error.status);

export function forgetSession(): void {
  stored('sessionStorage').clear();
  session.set(null);
}

export function noticeSignOut(error: unknown): void {
  if (error instanceof PiperClientError && error.status === 401) forgetSession();
}

export const write = <T>(method: string, path: string, body?: object): Promise<T> =>
  piper.request<T>(method, path, body, { idempotencyKey: newKey() });
