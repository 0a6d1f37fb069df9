import { setTimeout as sleep } from 'node:timers/promises';
import type { ChatPlace, Outgoing } from '../../domain/chat.js';
import { isKind, PiperError } from '../../domain/errors.js';
import { digest } from '../../domain/ids.js';
import type { Chat, ChatRequest } from '../../integrations/chat/chat.js';
import type { Services } from '../../runtime/services.js';

const TRIES = 6;
const FIRST_WAIT_MS = 500;
const RESENDS_END_MS = 60 * 60_000;

/** Something that a person did, and that Piper may answer. */
export interface Asking extends ChatRequest {
  /** The message that a public reply goes under, when it is in no thread yet. */
  message_id?: string;
}

export const placeOf = ({ room_id, thread_id, message_id, direct }: Asking): ChatPlace => ({
  room_id,
  thread_id: thread_id ?? (direct ? undefined : message_id),
});

const mayHaveLanded = (error: PiperError) => error.kind === 'unavailable' && !error.neverSent;

/** Sends until it is taken. After an unclear ending it sends again only if it can look first. */
async function persist(settleMs: number, send: () => Promise<unknown>, find?: () => Promise<unknown>, again = false) {
  let unclear = again;
  for (let tries = 1; ; tries++) {
    try {
      if (!(unclear && (await find?.()))) await send();
      return;
    } catch (error) {
      if (!(error instanceof PiperError) || !error.retryable || tries === TRIES) throw error;
      if (mayHaveLanded(error) && !find) throw error;
      unclear ||= mayHaveLanded(error);
      const waitMs = error.retryAfterMs ?? (mayHaveLanded(error) ? settleMs : FIRST_WAIT_MS * 2 ** tries);
      await sleep(waitMs, undefined, { ref: false });
    }
  }
}

/** Delivers a reply that no workflow follows: to the room, or to the asker alone. */
export async function tell(
  { settings }: Services,
  chat: Chat,
  asking: Asking,
  message: Outgoing,
  { shared, again }: { shared: boolean; again: boolean },
): Promise<void> {
  const { id, room_id, thread_id, person_id, direct, respond, awaitsResponse } = asking;
  const { whisper } = chat;
  const settleMs = settings.PIPER_SEND_SETTLE_MS;
  const [marker, since] = [digest(id), new Date(Date.now() - RESENDS_END_MS).toISOString()];
  const post = (place: ChatPlace) =>
    persist(
      settleMs,
      () => chat.post(place, message, marker),
      // Where Piper cannot look, a reply that comes twice is better than none.
      async () => chat.findPost?.(place, marker, since),
      again,
    );

  if (direct && !awaitsResponse) return post(placeOf(asking));
  if (respond) return persist(settleMs, () => respond(message, shared || direct ? 'room' : 'asker'));
  try {
    if (shared) return await post(placeOf(asking));
    // A whisper in a thread that has no replies yet would never be seen.
    if (whisper) return await persist(settleMs, () => whisper({ room_id, thread_id }, person_id, message));
  } catch (error) {
    if (!isKind(error, 'not_found')) throw error;
  }
  await post({ room_id: await chat.directRoom(person_id) });
}
