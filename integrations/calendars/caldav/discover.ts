import { isKind } from '../../../domain/errors.js';
import type { HttpClient } from '../../http/client.js';
import { providerError } from '../../http/failures.js';
import { propfind, type Resource, resolveHref, service } from './dav.js';

const MAX_CALENDARS = 50;
const COLLECTION = ['d:resourcetype', 'c:supported-calendar-component-set', 'd:current-user-privilege-set'];
const PRINCIPAL = ['c:calendar-home-set', 'c:calendar-user-address-set', 'c:schedule-outbox-URL'];

export interface Account {
  /** In a fixed order, so that a repeated create goes to the same one. */
  calendars: { url: URL; writable: boolean }[];
  addresses: string[];
  sendsInvitations: boolean;
}

function holdsEvents(resource: Resource): boolean {
  const kinds = resource.find('supported-calendar-component-set', 'comp').map(({ attributes }) => attributes.name);
  return resource.find('resourcetype', 'calendar').length > 0 && (kinds.length === 0 || kinds.includes('VEVENT'));
}

function isWritable(resource: Resource): boolean {
  const has = (...path: string[]) => resource.find('current-user-privilege-set', 'privilege', ...path).length > 0;
  return !has() || has('all') || has('write') || has('bind');
}

function linked(resource: Resource | undefined, name: string): URL | undefined {
  const href = resource?.find(name, 'href')[0]?.text;
  return resource && href ? resolveHref(href, resource.url) : undefined;
}

async function entryPoint(http: HttpClient, url: URL): Promise<Resource | undefined> {
  const ask = async (at: URL) => (await propfind(http, at, 0, [...COLLECTION, 'd:current-user-principal']))[0];
  try {
    return await ask(url);
  } catch (error) {
    // A site's front page is often not its CalDAV service.
    if (url.pathname !== '/' || !isKind(error, 'not_found', 'invalid') || error.neverSent) throw error;
    return ask(new URL('/.well-known/caldav', url));
  }
}

/** The address of one calendar gives that calendar; that of a server or an account gives all of the user's. */
export async function discover(http: HttpClient, address: string): Promise<Account> {
  const refuse = (reason: string) => providerError(service, { kind: 'invalid', reason });
  if (!URL.canParse(address)) throw refuse('Give a whole address that starts with https://.');
  const entry = await entryPoint(http, new URL(address));
  const principalUrl = linked(entry, 'current-user-principal');
  const [principal] = principalUrl ? await propfind(http, principalUrl, 0, PRINCIPAL) : [];
  const home = linked(principal, 'calendar-home-set') ?? new URL(address);
  const found = entry && holdsEvents(entry) ? [entry] : (await propfind(http, home, 1, COLLECTION)).filter(holdsEvents);
  if (found.length === 0) throw refuse('It has no calendar for this user. Create one, or check the address.');
  if (found.length > MAX_CALENDARS) throw refuse('It has too many calendars. Connect with the address of one.');
  const hrefs = principal?.find('calendar-user-address-set', 'href').map(({ text }) => text.trim()) ?? [];
  return {
    calendars: found
      .map((resource) => ({ url: new URL(resource.url.href.replace(/\/?$/, '/')), writable: isWritable(resource) }))
      .sort((a, b) => (a.url.href < b.url.href ? -1 : 1)),
    addresses: hrefs.filter((href) => /^mailto:/i.test(href)).map((href) => href.slice('mailto:'.length)),
    sendsInvitations: Boolean(principal?.find('schedule-outbox-URL', 'href').length),
  };
}
