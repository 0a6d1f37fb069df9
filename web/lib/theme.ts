import { createStore, stored } from './store.js';

export const THEMES = ['system', 'light', 'dark'] as const;

export const theme = createStore(stored('localStorage').get<(typeof THEMES)[number]>('theme') ?? 'system');

export function applyTheme(): void {
  document.documentElement.dataset.theme = theme.get();
  theme.listen((chosen) => {
    document.documentElement.dataset.theme = chosen;
    stored('localStorage').set('theme', chosen);
  });
}
