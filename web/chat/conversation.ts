import { messageOf } from '../../domain/errors.js';
import type { Action } from '../../domain/reply.js';
import { mayHaveLanded, newKey, piper, refresh } from '../lib/api.js';
import { address, go, pathParts } from '../lib/router.js';
import { createStore, stored } from '../lib/store.js';
import type { Transcript } from '../lib/types.js';

export const FIRST_TURNS = 30;

/** A message that the transcript does not hold yet. */
export interface Outgoing {
  sessionId: string;
  /** The same on every try, so that trying again cannot make a second change. */
  key: string;
  text: string;
  action?: Action;
  /** The turn that answered it, once there is one. */
  turnId?: string | null;
  error?: string;
  retryable?: boolean;
}

export const outbox = createStore<Outgoing[]>([]);

/** Sessions that this tab has named and Piper has not yet stored. */
const unsaved = new Set<string>();
let queue = Promise.resolve();

/** Piper keeps a read's text but not its data, so the tab keeps what its cards are drawn from. */
const cards = stored('sessionStorage');
export const dataOfTurn = (turnId: string) => cards.get<Record<string, unknown>>(`turn:${turnId}`);

export const loadTranscript = async (id: string | undefined, limit: number): Promise<Transcript> =>
  id && !unsaved.has(id)
    ? piper.request<Transcript>('GET', `/conversations/${encodeURIComponent(id)}?limit=${limit}`)
    : { total_turns: 0, turns: [], workflows: [], choices: [] };

export const isInChat = (): boolean => (pathParts(address.get())[0] ?? 'chat') === 'chat';

/** The conversation on the screen, or else a new one, which is then opened. */
export function openSession(): string {
  const current = isInChat() && pathParts(address.get())[1];
  if (current) return current;
  const id = newKey();
  unsaved.add(id);
  go(`/chat/${id}`);
  return id;
}

export function markSaved(sessionId: string): void {
  unsaved.delete(sessionId);
  refresh();
}

export const forget = (key: string): void => outbox.set(outbox.get().filter((sent) => sent.key !== key));

const update = (next: Outgoing) => outbox.set(outbox.get().map((sent) => (sent.key === next.key ? next : sent)));

async function deliver(sent: Outgoing): Promise<void> {
  const { sessionId: session_id, key, text, action } = sent;
  try {
    const { turn_id, data, workflow_id } = await (action
      ? piper.run(action.command, { ...action.args, session_id }, { idempotencyKey: key })
      : piper.say(text, { session_id }, { idempotencyKey: key }));
    if (turn_id && data && !workflow_id) cards.set(`turn:${turn_id}`, data);
    if (turn_id) update({ ...sent, turnId: turn_id });
    else forget(key);
    markSaved(session_id);
  } catch (error) {
    update({ ...sent, error: messageOf(error), retryable: mayHaveLanded(error) });
    refresh();
  }
}

/** Messages go one at a time, since each may refer to the reply before it. */
export function retry({ error, ...sent }: Outgoing): void {
  update(sent);
  queue = queue.then(() => deliver(sent));
}

export function send(text: string, action?: Action): void {
  const sent = { sessionId: openSession(), key: newKey(), text, action };
  outbox.set([...outbox.get().filter(({ error, retryable }) => !error || retryable), sent]);
  retry(sent);
}
