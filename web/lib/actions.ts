import type { Answer } from '../../client/client.js';
import { escapeMarkdown } from '../../domain/markdown.js';
import type { Args } from '../../domain/reply.js';
import { mayHaveLanded, messageOf, newKey, piper, refresh, write } from './api.js';
import { createStore } from './store.js';
import { type Toast, toast } from './toasts.js';

const WAIT_SECONDS = 3;

export type Overlay =
  | { kind: 'palette' | 'shortcuts' }
  | { kind: 'command'; name: string; args?: Args }
  | { kind: 'outcome'; outcome: Answer };

/** The one dialog that is open over the page. */
export const overlay = createStore<Overlay | undefined>(undefined);

export const closeOverlay = (): void => overlay.set(undefined);

export const openCommand = (name: string, args?: Args): void => overlay.set({ kind: 'command', name, args });

export function showFailure(error: unknown, action?: Toast['action']): void {
  toast({ text: escapeMarkdown(messageOf(error)), failed: true, action });
}

export async function runCommand(command: string, args: Args, key: string): Promise<Answer> {
  const outcome = await piper.run(command, args, { idempotencyKey: key, waitSeconds: WAIT_SECONDS });
  refresh();
  return outcome;
}

/** A finished change is a toast with undo. A question, a preview or a slow change needs a dialog. */
export function showOutcome(command: string, outcome: Answer): void {
  const { status, response, workflow_id } = outcome;
  if (status !== 'completed') {
    overlay.set({ kind: 'outcome', outcome });
    return;
  }
  const undo = { label: 'Undo', run: () => void act('undo', { change: workflow_id }) };
  toast({ text: response, action: command === 'undo' ? undefined : undo });
}

/** Runs a command from a button on a page. Gives whether Piper took it. */
export async function act(command: string, args: Args, key = newKey()): Promise<boolean> {
  try {
    showOutcome(command, await runCommand(command, args, key));
    return true;
  } catch (error) {
    showFailure(
      error,
      mayHaveLanded(error) ? { label: 'Try again', run: () => void act(command, args, key) } : undefined,
    );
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
