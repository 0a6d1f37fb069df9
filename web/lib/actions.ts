import type { Answer } from '../../client/client.js';
import { messageOf } from '../../domain/errors.js';
import { escapeMarkdown } from '../../domain/markdown.js';
import type { Args } from '../../domain/reply.js';
import { mayHaveLanded, newKey, piper, refresh, write } from './api.js';
import { createStore } from './store.js';
import { type Toast, toast } from './toasts.js';
import type { Workflow } from './types.js';

const WAIT_SECONDS = 3;

export type Overlay =
  | { kind: 'palette' | 'shortcuts' }
  | { kind: 'command'; name: string; args?: Args }
  | { kind: 'outcome'; outcome: Answer };

/** The one dialog that is open over the page. */
export const overlay = createStore<Overlay | undefined>(undefined);

export const closeOverlay = (): void => overlay.set(undefined);

export const openCommand = (name: string, args?: Args): void => overlay.set({ kind: 'command', name, args });

function showFailure(error: unknown, action?: Toast['action']): void {
  toast({ text: escapeMarkdown(messageOf(error)), failed: true, action });
}

/** The keys of requests that went unanswered. Making the same request again reuses its key, in case the first arrived. */
const unanswered = new Map<string, string>();

export async function runCommand(command: string, args: Args): Promise<Answer> {
  const request = JSON.stringify([command, args]);
  const idempotencyKey = unanswered.get(request) ?? newKey();
  unanswered.delete(request);
  try {
    return await piper.run(command, args, { idempotencyKey, waitSeconds: WAIT_SECONDS });
  } catch (error) {
    if (mayHaveLanded(error)) unanswered.set(request, idempotencyKey);
    throw error;
  } finally {
    refresh();
  }
}

/** A finished change is a toast with undo. A question, a preview or a slow change needs a dialog. */
export async function showOutcome(outcome: Answer): Promise<void> {
  const { status, response, workflow_id } = outcome;
  if (status !== 'completed') return overlay.set({ kind: 'outcome', outcome });
  // The change is made, so failing to read its receipts costs only the button.
  const workflow = await piper.request<Workflow>('GET', `/workflows/${workflow_id}/receipts`).catch(() => undefined);
  const undo = { label: 'Undo', run: () => void act('undo', { change: workflow_id }) };
  toast({ text: response, action: workflow?.receipts?.some(({ can_undo }) => can_undo) ? undo : undefined });
}

/** Runs a command from a button on a page. Gives whether Piper took it. */
export async function act(command: string, args: Args): Promise<boolean> {
  try {
    await showOutcome(await runCommand(command, args));
    return true;
  } catch (error) {
    showFailure(error, mayHaveLanded(error) ? { label: 'Try again', run: () => void act(command, args) } : undefined);
    return false;
  }
}

/** Makes one request that is not a command, and shows its result or its failure. */
export async function change<T>(method: string, path: string, body?: object): Promise<T | undefined> {
  try {
    return await write<T>(method, path, body);
  } catch (error) {
    showFailure(error);
    return undefined;
  } finally {
    refresh();
  }
}
