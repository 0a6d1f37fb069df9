import type { ChatEvent } from '../domain/chat.js';
import type { Origin } from '../domain/context.js';
import type { Backend } from './route.js';

/** Sees every delivery of every chat event. What it gives is attached to the turn, if the event starts one. */
export async function observeEvent(_backend: Backend, _event: ChatEvent): Promise<Partial<Origin> | undefined> {
  return undefined;
}
