import type { Response } from 'express';

export const escapeHtml = (text: string): string =>
  text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

const STYLE =
  'html{color-scheme:light dark}body{font:16px/1.5 system-ui,sans-serif;max-width:32rem;margin:20vh auto;padding:0 1rem}h1{font-size:1.25rem}button{font:inherit;padding:.5rem 1rem}';

/** A page of one message, for a browser that followed a link. `html` is trusted markup to put below it. */
export function sendNotice(response: Response, title: string, message: string, html = ''): void {
  response
    .set(
      'Content-Security-Policy',
      "default-src 'none'; style-src 'unsafe-inline'; form-action 'self'; frame-ancestors 'none'",
    )
    .type('html')
    .send(
      `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>${escapeHtml(title)} · Piper</title><style>${STYLE}</style><h1>${escapeHtml(title)}</h1><p>${escapeHtml(message)}</p>${html}`,
    );
}
