import { setTimeout as sleep } from 'node:timers/promises';
import type { CreatePageParameters, SearchParameters } from '@notionhq/client';
import { z } from 'zod';
import type { Settings } from '../../../config/settings.js';
import type { Credentials } from '../../../db/connections.js';
import { isKind } from '../../../domain/errors.js';
import { httpClient, jsonOf } from '../../http/client.js';
import { type Failure, type HttpReply, providerError } from '../../http/failures.js';
import { collect, type Docs, type DocsAdapter, type PageLink, signature, signed, trashed } from '../docs.js';
import { UNTITLED } from '../markup.js';
import { type Block, block, plain, richText, runsOf, type Tree, toBlocks, toMarkdown } from './blocks.js';

const service = { provider: 'notion', title: 'Notion' };
const MAX_NEW_BLOCKS = 100;
const MAX_DEPTH = 30;
const WAITS_A_REQUEST = 3;
const LONGEST_WAIT_MS = 30_000;
// Notion rounds the time of an edit down to the minute.
const SETTLED_AFTER_MS = 120_000;

const page = z.object({
  id: z.string(),
  url: z.string(),
  in_trash: z.boolean(),
  last_edited_time: z.string(),
  properties: z.record(z.string(), z.object({ title: richText.optional() })),
});
const listOf = <T>(item: z.ZodType<T>) =>
  z
    .object({ results: z.array(item), next_cursor: z.string().nullable() })
    .transform(({ results, next_cursor }) => ({ items: results, cursor: next_cursor }));

function explain(reply: HttpReply): Failure | undefined {
  if (reply.status === 404) return { kind: 'not_found', reason: 'It is deleted, or not shared with your integration.' };
  const message = [400, 403].includes(reply.status) && jsonOf(z.object({ message: z.string() }), reply)?.message;
  return message
    ? { kind: reply.status === 400 ? 'invalid' : 'forbidden', reason: `It said: "${message}"` }
    : undefined;
}

function connect({ token }: Credentials, settings: Settings) {
  const headers = { authorization: `Bearer ${token}`, 'notion-version': '2025-09-03' };
  return { http: httpClient({ ...service, settings, explain, headers }), api: `${settings.NOTION_API_URL}/v1` };
}

function linkOf({ id, url, properties }: z.infer<typeof page>): PageLink {
  // In a database, the title's property can have any name.
  const title = plain(Object.values(properties).flatMap((property) => property.title ?? []));
  return { id: id.replaceAll('-', ''), title: title.trim() || UNTITLED, url };
}

/** A long page takes more requests than the rate limit allows at once, so starting over would never finish it. */
async function patiently<T>(call: () => Promise<T>): Promise<T> {
  for (let waits = 0; ; waits++) {
    try {
      return await call();
    } catch (error) {
      if (!isKind(error, 'rate_limited')) throw error;
      const waitMs = error.retryAfterMs ?? 1000;
      if (waits === WAITS_A_REQUEST || waitMs > LONGEST_WAIT_MS) throw error;
      await sleep(waitMs);
    }
  }
}

function open(credentials: Credentials, settings: Settings): Docs {
  const { http, api } = connect(credentials, settings);

  const childrenOf = (id: string): Promise<Block[]> =>
    collect(service, (start_cursor) =>
      patiently(() =>
        http.json(listOf(block), `${api}/blocks/${id}/children`, { query: { start_cursor, page_size: 100 } }),
      ),
    );

  async function treeOf(id: string, depth = 0): Promise<Tree[]> {
    if (depth > MAX_DEPTH)
      throw providerError(service, { kind: 'too_large', reason: 'The page is nested too deeply.' });
    const tree = [];
    for (const child of await childrenOf(id)) {
      // A page or a database inside a page is a document of its own, and only its title belongs here.
      const nested = child.has_children && !child.type.startsWith('child_');
      try {
        tree.push({ ...child, children: nested ? await treeOf(child.id, depth + 1) : [] });
      } catch (error) {
        // A block can be synced from a page that is not shared, or be of a kind that the API refuses.
        if (!isKind(error, 'not_found', 'invalid')) throw error;
        tree.push({ ...child, title: '(Notion did not give this part of the page.)', children: [] });
      }
    }
    return tree;
  }

  const about: Docs['about'] = async (id) => {
    const found = await http.json(page, `${api}/pages/${id}`);
    if (found.in_trash) throw trashed(service);
    const settled = Date.now() - Date.parse(found.last_edited_time) > SETTLED_AFTER_MS;
    return { ...linkOf(found), version: settled ? found.last_edited_time : `unsettled ${Date.now()}` };
  };

  return {
    about,
    read: async (id) => toMarkdown(await treeOf(id)),

    async search(query, limit) {
      const next = (start_cursor?: string) => {
        const filter = { property: 'object', value: 'page' } as const;
        const json = { query, filter, start_cursor, page_size: limit } satisfies SearchParameters;
        return http.json(listOf(page), `${api}/search`, { method: 'POST', json });
      };
      return (await collect(service, next, limit)).filter(({ in_trash }) => !in_trash).map(linkOf);
    },

    async publish({ title, markdown, parent_id = '' }, key) {
      const children = toBlocks(signed(markdown, key));
      if (children.length > MAX_NEW_BLOCKS) {
        throw providerError(service, {
          kind: 'too_large',
          reason: `A new page holds ${MAX_NEW_BLOCKS} lines at most.`,
        });
      }
      const properties = { title: { title: runsOf(title) } };
      const json = { parent: { page_id: parent_id }, properties, children } satisfies CreatePageParameters;
      return linkOf(await http.json(page, `${api}/pages`, { method: 'POST', json }));
    },

    // Search lags, so the parent's own list is read.
    async findPublished({ title, parent_id = '' }, key) {
      for (const child of await childrenOf(parent_id)) {
        if (child.type !== 'child_page' || child.title !== title) continue;
        const isSigned = (await childrenOf(child.id)).some(({ rich_text }) => plain(rich_text) === signature(key));
        if (isSigned) return linkOf(await http.json(page, `${api}/pages/${child.id}`));
      }
      return undefined;
    },

    async trash(id) {
      await http.json(page, `${api}/pages/${id}`, { method: 'PATCH', json: { in_trash: true } });
    },
  };
}

export const notion: DocsAdapter = {
  open,
  idIn({ hostname, pathname, searchParams }) {
    if (!/(^|\.)notion\.(so|site|com)$/.test(hostname)) return undefined;
    // A page that is opened over a database is named by `p`.
    return /([\da-f]{32})\/?$/i.exec((searchParams.get('p') ?? pathname).replaceAll('-', ''))?.[1]?.toLowerCase();
  },
};

export async function checkNotion(credentials: Credentials, settings: Settings): Promise<string> {
  const { http, api } = connect(credentials, settings);
  const me = z.object({ id: z.string(), name: z.string().nullish() });
  return (await http.json(me, `${api}/users/me`)).name ?? service.title;
}
