import { Router } from 'express';
import { z } from 'zod';
import {
  BROWSER_SESSION_MS,
  createSignInLink,
  endBrowserSession,
  findCookieHolder,
  useSignInLink,
} from '../db/sign-ins.js';
import { refusal } from './auth.js';
import { cookieOf, publicUrl, sessionCookie } from './cookies.js';
import { sendNotice } from './notice.js';
import { replyOf, time } from './openapi/replies.js';
import { type Backend, route } from './route.js';

/** A path on this site, or else the front page: never an address that leads elsewhere. */
export const sameSitePath = (given: unknown): string =>
  typeof given === 'string' && /^\/(?![/\\])[!-~]{0,500}$/.test(given) ? given : '/';

export function signInPage(backend: Backend): Router {
  const { db, settings } = backend.services;
  return Router().get('/sign-in', async (request, response) => {
    // A link checker's HEAD must not use the link up.
    if (request.method === 'HEAD') return void response.end();
    const { token, next } = request.query;
    const cookie = typeof token === 'string' ? await useSignInLink(db, token) : undefined;
    const { name, options } = sessionCookie(settings);
    if (cookie) response.cookie(name, cookie, { ...options, maxAge: BROWSER_SESSION_MS });
    const earlier = cookieOf(settings, request);
    if (cookie || (earlier && (await findCookieHolder(db, earlier)))) return response.redirect(303, sameSitePath(next));
    const { status, message } = await refusal(
      backend,
      request,
      'This link has been used or has expired. Run "piper login" for a new one, or ask an admin.',
    );
    sendNotice(response.status(status), 'Not signed in', message);
  });
}

export const signInRoutes = [
  route({
    method: 'post',
    path: '/sign-in-links',
    summary: 'Create a link that signs a browser in as you, once',
    reply: replyOf('SignInLink', { url: z.string(), expires_at: time }),
    handle: ({ services: { db, settings }, ctx }) =>
      createSignInLink(db, ctx, publicUrl(settings), { keyId: ctx.keyId }),
  }),

  route({
    method: 'post',
    path: '/sign-out',
    summary: "End this browser's session",
    reply: replyOf('SignOutReply', { signed_out: z.boolean() }),
    async handle({ services: { db, settings }, request, response }) {
      const cookie = cookieOf(settings, request);
      if (cookie) await endBrowserSession(db, cookie);
      const { name, options } = sessionCookie(settings);
      response.clearCookie(name, options);
      return { signed_out: cookie !== undefined };
    },
  }),
];
