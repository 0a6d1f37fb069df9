import { Router } from 'express';
import { publicUrl } from '../cookies.js';
import type { Backend } from '../route.js';
import { routes } from '../routes/index.js';
import { type Document, openapiDocument } from './document.js';
import { referencePage } from './page.js';

/** The OpenAPI document and its page. They hold nobody's data, so they need no key. */
export function apiReference({ services: { settings } }: Backend): Router {
  let built: Document | undefined;
  const document = () => (built ??= openapiDocument(routes, publicUrl(settings)));
  return Router()
    .get('/api/v1/openapi.json', (_request, response) => void response.json(document()))
    .get('/docs', (_request, response) => {
      response.set('Content-Security-Policy', "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'");
      response.type('html').send(referencePage(document()));
    });
}
