import { documentLimits } from '../../domain/document.js';
import { messageOf } from '../../domain/errors.js';
import { md } from '../../domain/markdown.js';
import { isInChat, markSaved, openSession } from '../chat/conversation.js';
import { overlay } from './actions.js';
import { mayHaveLanded, newKey, piper, refresh } from './api.js';
import { fileSize } from './format.js';
import { createStore } from './store.js';
import { toast } from './toasts.js';

/** `sent` runs from 0 to 1. At 1, Piper is reading the file. */
export const uploads = createStore<{ key: string; name: string; sent: number }[]>([]);

async function upload(file: File, session_id: string | undefined, key = newKey()): Promise<void> {
  const { name, size } = file;
  const onProgress = (sentBytes: number, totalBytes: number) =>
    uploads.set(uploads.get().map((one) => (one.key === key ? { ...one, sent: sentBytes / totalBytes } : one)));
  uploads.set([...uploads.get(), { key, name, sent: 0 }]);
  try {
    if (size > documentLimits.bytes) throw new Error(`It is over ${fileSize(documentLimits.bytes)}. Split it up.`);
    const accepted = await piper.upload(file, { name, session_id }, { idempotencyKey: key, onProgress });
    if (session_id) return markSaved(session_id);
    const outcome = await piper.settle(accepted);
    if (outcome.approval || outcome.requires_clarification) overlay.set({ kind: 'outcome', outcome });
    else toast({ text: outcome.response, failed: outcome.status === 'failed' });
    refresh();
  } catch (error) {
    const again = { label: 'Try again', run: () => void upload(file, session_id, key) };
    const text = md`Could not upload ${name}. ${messageOf(error)}`;
    toast({ text, failed: true, action: mayHaveLanded(error) ? again : undefined });
  } finally {
    uploads.set(uploads.get().filter((one) => one.key !== key));
  }
}

/** In the chat an upload is a turn, so that "summarize it" can follow. */
export function uploadFiles(files: FileList | null | undefined): void {
  for (const file of files ?? []) void upload(file, isInChat() ? openSession() : undefined);
}

export const chooseFiles = (): void => document.getElementById('files')?.click();
