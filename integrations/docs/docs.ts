import type { Settings } from '../../config/settings.js';
import type { Credentials } from '../../db/connections.js';
import { PiperError } from '../../domain/errors.js';
import { paragraphs } from '../../domain/markdown.js';
import type { Service } from '../http/failures.js';

export interface PageLink {
  id: string;
  title: string;
  url: string;
}

export interface PageInfo extends PageLink {
  /** Differs after any edit. It may also differ without one. */
  version: string;
}

export interface NewPage {
  title: string;
  /** Paragraphs and lists, with bold text and links. */
  markdown: string;
  /** The page to put it under, where the provider has `publishes_under_page`. */
  parent_id?: string;
}

/** One user's wiki. A call that fails throws a PiperError; it never gives "nothing". */
export interface Docs {
  /** Best first. `text` is words to look for, never the provider's query language. */
  search(text: string, limit: number): Promise<PageLink[]>;
  /** Throws `not_found` for a page that is deleted or not shared, with the code TRASHED if it is known to be deleted. */
  about(id: string): Promise<PageInfo>;
  /** The page's text as Markdown, without its title. Take its version first, so that no edit between is missed. */
  read(id: string): Promise<string>;
  /** Makes a page of `signed(markdown, key)` in one request. After an unclear ending, call `findPublished` first. */
  publish(page: NewPage, key: string): Promise<PageLink>;
  /** What `publish` made with this key. Throws when it cannot tell. */
  findPublished(page: NewPage, key: string): Promise<PageLink | undefined>;
  /** Moves a page to the provider's trash. */
  trash(id: string): Promise<void>;
}

/** What a provider's module exports. */
export interface DocsAdapter {
  open(credentials: Credentials, settings: Settings): Docs;
  /** The id of the page at this address, if it is one of this account's. */
  idIn(address: URL, credentials: Credentials): string | undefined;
}

export const TRASHED = 'PAGE_TRASHED';
/** The code of an `unsupported` error when a connection that serves something else too was not given access to pages. */
export const NOT_GRANTED = 'PAGES_NOT_GRANTED';

/** The most requests that one listing may take. */
const MAX_PAGES = 100;

export const signature = (key: string): string => `Published by Piper, reference ${key.slice(0, 12)}.`;

/** A page's last line is how a later attempt knows it from another with the same title. */
export const signed = (markdown: string, key: string): string => paragraphs(markdown, signature(key));

export const trashed = ({ provider, title }: Service): PiperError =>
  new PiperError('not_found', `That page has been deleted in ${title}.`, { provider, code: TRASHED });

/** Follows a provider's cursors until there are `limit` items or no more. */
export async function collect<T>(
  { provider, title }: Service,
  next: (cursor: string | undefined) => Promise<{ items: T[]; cursor?: string | null }>,
  limit = Infinity,
): Promise<T[]> {
  const all: T[] = [];
  let after: string | undefined;
  for (let pages = 0; pages < MAX_PAGES; pages++) {
    const { items, cursor } = await next(after);
    all.push(...items);
    if (!cursor || all.length >= limit) return all.slice(0, limit);
    after = cursor;
  }
  throw new PiperError('too_large', `That is too long to read from ${title}.`, { provider });
}
