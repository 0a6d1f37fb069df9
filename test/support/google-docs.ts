import { randomUUID } from 'node:crypto';
import express from 'express';
import { DomUtils, parseDocument } from 'htmlparser2';
import { holdsWords, serve } from './fake-server.js';
import { googleError } from './google.js';

const PAGE_SIZE = 3;
const DOCUMENT = 'application/vnd.google-apps.document';
const STRING = String.raw`'((?:[^'\\]|\\['\\])*)'`;
const BY_TEXT = new RegExp(`^fullText contains ${STRING} and mimeType = '${DOCUMENT}' and trashed = false$`);
const BY_PROPERTY = new RegExp(`^appProperties has \\{ key=${STRING} and value=${STRING} \\}$`);

export const googleParagraph = (text, more = {}) => ({
  paragraph: { elements: [{ textRun: { content: `${text}\n` } }], ...more },
});
export const googleTab = (title, content, childTabs = undefined) => ({
  tabProperties: { title },
  documentTab: { body: { content: [{ sectionBreak: {} }, ...content] } },
  childTabs,
});

/** Drive and Docs, with scopes, Drive's query syntax and `fields`. `emulate` has neither Docs nor a search of text. */
export async function startGoogleDocs() {
  const accounts = new Map();
  let clockMs = Date.now();
  const refuse = (res, status, reason) => res.status(status).json(googleError(status, reason).body);
  const only = (file, fields = 'id,name,mimeType') =>
    Object.fromEntries(fields.split(',').map((name) => [name, file[name]]));
  const holding = (content) => ({
    tabs: Array.isArray(content) ? content : [googleTab('Tab 1', [googleParagraph(content)])],
    modifiedTime: new Date(++clockMs).toISOString(),
  });

  function newUser(scopes = ['drive.readonly', 'drive.file']) {
    const token = `ya29.${randomUUID()}`;
    const files = new Map();
    function create(metadata, content) {
      const file = { id: randomUUID(), mimeType: DOCUMENT, trashed: false, ...metadata, ...holding(content) };
      files.set(file.id, file);
      return file;
    }
    accounts.set(`Bearer ${token}`, { files, scopes, create });
    return {
      credentials: { token },
      titles: () => [...files.values()].filter(({ trashed }) => !trashed).map(({ name }) => name),
      /** `content` is a paragraph, or tabs. */
      add(name, content) {
        const { id } = create({ name }, content);
        return { id, url: `https://docs.google.com/document/u/0/d/${id}/edit?tab=t.0` };
      },
      edit: (id, text) => Object.assign(files.get(id), holding(text)),
      unshare: (id) => files.delete(id),
    };
  }

  const app = express().use(express.json(), express.text({ type: 'multipart/related' }));
  app.use((req, res, next) => {
    req.account = accounts.get(req.headers.authorization);
    return req.account ? next() : refuse(res, 401, 'authError');
  });
  app.get('/calendar/v3/calendars/primary/events', (_req, res) =>
    res.json({ kind: 'calendar#events', summary: 'me@example.com' }),
  );
  app.use(({ account, method }, res, next) =>
    account.scopes.includes(method === 'GET' ? 'drive.readonly' : 'drive.file')
      ? next()
      : refuse(res, 403, 'insufficientPermissions'),
  );
  app.param('id', (req, res, next, id) => {
    req.file = req.account.files.get(id);
    return req.file ? next() : refuse(res, 404, 'notFound');
  });

  app.get('/drive/v3/files', ({ account, query }, res) => {
    const [text, property] = [BY_TEXT.exec(query.q), BY_PROPERTY.exec(query.q)];
    if (!text && !property) return refuse(res, 400, 'invalid');
    if (query.corpora === 'allDrives' && query.includeItemsFromAllDrives !== 'true') return refuse(res, 403, 'invalid');
    const all = [...account.files.values()].filter(({ name, tabs, trashed, appProperties }) =>
      text
        ? !trashed && holdsWords(`${name} ${JSON.stringify(tabs).replaceAll('\\n', ' ')}`, text[1])
        : appProperties?.[property[1]] === property[2],
    );
    const from = Number(query.pageToken ?? 0);
    const until = from + Math.min(query.pageSize, PAGE_SIZE);
    const files = all.slice(from, until).map((file) => only(file, /files\((.*)\)/.exec(query.fields)?.[1]));
    const whole = { files, incompleteSearch: false, nextPageToken: until < all.length ? String(until) : undefined };
    res.json(only(whole, query.fields.replace(/\(.*\)/, '')));
  });
  app.get('/drive/v3/files/:id', ({ file, query }, res) => res.json(only(file, query.fields)));
  app.patch('/drive/v3/files/:id', ({ file, body, query }, res) =>
    res.json(only(Object.assign(file, body), query.fields)),
  );
  app.get('/v1/documents/:id', ({ file: { name: title, tabs }, query }, res) =>
    res.json(query.includeTabsContent === 'true' ? { title, tabs } : { title, ...tabs[0].documentTab }),
  );
  app.post('/upload/drive/v3/files', ({ account, body, headers, query }, res) => {
    const [, metadata, media, end] = body.split(`--${headers['content-type'].split('boundary=')[1]}`);
    if (query.uploadType !== 'multipart' || end !== '--' || !media.includes('text/html'))
      return refuse(res, 400, 'badContent');
    const content = (part) => part.slice(part.indexOf('\r\n\r\n'));
    const lines = DomUtils.findAll(({ name }) => name === 'p' || name === 'li', parseDocument(content(media)).children);
    const paragraphs = lines.map((line) =>
      googleParagraph(DomUtils.textContent(line), line.name === 'li' && { bullet: {} }),
    );
    res.json(only(account.create(JSON.parse(content(metadata)), [googleTab('Tab 1', paragraphs)]), query.fields));
  });

  return { ...(await serve(app)), newUser };
}
