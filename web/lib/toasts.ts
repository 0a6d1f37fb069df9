import { createStore } from './store.js';

export interface Toast {
  /** Markdown. */
  text: string;
  failed?: boolean;
  /** It came to the inbox, and answers nothing that was just done. */
  arrived?: boolean;
  action?: { label: string; run(): void };
}

export const toasts = createStore<(Toast & { id: number })[]>([]);
let lastId = 0;

export const toast = (shown: Toast): void => toasts.set([...toasts.get().slice(-2), { ...shown, id: ++lastId }]);

export const dismiss = (id: number): void => toasts.set(toasts.get().filter((shown) => shown.id !== id));
