import { openCommand, overlay } from './actions.js';
import { session } from './api.js';
import { address, go, pathParts } from './router.js';
import { chooseFiles } from './uploads.js';

const SEQUENCE_MS = 1500;

export const MOD = /Mac|iP/.test(navigator.platform) ? '⌘' : 'Ctrl';

const PLACES = [
  { path: '/', title: 'Chat', icon: 'chat', key: 'c' },
  { path: '/today', title: 'Today', icon: 'sun', key: 't' },
  { path: '/projects', title: 'Projects', icon: 'project', key: 'p' },
  { path: '/documents', title: 'Documents', icon: 'document', key: 'd' },
  { path: '/activity', title: 'Activity', icon: 'activity', key: 'a' },
  { path: '/settings', title: 'Settings', icon: 'settings', key: 's' },
  { path: '/admin', title: 'Admin', icon: 'chart', key: 'm' },
] as const;

export const places = () => PLACES.filter(({ path }) => path !== '/admin' || session.get()?.is_admin);

function moveAmongRows(step: number): void {
  const rows = [...document.querySelectorAll<HTMLElement>('main a.row[href]')];
  const at = rows.findIndex((row) => row.matches(':focus'));
  rows[Math.max(at + step, 0)]?.focus();
}

function fileIssue(): void {
  const [page, project_id] = pathParts(address.get());
  openCommand('create_issue', page === 'projects' ? { project_id } : {});
}

export const shortcuts = () => [
  { keys: 'c', title: 'File an issue', run: fileIssue },
  { keys: 't', title: 'Add a todo', run: () => openCommand('add_todo') },
  { keys: 'u', title: 'Upload a file', run: chooseFiles },
  {
    keys: '/',
    title: 'Type a message or a search',
    run: () => document.querySelector<HTMLElement>('main [data-main-input]')?.focus(),
  },
  { keys: 'j', title: 'Next row', run: () => moveAmongRows(1) },
  { keys: 'k', title: 'Previous row', run: () => moveAmongRows(-1) },
  { keys: '?', title: 'Show the shortcuts', run: () => overlay.set({ kind: 'shortcuts' }) },
  ...places().map(({ key, title, path }) => ({ keys: `g ${key}`, title: `Go to ${title}`, run: () => go(path) })),
];

/** Gives the function that stops listening. */
export function listenForShortcuts(): () => void {
  let goingUntil = 0;
  function onKey(event: KeyboardEvent): void {
    const { key, metaKey, ctrlKey, altKey, target } = event;
    if ((metaKey || ctrlKey) && key.toLowerCase() === 'k') {
      event.preventDefault();
      overlay.set(overlay.get()?.kind === 'palette' ? undefined : { kind: 'palette' });
    }
    if (metaKey || ctrlKey || altKey || document.querySelector('dialog[open]')) return;
    if (target instanceof HTMLElement && target.matches('input:not([type=checkbox]), textarea, select')) {
      if (key === 'Escape') target.blur();
      return;
    }
    const keys = Date.now() < goingUntil ? `g ${key}` : key;
    goingUntil = keys === 'g' ? Date.now() + SEQUENCE_MS : 0;
    const found = shortcuts().find((shortcut) => shortcut.keys === keys);
    if (!found) return;
    event.preventDefault();
    found.run();
  }
  addEventListener('keydown', onKey);
  return () => removeEventListener('keydown', onKey);
}
