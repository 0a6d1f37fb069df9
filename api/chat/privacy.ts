import { argumentsOf } from '../../commands/arguments.js';
import type { Command, Group } from '../../commands/command.js';
import type { ChatProvider } from '../../domain/chat.js';

const SAFE_GROUPS: Group[] = ['help', 'issues'];
// These bring a person's own things into an issue command: a document, or a plan's steps of any kind.
const PERSONAL_ARGUMENTS = /^(steps|files?|file_id)$/;

/** Whether everyone in a room may see a command's reply. What is not known to be safe is private. */
export function isSafeInRoom(command: Command, provider: ChatProvider): boolean {
  if (command.interfaces?.[provider] === 'in_channel') return true;
  const personal = argumentsOf(command).some(
    ({ name, refers = 'issue' }) => PERSONAL_ARGUMENTS.test(name) || !['issue', 'project'].includes(refers),
  );
  return SAFE_GROUPS.includes(command.group) && !personal;
}
