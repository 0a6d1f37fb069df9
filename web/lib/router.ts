import { createStore } from './store.js';

const PAGES = /^\/(?:(?:chat|today|projects|documents|activity|settings|admin)(?:\/.*)?)?$/;

export const address = createStore(new URL(location.href));

export function go(to: string, { replace = false } = {}): void {
  const same = new URL(to, location.href).href === location.href;
  history[replace || same ? 'replaceState' : 'pushState'](null, '', to);
  address.set(new URL(location.href));
}

const isOwnPage = ({ origin, pathname }: { origin: string; pathname: string }): boolean =>
  origin === location.origin && PAGES.test(pathname);

/** Plain links move within the app, so they also open in a new tab and can be copied. */
export function followLinks(): void {
  addEventListener('popstate', () => address.set(new URL(location.href)));
  addEventListener('click', (event) => {
    const link = event.target instanceof Element ? event.target.closest('a') : null;
    const modified = event.metaKey || event.ctrlKey || event.shiftKey || event.altKey || event.button !== 0;
    if (!link || modified || link.target || link.hash || !isOwnPage(link)) return;
    event.preventDefault();
    go(link.href);
  });
}

/** Attributes for a link to an address that came from data. One that is not a web or mail address gets none. */
export function linkTo(href: string | null | undefined) {
  const url = href && URL.canParse(href) ? new URL(href) : undefined;
  if (!url || !['http:', 'https:', 'mailto:'].includes(url.protocol)) return {};
  return isOwnPage(url) ? { href: url.href } : { href: url.href, target: '_blank', rel: 'noopener noreferrer' };
}

export function pathParts({ pathname }: URL): string[] {
  const parts = pathname.split('/').filter(Boolean);
  try {
    return parts.map(decodeURIComponent);
  } catch {
    return parts;
  }
}
