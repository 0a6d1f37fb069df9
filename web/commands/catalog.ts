import type { Command } from '../../client/client.js';
import type { Args } from '../../domain/reply.js';
import { piper } from '../lib/api.js';
import { createStore, useStore } from '../lib/store.js';

const commands = createStore<Command[]>([]);

/** The registry changes only with the server, so it is read once. */
export async function loadCommands(): Promise<void> {
  if (commands.get().length === 0) commands.set(await piper.commands());
}

export const useCommands = (): Command[] => useStore(commands);

/** A turn that named a command is stored as `/create_issue`. It reads "File an issue: " and what it was about. */
export function useSaid(): (message: string, args?: Args) => string {
  const all = useCommands();
  return (message, args = {}) => {
    const title = message === '/ingest_file' ? 'Upload' : all.find(({ name }) => message === `/${name}`)?.title;
    if (!title) return message;
    const subject = args.title ?? args.name ?? args.query ?? args.question;
    return typeof subject === 'string' ? `${title}: ${subject}` : title;
  };
}
