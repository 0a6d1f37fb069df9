import { type Answer, answerFor } from '../../assistant/answer.js';
import { earlierStart, requestKey } from '../../assistant/once.js';
import { validate, text as words } from '../../commands/arguments.js';
import { worksInProject } from '../../commands/project-args.js';
import { commandNamed, registry } from '../../commands/registry.js';
import { chatReplyStore } from '../../db/chat-replies.js';
import { roomProjectStore } from '../../db/chat-room-projects.js';
import { projectStore } from '../../db/projects.js';
import { workflowStore } from '../../db/workflows.js';
import type { ChatEvent } from '../../domain/chat.js';
import { choiceButtons } from '../../domain/chat-buttons.js';
import { projectsFitting } from '../../domain/chat-project.js';
import { jobContext, type Origin } from '../../domain/context.js';
import { stableUuid } from '../../domain/ids.js';
import { paragraphs } from '../../domain/markdown.js';
import type { Action } from '../../domain/reply.js';
import { startDelivery } from '../../runtime/chat-delivery.js';
import { checkInput } from '../input.js';
import type { Backend } from '../route.js';
import { isSafeInRoom } from './privacy.js';
import { type Asking, placeOf } from './tell.js';
import { type Visit, visit } from './visit.js';

const LONGEST_MESSAGE = 10_000;

export interface Ask {
  /** Runs this, where there would otherwise be a turn. */
  action?: Action;
  /** What the turn is taken on. */
  text?: string;
  /** Ends up in the job of any workflow that is started. */
  origin?: Partial<Origin>;
  session?: string;
  /** What makes two requests one change, when that is not the request's own id. */
  key?: string;
  /** The person chose who sees the reply. */
  shared?: boolean;
  /** Nobody else saw the request, so a read's answer would mean nothing to the room. */
  unseen?: boolean;
}

/** A direct conversation, a thread, or else what one person does in a room outside any thread. */
function sessionOf(asking: Asking): string {
  const { provider, team_id, room_id, direct } = asking;
  return [provider, team_id, room_id, direct ? 'direct' : (placeOf(asking).thread_id ?? 'room')].join(':');
}

async function roomProjects({ services: { db }, ctx, asking }: Visit): Promise<string[]> {
  const named = await roomProjectStore(db, ctx, asking).get();
  return named ? projectsFitting(await projectStore(db, ctx).list(), named).map(({ id }) => id) : [];
}

async function answerTo(
  visit: Visit,
  { action, text, origin, key = visit.asking.id }: Ask,
  session: string,
): Promise<Answer> {
  const { services, assistant, asking } = visit;
  const ctx = { ...visit.ctx, origin: { ...origin, team_id: asking.team_id, room_id: asking.room_id } };
  const delivery = { idempotencyKey: key, noHold: true, onRead: visit.changesNothing };

  // A resend can read differently, as when a name has changed, and is still the same request.
  const first = requestKey(ctx, key, null);
  const started = await workflowStore(services.db, ctx).find(first.workflowId);
  const record = started && (await earlierStart(services, ctx, { ...first, bodyHash: started.request_hash }));
  if (record) return answerFor(record);

  checkInput({ text, action });
  const project_context = await roomProjects(visit);
  if (!action) {
    const message = validate(words(LONGEST_MESSAGE), text || 'help');
    return assistant.say(ctx, { message, session_id: session, project_context }, delivery);
  }
  const { command, args } = action;
  const open = worksInProject(commandNamed(registry, command)) && !args.project && !args.project_id;
  return assistant.run(
    ctx,
    { command, args: open ? { ...args, project_id: project_context[0] } : args },
    session,
    delivery,
  );
}

function isShared({ provider }: Asking, { shared, unseen }: Ask, { intent, workflow_id, fallback }: Answer): boolean {
  const command = registry.find(({ name }) => name === intent.action);
  if (!command || fallback) return false;
  if (unseen && !workflow_id) return shared ?? command.interfaces?.[provider] === 'in_channel';
  return shared ?? isSafeInRoom(command, provider);
}

/** Takes the turn or runs the action. A write's reply is left to a workflow, and anything else is answered here. */
export async function converse(visit: Visit, ask: Ask, asking = visit.asking): Promise<Answer> {
  const { services, assistant, ctx } = visit;
  const { provider, team_id, person_id, direct } = asking;
  const session_id = ask.session ?? sessionOf(asking);
  const answer = await answerTo(visit, ask, session_id);
  const { workflow_id, choices, requires_clarification } = answer;
  const shared = isShared(asking, ask, answer);
  const address = { provider, team_id, person_id, direct, place: placeOf(asking) };
  const replies = chatReplyStore(services.db, ctx);

  if (workflow_id) {
    // What only one person sees in a room cannot be updated, so a private write is followed in their direct messages.
    const place = shared || direct ? address.place : undefined;
    await replies.add({ id: workflow_id, workflow_id, session_id, address: { ...address, place } });
    await startDelivery(services, jobContext(ctx), workflow_id);
    if (!place && ask.unseen) await visit.reply({ text: 'On it. The result will be in your direct messages.' });
    else if (asking.awaitsResponse) await visit.reply({ text: 'On it.' }, { to: { ...asking, direct: false } });
    return answer;
  }

  const id = stableUuid(ctx.userId, asking.id);
  const question_id = choices.length > 0 && (await assistant.openSession(ctx, session_id)).state.open?.id;
  if (question_id) await replies.add({ id, address, session_id, question_id });
  const how = ask.unseen ? 'Answer with /piper.' : 'Mention me in the thread with your answer.';
  const text = paragraphs(answer.response, requires_clarification && (ask.unseen || !direct) && !question_id && how);
  await visit.reply({ text, buttons: question_id ? choiceButtons(choices, id) : [] }, { shared, to: asking });
  return answer;
}

/** Answers an event as its linked user, once. Resolves when it may be acknowledged, and throws when it must be resent. */
export function askInChat(backend: Backend, event: ChatEvent, ask: Pick<Ask, 'action' | 'origin'> = {}): Promise<void> {
  const text = event.kind === 'message' ? event.text : undefined;
  return visit(backend, event, async (one) => void (await converse(one, { ...ask, text })));
}
