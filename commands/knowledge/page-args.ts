import { z } from 'zod';
import { pagelessStore } from '../../db/imports.js';
import { isKind, PiperError } from '../../domain/errors.js';
import type { Said } from '../../domain/language/said.js';
import { md, paragraphs } from '../../domain/markdown.js';
import { Question } from '../../domain/reply.js';
import { folded, listOf } from '../../domain/words.js';
import { NOT_GRANTED } from '../../integrations/docs/docs.js';
import {
  connectedDocs,
  type DocsProvider,
  docsProviderOf,
  docsProviders,
  openDocs,
} from '../../integrations/docs/index.js';
import type { Call } from '../command.js';

const MOST_OFFERED = 8;
const MOST_SEARCHED = 25;

export const wikiTitles = docsProviders.map(({ title }) => title);

export const wikiName = z.enum(docsProviders.map(({ provider }) => provider)).optional();

export const addressIn = (said: Said) => said.take(/(https?:\/\/[^\s<>"|\]]*[^\s<>"|\].,?!)])/i);

export const unquoted = (text: string | undefined) => text?.trim().replace(/^["“](.*)["”]$/, '$1');

const anyWiki = ['wiki', ...docsProviders.flatMap(({ names }) => names)].join('|');
const FROM_WIKI = new RegExp(
  `^(?:import|fetch|get|grab|sync|pull|bring|copy)(?: in)? (.+?)(?: over)? from (?:my |our |the )?(?:${anyWiki})\\b`,
  'i',
);

/** An address, or the words between the verb and the wiki's name, or else the sentence's subject. */
export const pageIn = (said: Said) => addressIn(said) ?? unquoted(FROM_WIKI.exec(said.text)?.[1]) ?? said.subject();

const AT_WIKI = new RegExp(`\\b(?:from|in|on|to) (?:my |our |the )?(${anyWiki})\\b`, 'i');

export function wikiIn(said: Said): string | undefined {
  const around = said.oneOf(Object.fromEntries(docsProviders.map(({ provider, names }) => [provider, names])));
  // A wiki's name can be taken for part of the subject, where `oneOf` does not look.
  const name = AT_WIKI.exec(said.text)?.[1]?.toLowerCase() ?? '';
  return around ?? docsProviders.find(({ names }) => names.includes(name))?.provider;
}

/** The user's wikis, without a connection that is known to give no access to pages. */
export async function wikisOf({ services, ctx }: Call) {
  const connected = await connectedDocs(services, ctx);
  const pageless = connected.length > 0 ? await pagelessStore(services.db, ctx).list() : [];
  return connected.filter(
    ({ provider, updated_at }) => !pageless.some((row) => row.provider === provider && row.connected_at === updated_at),
  );
}

const connectOne = `Connect ${listOf(wikiTitles, 'or')} first; say "show my integrations" to see how.`;

/** The wiki that was named, or else all of the user's. */
export async function wikisMeant(call: Call, provider: string | undefined): Promise<DocsProvider[]> {
  const wikis = provider ? [docsProviderOf(provider)] : await wikisOf(call);
  if (wikis.length > 0) return wikis;
  throw new PiperError('not_connected', `You have no wiki connected. ${connectOne}`);
}

/** A connection that turns out to give no access to pages is remembered, so that it is asked only once. */
export async function searchWiki({ services, ctx }: Call, provider: string, text: string, limit: number) {
  const wiki = await openDocs(services, ctx, provider);
  try {
    return (await wiki.use((docs) => docs.search(text, limit))).map((page) => ({
      ...page,
      provider,
      place: wiki.title,
    }));
  } catch (error) {
    const connection =
      isNotGranted(error) && (await connectedDocs(services, ctx)).find((one) => one.provider === provider);
    if (connection) await pagelessStore(services.db, ctx).add(provider, connection.updated_at);
    throw error;
  }
}

export const isNotGranted = (error: unknown) => isKind(error, 'unsupported') && error.code === NOT_GRANTED;

async function pageAt({ services, ctx }: Call, address: string) {
  const others = [];
  for (const { provider, title } of await connectedDocs(services, ctx)) {
    // One connection that has lapsed must not keep an address at another from being read.
    const wiki = await openDocs(services, ctx, provider).catch((error) =>
      isKind(error, 'not_connected') ? undefined : Promise.reject(error),
    );
    const id = wiki?.idIn(address);
    if (id) return { provider, id };
    if (wiki) others.push(title);
  }
  const message =
    others.length > 0
      ? `That is not the address of a page in ${listOf(others, 'or')}. Copy the page's own link, connect its wiki, or upload it as a file.`
      : `I read pages only from a wiki that you have connected. ${connectOne}`;
  throw new PiperError('invalid', message);
}

const bare = (words: string) => words.replace(/^(?:the|our|my) (?=\S)| (?:page|doc|document)$/gi, '');

/** The one page that an address or a title names. It asks unless exactly one page has that very title. */
export async function pageNamed(call: Call, argument: string, words: string, provider: string | undefined) {
  if (/^https?:\/\//i.test(words)) return pageAt(call, words);
  const wikis = await wikisMeant(call, provider);
  const lists = await Promise.allSettled(
    wikis.map((wiki) => searchWiki(call, wiki.provider, bare(words), MOST_SEARCHED)),
  );
  const found = lists.flatMap((list) => (list.status === 'fulfilled' ? list.value : []));
  const failures = lists.flatMap((list) => (list.status === 'rejected' ? [list.reason] : []));
  const failure = failures.find((error) => !isNotGranted(error));
  const exact = found.filter(({ title }) => [words, bare(words)].map(folded).includes(folded(title)));
  const offered = (exact.length > 0 ? exact : found).slice(0, MOST_OFFERED);
  const [first] = offered;
  if (!first) {
    if (failure || failures.length === wikis.length) throw failure ?? failures[0];
    const where = listOf(
      wikis.filter((_, at) => lists[at]?.status === 'fulfilled').map(({ title }) => title),
      'or',
    );
    throw new PiperError('not_found', `I found no page like "${words}" in ${where}. Give its address instead.`);
  }
  if (exact.length === 1 && !failure) return { provider: first.provider, id: first.id };
  throw new Question(
    paragraphs(md`Which page do you mean by "${words}"?`, failure instanceof PiperError && md`${failure.message}`),
    {
      argument,
      options: offered.map(({ title, place, url }) => ({
        label: `${title} (${place})`,
        words: [title],
        args: { [argument]: url },
      })),
    },
  );
}
