import { readdirSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { type Response, Router } from 'express';
import { packageRoot } from '../config/package-root.js';
import type { Backend } from './route.js';

const PAGES = /^\/(?:(?:chat|today|projects|documents|activity|settings|admin)(?:\/.*)?)?$/;

const PAGE_HEADERS = {
  'Content-Security-Policy': [
    "default-src 'none'",
    ...['script', 'style', 'font', 'img', 'connect'].map((kind) => `${kind}-src 'self'`),
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
    // The app never turns a string into markup, so the browser may refuse every attempt to.
    "require-trusted-types-for 'script'",
  ].join('; '),
  'Referrer-Policy': 'same-origin',
};

/** Read whole and once, so that a new build never mixes with the page that this process serves. */
function readBuild() {
  const folder = join(packageRoot, 'dist/web');
  const assets = readdirSync(join(folder, 'assets')).map((name) => {
    const bytes = readFileSync(join(folder, 'assets', name));
    return [name, { bytes, zipped: gzipSync(bytes) }] as const;
  });
  return { page: readFileSync(join(folder, 'index.html')), assets: new Map(assets) };
}

/** The page holds no data, so it needs no sign-in. */
export function webApp(_backend: Backend): Router {
  let build: ReturnType<typeof readBuild> | undefined;
  const built = () => (build ??= readBuild());
  const sendPage = (response: Response) => void response.set(PAGE_HEADERS).type('html').send(built().page);

  return Router()
    .get('/assets/:name', (request, response, next) => {
      const asset = built().assets.get(request.params.name);
      if (!asset) return next('router');
      const zip = request.acceptsEncodings('gzip') !== false;
      if (zip) response.set('Content-Encoding', 'gzip');
      response
        .set({ 'Cache-Control': 'public, max-age=31536000, immutable', Vary: 'Accept-Encoding' })
        .type(extname(request.params.name))
        .send(zip ? asset.zipped : asset.bytes);
    })
    .get(PAGES, (_request, response) => sendPage(response))
    .get(/^\/(?!api\/)/, (request, response, next) =>
      request.accepts('json', 'html') === 'html' ? sendPage(response.status(404)) : next(),
    );
}
