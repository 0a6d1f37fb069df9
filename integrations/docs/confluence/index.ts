import { z } from 'zod';
import type { Settings } from '../../../config/settings.js';
import type { Credentials } from '../../../db/connections.js';
import { isKind } from '../../../domain/errors.js';
import { basicAuth, guardedClient, jsonOf } from '../../http/client.js';
import { type Failure, type HttpReply, providerError } from '../../http/failures.js';
import { collect, type Docs, type DocsAdapter, type PageLink, signature, signed, trashed } from '../docs.js';
import { toHtml } from '../markup.js';
import { storageToMarkdown } from './storage.js';

const service = { provider: 'confluence', title: 'Confluence' };
// Quotes would end the CQL string, and the rest are operators inside it. Confluence indexes none of them.
const SYNTAX = /[\\"+\-!(){}[\]^~*?:/&|]/g;

const named = z.object({ id: z.string(), title: z.string() });
const page = named.extend({ status: z.string(), spaceId: z.string(), version: z.object({ number: z.number() }) });
const withBody = named.extend({ body: z.object({ storage: z.object({ value: z.string() }) }) });
const hits = z.object({
  results: z.array(z.object({ content: named })),
  _links: z.object({ next: z.string().optional() }),
});
const user = z.object({ type: z.string(), email: z.string().nullish(), displayName: z.string() });
const errorBody = z.object({ errors: z.array(z.object({ title: z.string() })) });

function explain(reply: HttpReply): Failure | undefined {
  if (reply.status === 404) return { kind: 'not_found', reason: 'It is deleted, or you may not see it.' };
  const said = reply.status === 400 && jsonOf(errorBody, reply)?.errors[0]?.title;
  if (!said) return undefined;
  if (/already exists/i.test(said))
    return { kind: 'conflict', reason: 'The space has a page with that title. Give another.' };
  return { kind: 'invalid', reason: `It said: "${said}"` };
}

/** People paste the address of any page of their site. */
const wikiOf = ({ url = '' }: Credentials) => (URL.canParse(url) ? `${new URL(url).origin}/wiki` : url);

function connect(credentials: Credentials, settings: Settings) {
  const { email = '', token = '' } = credentials;
  const http = guardedClient({ ...service, settings, explain, headers: { authorization: basicAuth(email, token) } });
  const wiki = wikiOf(credentials);

  async function whoAmI(): Promise<string> {
    const me = await http
      .json(user, `${wiki}/rest/api/user/current`)
      .catch((error) => (isKind(error, 'forbidden') ? undefined : Promise.reject(error)));
    if (!me || me.type === 'anonymous') throw providerError(service, { kind: 'not_connected' });
    return me.email || me.displayName;
  }

  /** Confluence can take a dead token for an anonymous visitor, to whom every page is missing or forbidden. */
  async function blameToken(error: unknown): Promise<never> {
    if (isKind(error, 'not_found', 'forbidden')) await whoAmI();
    throw error;
  }

  const json: typeof http.json = (schema, path, request) => http.json(schema, wiki + path, request).catch(blameToken);
  const remove = (path: string) => http.send(wiki + path, { method: 'DELETE' }).catch(blameToken);
  return { wiki, json, remove, whoAmI };
}

function open(credentials: Credentials, settings: Settings): Docs {
  const { wiki, json, remove } = connect(credentials, settings);
  const storage = { 'body-format': 'storage' };
  // This address outlasts a new title and a move to another space.
  const linkOf = ({ id, title }: z.infer<typeof named>): PageLink => ({
    id,
    title,
    url: `${wiki}/pages/viewpage.action?pageId=${id}`,
  });

  async function fetchPage(id = '') {
    const found = await json(page, `/api/v2/pages/${id}`);
    if (found.status === 'trashed' || found.status === 'deleted') throw trashed(service);
    return found;
  }

  // A space holds one page of each title, and this listing does not depend on the search index.
  const findPublished: Docs['findPublished'] = async ({ title, parent_id }, key) => {
    const query = { title, 'space-id': (await fetchPage(parent_id)).spaceId, ...storage };
    const { results } = await json(z.object({ results: z.array(withBody) }), '/api/v2/pages', { query });
    return results.filter(({ body }) => body.storage.value.includes(signature(key))).map(linkOf)[0];
  };

  return {
    findPublished,

    async search(text, limit) {
      // In capitals, AND, OR and NOT are operators too.
      const words = text.replace(SYNTAX, ' ').replace(/\s+/g, ' ').trim().toLowerCase();
      if (!words) return [];
      const cql = `type = page and text ~ "${words}"`;
      const next = async (cursor?: string) => {
        const query = { cql, limit, ...(cursor && Object.fromEntries(new URL(cursor, wiki).searchParams)) };
        const { results, _links } = await json(hits, '/rest/api/search', { query });
        return { items: results.map(({ content }) => linkOf(content)), cursor: _links.next };
      };
      return collect(service, next, limit);
    },

    async about(id) {
      const found = await fetchPage(id);
      return { ...linkOf(found), version: String(found.version.number) };
    },

    async read(id) {
      return storageToMarkdown((await json(withBody, `/api/v2/pages/${id}`, { query: storage })).body.storage.value);
    },

    async publish(wanted, key) {
      const { title, markdown, parent_id: parentId } = wanted;
      const { spaceId } = await fetchPage(parentId);
      const body = { representation: 'storage', value: toHtml(signed(markdown, key)) };
      try {
        const request = { method: 'POST', json: { spaceId, parentId, status: 'current', title, body } };
        return linkOf(await json(named, '/api/v2/pages', request));
      } catch (error) {
        // The title may have been taken by an earlier attempt that landed late.
        const earlier = isKind(error, 'conflict') && (await findPublished(wanted, key));
        if (earlier) return earlier;
        throw error;
      }
    },

    trash: async (id) => void (await remove(`/api/v2/pages/${id}`)),
  };
}

/** A short link holds the page's id as little-endian bytes in base64, with the zeros at its end left off. */
function idInShortLink(code: string): string {
  const bytes = Buffer.from(code.replaceAll('-', '/').replaceAll('_', '+').padEnd(11, 'A'), 'base64');
  return String(bytes.readBigUInt64LE());
}

export const confluence: DocsAdapter = {
  open,
  idIn({ origin, pathname, searchParams }, credentials) {
    if (`${origin}/wiki` !== wikiOf(credentials)) return undefined;
    const code = /^\/wiki\/x\/([\w-]{1,11})$/.exec(pathname)?.[1];
    if (code) return idInShortLink(code);
    return (/\/pages\/(?:edit-v2\/)?(\d+)/.exec(pathname) ?? /^(\d+)$/.exec(searchParams.get('pageId') ?? ''))?.[1];
  },
};

export const checkConfluence = (credentials: Credentials, settings: Settings): Promise<string> =>
  connect(credentials, settings).whoAmI();
