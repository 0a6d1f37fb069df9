import { chatLinkStore } from '../../db/chat-links.js';
import { PiperError } from '../../domain/errors.js';
import { CHAT_PROVIDERS } from '../../integrations/chat/index.js';
import { type Route, route } from '../route.js';

export const chatRoutes: Route[] = [
  route({
    method: 'get',
    path: '/chat/links',
    summary: 'List the chat accounts that act as you',
    handle: async ({ services, ctx }) => ({ links: await chatLinkStore(services.db, ctx).list() }),
  }),

  route({
    method: 'delete',
    path: '/chat/links/:provider',
    summary: 'Stop a chat account from acting as you',
    async handle({ services, ctx, param }) {
      const provider = CHAT_PROVIDERS.find((known) => known === param('provider'));
      if (provider && (await chatLinkStore(services.db, ctx).unlink(provider))) return { unlinked: provider };
      throw new PiperError('not_found', 'You have no linked account there. List your chat links to see them.');
    },
  }),
];
