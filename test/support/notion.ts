import { randomUUID } from 'node:crypto';
import express from 'express';
import { z } from 'zod';
import { holdsWords, serve } from './fake-server.js';

const PAGE_SIZE = 3;

export const notionError = (status, code) => ({ status, body: { object: 'error', status, code, message: code } });

const runs = z
  .array(
    z.strictObject({
      text: z.strictObject({ content: z.string().max(2000), link: z.object({ url: z.url().max(2000) }).nullish() }),
      annotations: z.strictObject({ bold: z.boolean() }).optional(),
    }),
  )
  .max(100);
const kinds = z.enum(['paragraph', 'bulleted_list_item', 'numbered_list_item']);
const newPage = z.strictObject({
  parent: z.strictObject({ page_id: z.string().regex(/^[\da-f-]{32,36}$/) }),
  properties: z.strictObject({ title: z.strictObject({ title: runs }) }),
  children: z.array(z.partialRecord(kinds, z.strictObject({ rich_text: runs }))).max(100),
});

export const rich = (text) => [{ type: 'text', plain_text: text, href: null }];
export const notionBlock = (type, text, children = [], more = {}) => ({
  type,
  [type]: { rich_text: rich(text), ...more },
  children,
});

/** Notion, with its limits on runs and blocks, three results a page, and edit times rounded down to the minute. */
export async function startNotion() {
  const accounts = new Map();
  const refuse = (res, status, code) => res.status(status).json(notionError(status, code).body);
  const minute = (agoMs = 0) => new Date(Math.floor((Date.now() - agoMs) / 60_000) * 60_000).toISOString();
  const bare = (id) => id.replaceAll('-', '');
  const shown = ({ id, title, in_trash, last_edited_time }) => ({
    object: 'page',
    id,
    url: `https://www.notion.so/${title.replace(/\W+/g, '-')}-${bare(id)}`,
    in_trash,
    last_edited_time,
    properties: { Tags: { type: 'multi_select', multi_select: [] }, Name: { type: 'title', title: rich(title) } },
  });

  function paged(res, all, { start_cursor = 0, page_size = 100 }) {
    if (page_size > 100) return refuse(res, 400, 'validation_error');
    const until = Number(start_cursor) + Math.min(page_size, PAGE_SIZE);
    const has_more = until < all.length;
    res.json({
      object: 'list',
      results: all.slice(start_cursor, until),
      has_more,
      next_cursor: has_more ? String(until) : null,
    });
  }

  function newUser() {
    const token = `ntn_${randomUUID()}`;
    const nodes = new Map();
    function keep({ children = [], ...given }) {
      const node = { id: randomUUID(), ...given, children: children.map(keep) };
      nodes.set(bare(node.id), node);
      return node;
    }
    const create = (title, children, last_edited_time) =>
      keep({ type: 'child_page', child_page: { title }, title, children, in_trash: false, last_edited_time });
    const pages = () => [...nodes.values()].filter(({ type, in_trash }) => type === 'child_page' && !in_trash);
    accounts.set(`Bearer ${token}`, { nodes, create, pages });
    return {
      credentials: { token },
      titles: () => pages().map(({ title }) => title),
      /** `content` is a paragraph, or blocks. */
      add(title, content) {
        const page = create(
          title,
          Array.isArray(content) ? content : [notionBlock('paragraph', content)],
          minute(3_600_000),
        );
        return { id: bare(page.id), url: shown(page).url };
      },
      edit: (id, text) =>
        Object.assign(nodes.get(id), { children: [keep(notionBlock('paragraph', text))], last_edited_time: minute() }),
      unshare: (id) => nodes.delete(id),
    };
  }

  const app = express().use(express.json({ limit: '500kb' }));
  app.use((req, res, next) => {
    req.account = accounts.get(req.headers.authorization);
    if (!req.account) return refuse(res, 401, 'unauthorized');
    return req.headers['notion-version'] ? next() : refuse(res, 400, 'missing_version');
  });
  app.param('id', (req, res, next, id) => {
    req.node = req.account.nodes.get(bare(id));
    return req.node ? next() : refuse(res, 404, 'object_not_found');
  });

  app.get('/v1/users/me', (_req, res) => res.json({ object: 'user', id: randomUUID(), name: 'Piper', type: 'bot' }));
  app.post('/v1/search', ({ account, body }, res) =>
    paged(
      res,
      account
        .pages()
        .filter(({ title }) => holdsWords(title, body.query))
        .map(shown),
      body,
    ),
  );
  app.get('/v1/pages/:id', (req, res) => res.json(shown(req.node)));
  app.patch('/v1/pages/:id', ({ node, body }, res) =>
    node.in_trash ? refuse(res, 400, 'validation_error') : res.json(shown(Object.assign(node, body))),
  );
  app.get('/v1/blocks/:id/children', ({ node, query }, res) => {
    const blocks = node.children
      .filter(({ in_trash }) => !in_trash)
      .map(({ id, type, children, ...rest }) => ({
        object: 'block',
        id,
        type,
        has_children: children.length > 0,
        [type]: rest[type],
      }));
    paged(res, blocks, query);
  });
  app.post('/v1/pages', ({ account, body }, res) => {
    if (!newPage.safeParse(body).success) return refuse(res, 400, 'validation_error');
    const parent = account.nodes.get(bare(body.parent.page_id));
    if (!parent) return refuse(res, 404, 'object_not_found');
    const stored = ({ text }) => ({ plain_text: text.content, href: text.link?.url ?? null });
    const children = body.children
      .flatMap(Object.entries)
      .map(([type, { rich_text }]) => ({ type, [type]: { rich_text: rich_text.map(stored) } }));
    const page = account.create(
      body.properties.title.title.map(({ text }) => text.content).join(''),
      children,
      minute(),
    );
    parent.children.push(page);
    res.json(shown(page));
  });

  return { ...(await serve(app)), newUser };
}
