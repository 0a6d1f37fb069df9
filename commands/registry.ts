import type { JobContext, RequestContext } from '../domain/context.js';
import { PiperError } from '../domain/errors.js';
import type { Reply } from '../domain/reply.js';
import { shorten } from '../domain/words.js';
import { answersTo, isOn } from './catalog.js';
import type { Command } from './command.js';
import { conversationCommands } from './conversations.js';
import { helpCommands } from './help.js';
import { listIntegrations } from './integrations.js';
import { issueCommands } from './issues.js';
import { projectWrites } from './project-changes.js';
import { projectReads } from './projects.js';
import { settingsCommands } from './settings.js';
import { undoCommands } from './undo.js';

/** Every command. Help, routes, subcommands and the classifier's choices all come from this list. */
export const registry: Command[] = [
  ...helpCommands,
  ...issueCommands,
  ...projectReads,
  ...projectWrites,
  ...conversationCommands,
  ...undoCommands,
  ...settingsCommands,
  listIntegrations,
];

export function commandsFor({ isAdmin, source }: RequestContext): Command[] {
  return registry.filter((command) => (isAdmin || !command.admin) && (source === 'schedule' || isOn(command, source)));
}

export function commandNamed(commands: Command[], name: string): Command {
  const command = commands.find((candidate) => answersTo(candidate, name));
  if (command) return command;
  const message = `There is no command "${shorten(name, 80)}". Say "help", or see GET /api/v1/commands.`;
  throw new PiperError('not_found', message, { code: 'COMMAND_NOT_FOUND' });
}

export function wordResult(name: string, result: unknown, job: JobContext): Reply {
  const command = commandNamed(registry, name);
  if (command.effect === 'read') throw new Error(`${name} starts no workflow`);
  return command.done(result, job);
}
