import { randomUUID } from 'node:crypto';
import { parseXml } from '@rgrove/parse-xml';
import express from 'express';
import { holdsWords, serve } from './fake-server.js';

const PAGE_SIZE = 3;
const SPACE = '98304';
// Inside the quotes, an unescaped operator of the search engine is an error too.
const CQL = /^type = page and text ~ "([^"\\+!(){}[\]^~*?:]+)"$/;

/**
 * Confluence Cloud, with one space a user. A bad token is an anonymous visitor's, to whom pages are missing; a space
 * holds each title once; a body must be well-formed; and a body is given only when its format is named.
 */
export async function startConfluence() {
  const accounts = new Map();
  let lastId = 65_000;
  const refuse = (res, status, title) => res.status(status).json({ errors: [{ status, title }] });
  const shown = ({ storage, ...page }, query = {}) => ({
    ...page,
    body: query['body-format'] === 'storage' ? { storage: { representation: 'storage', value: storage } } : {},
  });

  function newUser(url) {
    const credentials = { url, email: `user${accounts.size}@example.com`, token: randomUUID() };
    const pages = new Map();
    const current = () => [...pages.values()].filter(({ status }) => status === 'current');
    function create(title, storage) {
      const page = { id: String(++lastId), title, storage, status: 'current', spaceId: SPACE, version: { number: 1 } };
      pages.set(page.id, page);
      return page;
    }
    accounts.set(`Basic ${btoa(`${credentials.email}:${credentials.token}`)}`, {
      ...credentials,
      pages,
      current,
      create,
    });
    return {
      credentials,
      titles: () => current().map(({ title }) => title),
      add(title, text) {
        const { id } = create(title, text.startsWith('<') ? text : `<p>${text}</p>`);
        return { id, url: `${url}/wiki/spaces/PM/pages/${id}/${encodeURIComponent(title)}` };
      },
      edit: (id, text) =>
        Object.assign(pages.get(id), {
          storage: `<p>${text}</p>`,
          version: { number: pages.get(id).version.number + 1 },
        }),
      unshare: (id) => pages.delete(id),
    };
  }

  const app = express().use(express.json());
  app.use((req, _res, next) => {
    req.account = accounts.get(req.headers.authorization);
    next();
  });
  app.param('id', (req, res, next, id) => {
    req.page = req.account?.pages.get(id);
    return req.page ? next() : refuse(res, 404, 'Not Found');
  });

  app.get('/wiki/rest/api/user/current', ({ account }, res) =>
    res.json(
      account
        ? { type: 'known', email: account.email, displayName: 'Me' }
        : { type: 'anonymous', displayName: 'Anonymous' },
    ),
  );
  app.get('/wiki/api/v2/pages/:id', ({ page, query }, res) => res.json(shown(page, query)));
  app.delete('/wiki/api/v2/pages/:id', ({ page }, res) => {
    page.status = 'trashed';
    res.status(204).end();
  });
  app.use(({ account }, res, next) => (account ? next() : res.status(403).json({ message: 'Not permitted' })));

  app.get('/wiki/rest/api/search', ({ account, query }, res) => {
    const words = CQL.exec(query.cql)?.[1];
    if (!words) return res.status(400).json({ statusCode: 400, message: 'Could not parse cql' });
    const all = account.current().filter(({ title, storage }) => holdsWords(`${title} ${storage}`, words));
    const from = Number(query.cursor ?? 0);
    const cursor = from + Math.min(query.limit, PAGE_SIZE);
    const next = cursor < all.length ? `/rest/api/search?${new URLSearchParams({ ...query, cursor })}` : undefined;
    res.json({
      results: all.slice(from, cursor).map(({ id, title }) => ({ content: { id, title } })),
      _links: { next },
    });
  });
  app.get('/wiki/api/v2/pages', ({ account, query }, res) => {
    const fitting = account
      .current()
      .filter(({ title, spaceId }) => title === query.title && spaceId === query['space-id']);
    res.json({ results: fitting.map((page) => shown(page, query)), _links: {} });
  });
  app.post('/wiki/api/v2/pages', ({ account, body: { spaceId, title, body } }, res) => {
    if (spaceId !== SPACE || body.representation !== 'storage') return refuse(res, 400, 'Invalid request');
    if (account.current().some((page) => page.title === title))
      return refuse(res, 400, 'A page with this title already exists');
    try {
      parseXml(`<body>${body.value}</body>`);
    } catch {
      return refuse(res, 400, 'Error parsing xhtml');
    }
    res.json(shown(account.create(title, body.value)));
  });

  return { ...(await serve(app)), newUser };
}
