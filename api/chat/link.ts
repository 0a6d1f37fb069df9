import { type Request, type Response, Router } from 'express';
import { accountStore } from '../../db/accounts.js';
import { chatInvitations, chatLinkStore, INVITATION_MINUTES } from '../../db/chat-links.js';
import type { ChatPerson } from '../../domain/chat.js';
import { PiperError } from '../../domain/errors.js';
import { link } from '../../domain/markdown.js';
import type { Chat } from '../../integrations/chat/chat.js';
import { chatFor } from '../../integrations/chat/index.js';
import type { Services } from '../../runtime/services.js';
import { authenticate } from '../auth.js';
import { publicUrl } from '../cookies.js';
import { sendNotice } from '../notice.js';
import type { Backend } from '../route.js';

const PATH = '/chat/link';
const SIGN_IN =
  'Sign this browser in to Piper with a link from "piper login" or from an admin, then open this link again.';

export async function invitationFor({ db, settings }: Services, chat: Chat, person: ChatPerson): Promise<string> {
  const url = `${publicUrl(settings)}${PATH}?token=${await chatInvitations(db).create(person)}`;
  const invitation = link(`Link your ${chat.name} account to Piper`, url);
  return `I do not know you yet. ${invitation}, then ask again. The link is yours alone, and works once in the next ${INVITATION_MINUTES} minutes.`;
}

const expired = () =>
  new PiperError('not_found', 'This link has been used or has expired. Message Piper again for a new one.');

/** Opening a link changes nothing, since someone could have passed on their own to act as whoever opens it. */
export function linkPages(backend: Backend): Router {
  const { services } = backend;
  const { db } = services;

  async function confirm(request: Request, response: Response): Promise<void> {
    const ctx = await authenticate(backend, request, response.locals.requestId);
    const token = String(request.query.token);
    if (request.method === 'POST') {
      await db.transaction().execute(async (trx) => {
        const person = await chatInvitations(trx).use(token);
        if (!person) throw expired();
        await chatLinkStore(trx, ctx).link(person);
      });
      return sendNotice(response, 'Linked', 'Go back to your chat and ask again.');
    }

    const person = await chatInvitations(db).find(token);
    if (!person) throw expired();
    const chat = await chatFor(services, person.provider);
    const [who, team, { name }] = await Promise.all([
      chat.personName(person.person_id),
      chat.teamName(),
      accountStore(db, ctx).profile(),
    ]);
    sendNotice(
      response,
      `Link this ${chat.name} account?`,
      `${who} (${person.person_id}) in ${team} will act as your Piper user, ${name}, and see all of your data. Go on only if that is you, and Piper itself sent you this link.`,
      '<form method="post"><button>Link this account</button></form>',
    );
  }

  const page = (request: Request, response: Response) =>
    confirm(request, response).catch((error) => {
      if (!(error instanceof PiperError)) throw error;
      sendNotice(
        response.status(error.status),
        'Not linked',
        error.kind === 'unauthenticated' ? SIGN_IN : error.message,
      );
    });
  return Router().get(PATH, page).post(PATH, page);
}
