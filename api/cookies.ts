import type { IncomingMessage } from 'node:http';
import type { CookieOptions } from 'express';
import type { Settings } from '../config/settings.js';
import { PiperError } from '../domain/errors.js';

export const publicUrl = ({ PIPER_PUBLIC_URL = 'http://127.0.0.1' }: Settings): string => PIPER_PUBLIC_URL;

/** Browsers share cookies between ports, and several installations can run on one host. */
export function sessionCookie(settings: Settings): { name: string; options: CookieOptions } {
  const { port, protocol } = new URL(publicUrl(settings));
  const secure = protocol === 'https:';
  return {
    name: `${secure ? '__Host-' : ''}piper_session${port && `_${port}`}`,
    options: { httpOnly: true, sameSite: 'lax', secure, path: '/' },
  };
}

export function cookieOf(settings: Settings, { headers }: IncomingMessage): string | undefined {
  const prefix = `${sessionCookie(settings).name}=`;
  return headers.cookie
    ?.split(/; */)
    .find((pair) => pair.startsWith(prefix))
    ?.slice(prefix.length);
}

/** A browser says where a request comes from, and sends the cookie regardless. Only following a link may come from elsewhere. */
export function refuseCrossSite(settings: Settings, { method, headers }: IncomingMessage): void {
  const { origin, host } = headers;
  const ownOrigin =
    origin === undefined || origin === new URL(publicUrl(settings)).origin || origin === `http://${host}`;
  const followsLink =
    method === 'GET' && headers['sec-fetch-mode'] === 'navigate' && headers['sec-fetch-dest'] === 'document';
  const ownSite = ['same-origin', 'none', undefined].some((site) => site === headers['sec-fetch-site']);
  if (!ownOrigin || !(ownSite || followsLink)) {
    throw new PiperError(
      'forbidden',
      "Another site cannot act with your sign-in. Use Piper's own pages, or an API key.",
    );
  }
}
