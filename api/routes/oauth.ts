import { z } from 'zod';
import { createSignInLink } from '../../db/sign-ins.js';
import { startPath } from '../../integrations/oauth/app.js';
import { oauthFlow } from '../../integrations/oauth/flow.js';
import { connections, oauthClientOf } from '../../runtime/connections.js';
import { cookieOf, publicUrl } from '../cookies.js';
import { type Route, route } from '../route.js';
import { sameSitePath } from '../sign-in.js';

export const oauthRoutes: Route[] = [
  route({
    method: 'get',
    path: '/oauth/:provider/start',
    summary: 'Send a browser to a provider to connect your account. With an API key, it leads through a sign-in link',
    query: z.object({ return_to: z.string().optional().describe('A path on this site to come back to') }),
    async handle({ services, ctx, param, query, request, response }) {
      const { db, settings } = services;
      const client = oauthClientOf(param('provider'), settings);
      const returnTo = query.return_to && sameSitePath(query.return_to);
      const cookie = cookieOf(settings, request);
      let url: string;
      if (cookie && !request.headers.authorization) {
        url = await oauthFlow(services, client, { owner: ctx, cookie }).begin(returnTo);
      } else {
        const link = await createSignInLink(db, ctx, publicUrl(settings), { keyId: ctx.keyId });
        const next = startPath(client.provider) + (returnTo ? `?return_to=${encodeURIComponent(returnTo)}` : '');
        url = `${link.url}&next=${encodeURIComponent(next)}`;
      }
      response.status(302).location(url);
      return { url };
    },
  }),

  route({
    method: 'post',
    path: '/integrations/:provider/check',
    summary: 'Try your saved credentials at the provider now',
    handle: ({ services, ctx, param }) => connections(services, ctx).check(param('provider')),
  }),
];
