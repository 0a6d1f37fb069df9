import { Router } from 'express';
import { z } from 'zod';
import { PiperError } from '../domain/errors.js';
import { startPath } from '../integrations/oauth/app.js';
import { oauthFlow } from '../integrations/oauth/flow.js';
import { connections, oauthClientOf } from '../runtime/connections.js';
import { authenticate } from './auth.js';
import { cookieOf } from './cookies.js';
import { toPiperError } from './errors.js';
import { escapeHtml, sendNotice } from './notice.js';
import type { Backend } from './route.js';

const field = z.string().optional().catch(undefined);
const answer = z.object({ state: field, code: field, error: field });

/** Only browsers come here, so every ending is a page, being signed out included. */
export function oauthCallback(backend: Backend): Router {
  const { services } = backend;
  const { settings, log } = services;
  return Router().get('/api/v1/oauth/:provider/callback', async (request, response) => {
    // A link checker's HEAD must not use the state up.
    if (request.method === 'HEAD') return void response.end();
    response.set('Referrer-Policy', 'no-referrer');
    let retry = '';
    try {
      const client = oauthClientOf(request.params.provider, settings);
      const cookie = cookieOf(settings, request);
      if (!cookie) {
        const advice = 'Run "piper login" for a link, then connect again from this browser.';
        throw new PiperError('unauthenticated', `This browser is not signed in to Piper. ${advice}`);
      }
      const ctx = await authenticate(backend, request, response.locals.requestId);
      response.locals.ctx = ctx;
      retry = `<p><a href="${escapeHtml(startPath(client.provider))}">Start again</a></p>`;
      const flow = oauthFlow(services, client, { owner: ctx, cookie });
      const { credentials, returnTo } = await flow.finish(answer.parse(request.query));
      await connections(services, ctx).saveGranted(client.provider, credentials);
      response.redirect(303, returnTo ?? `/settings?connected=${client.provider}`);
    } catch (err) {
      const { kind, status, message } = toPiperError(err);
      if (kind === 'internal') log.error({ err, request_id: response.locals.requestId }, 'an OAuth callback failed');
      sendNotice(response.status(status), 'Not connected', message, retry);
    }
  });
}
