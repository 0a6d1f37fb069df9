import type { RequestContext } from '../domain/context.js';
import { PiperError } from '../domain/errors.js';
import { shorten } from '../domain/words.js';
import { backlogCommands } from './backlog/index.js';
import { calendarCommands } from './calendar/index.js';
import { answersTo, isOn } from './catalog.js';
import { chatCommands } from './chat/index.js';
import type { Command } from './command.js';
import { conversationCommands } from './conversations.js';
import { helpCommands } from './help.js';
import { listIntegrations } from './integrations.js';
import { issueCommands } from './issues/index.js';
import { planCommand } from './issues/plan.js';
import { knowledgeCommands } from './knowledge/index.js';
import { projectWrites } from './project-changes.js';
import { projectReads } from './projects.js';
import { roomCommands } from './rooms/index.js';
import { settingsCommands } from './settings.js';
import { standupCommands } from './standup/index.js';
import { todoCommands } from './todos/index.js';
import { undoCommands } from './undo.js';

/** Every command. Help, routes, subcommands and the classifier's choices all come from this list. */
export const registry: Command[] = [
  ...helpCommands,
  ...backlogCommands,
  ...issueCommands,
  planCommand((name) => commandNamed(registry, name)),
  ...projectReads,
  ...projectWrites,
  ...todoCommands,
  ...calendarCommands,
  ...standupCommands,
  ...knowledgeCommands,
  ...chatCommands,
  ...roomCommands,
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
