import { memoryGapStore, roomReactionStore } from '../db/rooms.js';
import type { ChatEvent, MessageEvent, ReactionEvent } from '../domain/chat.js';
import type { Origin } from '../domain/context.js';
import { md } from '../domain/markdown.js';
import { markersOn, priorityOf } from '../domain/rooms/attention.js';
import { decide } from '../domain/rooms/decide.js';
import { excerptOf, markerOf, objectsIn, recalledTrace, roomFrom, traceOf } from '../domain/rooms/memory.js';
import { withTimeout } from '../integrations/breakers.js';
import { chatFor } from '../integrations/chat/index.js';
import { withMemory } from '../runtime/rooms.js';
import { deedOf } from '../runtime/rooms-reactions.js';
import type { Services } from '../runtime/services.js';
import { converse } from './chat/ask.js';
import { fileMessage } from './chat/file-message.js';
import { visit } from './chat/visit.js';
import type { Backend } from './route.js';

// The platform is waiting for its acknowledgement, and these look-ups only add colour.
const LOOK_UP_MS = 700;

const briefly = <T>(lookUp: () => Promise<T>) => withTimeout('chat', LOOK_UP_MS, lookUp).catch(() => undefined);

/** An alert from an app, or last week's message, is not in memory until someone marks it. */
async function recall(services: Services, event: ReactionEvent): Promise<void> {
  const { room_id, message_id } = event;
  const traces = await withMemory(services, event, (memory) => memory.traces(room_id));
  if (traces.some((trace) => trace.kind === 'message' && trace.message_id === message_id)) return;
  const chat = await chatFor(services, event.provider);
  const [room, message] = await Promise.all([chat.room(room_id), chat.message(room_id, message_id)]);
  if (room.kind !== 'direct')
    await withMemory(services, event, (memory) => memory.add(room_id, recalledTrace(message, event.at)));
}

async function note(services: Services, event: ChatEvent): Promise<void> {
  try {
    await withMemory(services, event, (memory) => memory.add(event.room_id, traceOf(event)));
  } catch {
    return memoryGapStore(services.db, event).record(new Date().toISOString());
  }
  const marker = event.kind === 'reaction_added' && markerOf(event.emoji);
  if (marker && marker !== 'approved') await briefly(() => recall(services, event));
}

/** The room, and the markers on the message and on the first of its thread. */
async function originOf(services: Services, event: MessageEvent | ReactionEvent): Promise<Partial<Origin>> {
  const [room, traces = []] = await Promise.all([
    briefly(async () => (await chatFor(services, event.provider)).room(event.room_id)),
    briefly(() => withMemory(services, event, (memory) => memory.traces(event.room_id))),
  ]);
  const objects = objectsIn(roomFrom({ id: event.room_id, name: '', purpose: '', kind: 'private' }, traces));
  const thread_id = objects.find(({ message_id }) => message_id === event.message_id)?.thread_id;
  const about = objects.filter(({ message_id }) => [event.message_id, thread_id].includes(message_id));
  const markers = [...new Set(about.flatMap(markersOn))];
  const priority = priorityOf(event.kind === 'message' ? [...markers, 'mention'] : markers);
  return { room: room?.name, markers, priority };
}

async function actOn(backend: Backend, event: ReactionEvent): Promise<void> {
  const { services } = backend;
  const { provider, team_id, room_id, message_id, emoji } = event;
  const [deed, origin] = await Promise.all([deedOf(services, event), originOf(services, event)]);
  if (deed === 'file_issue') return fileMessage(backend, event, origin);
  await visit(backend, event, async (one) => {
    if (!deed) return one.reply({ text: md`I could not tell what :${emoji}: should do, so I changed nothing.` });
    const message = await (await chatFor(services, provider)).message(room_id, message_id);
    const action = { command: 'add_todo', args: { title: `${excerptOf(message)} ${message.permalink}` } };
    await converse(one, { action, origin, key: ['todo', provider, team_id, room_id, message_id].join(':') });
  });
}

/** Sees every delivery of every chat event. What it gives is attached to the turn, if the event starts one. */
export async function observeEvent(backend: Backend, event: ChatEvent): Promise<Partial<Origin> | undefined> {
  const { services } = backend;
  // A direct message is one person's conversation, and never enters the memory that members share.
  if (event.kind === 'message' && event.direct) return { markers: [], priority: priorityOf(['mention']) };
  const optedIn = event.kind === 'reaction_added' ? await roomReactionStore(services.db, event).list() : [];
  const decision = decide(event, optedIn);
  if (decision !== 'ignore') await note(services, event);
  if (decision === 'answer' && event.kind === 'reaction_added') await actOn(backend, event);
  return decision === 'answer' && event.kind === 'message' ? originOf(services, event) : undefined;
}
