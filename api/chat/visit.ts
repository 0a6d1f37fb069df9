import { randomUUID } from 'node:crypto';
import { findLinkHolder } from '../../db/chat-links.js';
import { isOutage } from '../../db/database.js';
import type { ChatPerson, Outgoing } from '../../domain/chat.js';
import type { RequestContext } from '../../domain/context.js';
import { isKind } from '../../domain/errors.js';
import { escapeMarkdown } from '../../domain/markdown.js';
import { chatFor } from '../../integrations/chat/index.js';
import type { Services } from '../../runtime/services.js';
import { toPiperError } from '../errors.js';
import type { Backend } from '../route.js';
import { invitationFor } from './link.js';
import { answerOnce } from './once.js';
import { type Asking, tell } from './tell.js';

const UNSURE =
  'I could not hand that over safely, so it may or may not happen. Say "list my activity" before you ask again.';

/** One request from a linked person, while it is being answered. */
export interface Visit extends Backend {
  ctx: RequestContext;
  asking: Asking;
  changesNothing(): void;
  /** The request's one reply, for the asker alone unless `shared`. It never throws. */
  reply(message: Outgoing, options?: { shared?: boolean; to?: Asking }): Promise<void>;
}

/** The one place where a chat request gets its context. */
export async function contextOf({ db }: Services, person: ChatPerson): Promise<RequestContext | undefined> {
  const holder = await findLinkHolder(db, person);
  return holder && { ...holder, requestId: randomUUID(), source: person.provider };
}

const worthResending = (error: unknown) =>
  isOutage(error) || (isKind(error, 'unavailable') && error.provider === 'temporal');

/**
 * Runs `work` once for a request, as the person's Piper user. Someone unlinked gets a link and nothing else, and an
 * error goes to the asker alone. Throws when the request must not be acknowledged.
 */
export async function visit(backend: Backend, asking: Asking, work: (visit: Visit) => Promise<void>): Promise<void> {
  const { services, limits } = backend;
  const [chat, ctx] = await Promise.all([chatFor(services, asking.provider), contextOf(services, asking)]);

  await answerOnce(services, `${asking.id}:${asking.person_id}`, async ({ again, changesNothing }) => {
    const send = (message: Outgoing, { shared = false, to = asking } = {}) =>
      tell(services, chat, to, message, { shared, again }).catch((err) =>
        services.log.warn({ err, request_id: ctx?.requestId }, 'could not reply in chat'),
      );
    const reply: Visit['reply'] = (message, options) => {
      changesNothing();
      return send(message, options);
    };
    if (!ctx) return reply({ text: await invitationFor(services, chat, asking) });

    try {
      await limits.count(undefined, ['user_requests', ctx.userId]);
      await work({ ...backend, ctx, asking, changesNothing, reply });
    } catch (err) {
      if (worthResending(err)) {
        if (asking.respond) await send({ text: UNSURE });
        throw err;
      }
      const { kind, message } = toPiperError(err);
      if (kind === 'internal') services.log.error({ err, request_id: ctx.requestId }, 'a chat request failed');
      await reply({ text: escapeMarkdown(kind === 'internal' ? `${message} It is ${ctx.requestId}.` : message) });
    }
  });
}
