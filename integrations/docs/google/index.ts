import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import type { Settings } from '../../../config/settings.js';
import type { Credentials } from '../../../db/connections.js';
import { isKind, PiperError } from '../../../domain/errors.js';
import { httpClient, jsonOf } from '../../http/client.js';
import { type Failure, type HttpReply, providerError } from '../../http/failures.js';
import { collect, type Docs, type DocsAdapter, NOT_GRANTED, type PageLink, signed, trashed } from '../docs.js';
import { toHtml } from '../markup.js';
import { documentToMarkdown, googleDocument } from './document.js';

const service = { provider: 'google', title: 'Google Docs' };
const DOCUMENT = 'application/vnd.google-apps.document';
// A document's JSON is many times the size of its text.
const MAX_BYTES = 50_000_000;

const named = z.object({ id: z.string(), name: z.string() });
const file = named.extend({ mimeType: z.string(), trashed: z.boolean(), modifiedTime: z.string() });
const listing = z.object({
  files: z.array(named),
  nextPageToken: z.string().optional(),
  incompleteSearch: z.boolean(),
});

// Drive gives its reason in `errors`, and Docs in `details`.
const reasons = z.array(z.object({ reason: z.string().optional() })).default([]);
const errorBody = z.object({ error: z.object({ message: z.string(), errors: reasons, details: reasons }) });

/** A missing scope is never `not_connected`: the same token may serve the calendar well. */
function explain(reply: HttpReply): Failure | undefined {
  if (reply.status === 404) return { kind: 'not_found', reason: 'It is deleted, or not shared with you.' };
  const error = reply.status === 400 || reply.status === 403 ? jsonOf(errorBody, reply)?.error : undefined;
  if (!error) return undefined;
  const given = [...error.errors, ...error.details].map(({ reason }) => reason).join();
  if (/limit_?exceeded/i.test(given)) return { kind: 'rate_limited' };
  if (/insufficientPermissions|SCOPE_INSUFFICIENT/.test(given)) {
    const advice = 'Connect Google again and allow access to Drive (the drive.readonly and drive.file scopes).';
    return { kind: 'forbidden', details: { advice } };
  }
  if (/accessNotConfigured|SERVICE_DISABLED/.test(given)) {
    const advice = "Ask an admin to enable the Drive and Docs APIs in Piper's Google Cloud project.";
    return { kind: 'forbidden', details: { advice } };
  }
  return { kind: reply.status === 400 ? 'invalid' : 'forbidden', reason: `It said: "${error.message}"` };
}

function notGranted(error: unknown): never {
  if (!isKind(error, 'forbidden') || !error.details?.advice) throw error;
  const message = `Your Google connection does not cover that use of Docs. ${error.details.advice}`;
  throw new PiperError('unsupported', message, { provider: service.provider, code: NOT_GRANTED });
}

const quoted = (text: string) => `'${text.replace(/['\\]/g, '\\$&')}'`;

const linkOf = ({ id, name }: z.infer<typeof named>): PageLink => ({
  id,
  title: name,
  url: `https://docs.google.com/document/d/${id}/edit`,
});

function open({ token }: Credentials, settings: Settings): Docs {
  const headers = { authorization: `Bearer ${token}` };
  const http = httpClient({ ...service, settings, explain, headers, maxBytes: MAX_BYTES });
  const json: typeof http.json = (schema, address, request) => http.json(schema, address, request).catch(notGranted);
  const api = settings.GOOGLE_API_URL;
  const docsApi = api.replace('//www.googleapis.com', '//docs.googleapis.com');
  const files = `${api}/drive/v3/files`;
  const allDrives = { supportsAllDrives: true };

  function list(q: string, limit: number, corpora: 'user' | 'allDrives'): Promise<PageLink[]> {
    const next = async (pageToken?: string) => {
      const fields = 'files(id,name),nextPageToken,incompleteSearch';
      const query = { q, pageToken, pageSize: limit, fields, corpora, includeItemsFromAllDrives: true, ...allDrives };
      const { files: found, nextPageToken, incompleteSearch } = await json(listing, files, { query });
      if (incompleteSearch && found.length === 0 && !nextPageToken) {
        throw providerError(service, { kind: 'unavailable', reason: 'It did not search every drive.' });
      }
      return { items: found.map(linkOf), cursor: nextPageToken };
    };
    return collect(service, next, limit);
  }

  return {
    search: (text, limit) =>
      list(`fullText contains ${quoted(text)} and mimeType = '${DOCUMENT}' and trashed = false`, limit, 'allDrives'),

    async about(id) {
      const query = { fields: file.keyof().options.join(), ...allDrives };
      const found = await json(file, `${files}/${id}`, { query });
      if (found.trashed) throw trashed(service);
      if (found.mimeType === DOCUMENT) return { ...linkOf(found), version: found.modifiedTime };
      throw new PiperError('invalid', `${found.name} is not a Google Doc. Download it, and upload the file.`);
    },

    // Without `includeTabsContent`, only the first tab comes.
    async read(id) {
      const query = { includeTabsContent: true, suggestionsViewMode: 'PREVIEW_WITHOUT_SUGGESTIONS' };
      return documentToMarkdown(await json(googleDocument, `${docsApi}/v1/documents/${id}`, { query }));
    },

    // Drive turns the HTML into a document, so the text and the key arrive in one request.
    async publish({ title, markdown }, key) {
      const boundary = randomUUID();
      const part = (type: string, content: string) =>
        `--${boundary}\r\nContent-Type: ${type}; charset=UTF-8\r\n\r\n${content}\r\n`;
      const metadata = JSON.stringify({ name: title, mimeType: DOCUMENT, appProperties: { piper_key: key } });
      const html = `<html><head><meta charset="utf-8"></head><body>${toHtml(signed(markdown, key))}</body></html>`;
      const saved = await json(named, `${api}/upload/drive/v3/files`, {
        method: 'POST',
        query: { uploadType: 'multipart', fields: 'id,name' },
        headers: { 'content-type': `multipart/related; boundary=${boundary}` },
        body: `${part('application/json', metadata)}${part('text/html', html)}--${boundary}--`,
      });
      return linkOf(saved);
    },

    findPublished: async (_page, key) =>
      (await list(`appProperties has { key='piper_key' and value=${quoted(key)} }`, 1, 'user'))[0],

    async trash(id) {
      await json(named, `${files}/${id}`, { method: 'PATCH', query: allDrives, json: { trashed: true } });
    },
  };
}

export const googleDocs: DocsAdapter = {
  open,
  idIn({ hostname, pathname, searchParams }) {
    if (hostname !== 'docs.google.com' && hostname !== 'drive.google.com') return undefined;
    return (/\/d\/([\w-]{10,})/.exec(pathname) ?? /^([\w-]+)$/.exec(searchParams.get('id') ?? ''))?.[1];
  },
};
